package upwell.hydro.shapes;

import java.util.List;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Mirrors;

/**
 * Meshes the forward port quarter of a semi-submersible as two storeys. The lower is the pontoons together with the
 * columns, and the upper is the columns alone. What the upper leaves of the lower's top is wetted.
 */
final class PontoonHullMesher {
    private final SemiSubmersible hull;
    private final Pontoons pontoons;
    private final PanelSizes sizes;
    private final PanelSizes.Edges edges;
    private final double keel;
    private final double top;
    private final Plating plating = new Plating();

    private PontoonHullMesher(SemiSubmersible hull) {
        this.hull = hull;
        pontoons = hull.pontoons();
        sizes = new PanelSizes(hull.fineness());
        edges = PanelSizes.pontoonEdges(pontoons);
        keel = -hull.draught();
        top = keel + pontoons.height();
    }

    static Mesh mesh(SemiSubmersible hull) {
        PontoonHullMesher mesher = new PontoonHullMesher(hull);
        mesher.addPontoons(mesher.addColumns());
        return new Mesh(mesher.plating.panels(), List.of(), Mirrors.BOTH, false);
    }

    /** Returns where they stand. */
    private Footprint addColumns() {
        double[] levels = sizes.downColumn(hull.column(), top, edges).cuts(top, 0);
        List<Member> columns = hull.forwardColumns();
        List<Footprint> feet = columns.stream().map(this::footprint).toList();
        for (int i = 0; i < columns.size(); i++) {
            plating.addColumn(columns.get(i), feet.get(i), sizes, levels);
        }
        return feet.stream().reduce(Footprint::plus).orElseThrow();
    }

    private void addPontoons(Footprint feet) {
        Member port = pontoons.port();
        Grading uniform = sizes.submerged(pontoons.width(), -top);
        Grading alongX = edges.refine(uniform, port.fore());
        Footprint base = footprint(port).plus(feet);
        if (pontoons.form() == Pontoons.Form.RING) {
            base = base.plus(footprint(pontoons.forward()));
            alongX = edges.refine(alongX, pontoons.forward().aft());
        }
        Grading alongY = edges.refine(uniform, port.starboard(), port.port());
        plating.addWalls(base, alongX, alongY, edges.refine(uniform, keel, top).cuts(keel, top));
        new LevelFace(base.minus(feet), base, alongX, uniform, edges).addTo(plating, top, true);
        new LevelFace(base, base, alongX, uniform, edges).addTo(plating, keel, false);
    }

    private Footprint footprint(Member member) {
        return Footprint.of(member, sizes, Mirrors.BOTH, Math.max(pontoons.length(), pontoons.spacing()));
    }
}
