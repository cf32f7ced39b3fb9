package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import upwell.Physics;
import upwell.platform.Rings;

/**
 * The cure for irregular frequencies. At those, water that filled the hull could slosh, and the integral equation has no
 * single solution. Panels that cover the waterplane stop the sloshing.
 */
public final class Lids {
    /** The first zero of the Bessel function J0. */
    private static final double DISC_MODE = 2.404825557695773;

    /**
     * A hull that widens under its waterplane sloshes more slowly than a wall-sided one. The limit is a long slot in the
     * roof of a half-space, whose wavenumber is 1.158 over its half width, against π/2 between walls.
     */
    private static final double WIDENING = 0.73;

    /** A wall whose normal rises less than this counts as upright. */
    private static final double UPRIGHT = 0.02;

    /** The hull's panels resolve waves six times their size. The lid need only stop them, and three to a wave do that. */
    private static final double HULL_PANELS_PER_LID_PANEL = 2;

    private Lids() {}

    /** The mesh with a lid fit for the shortest waves that its hull panels resolve. */
    public static Mesh cover(Mesh mesh) {
        double length = 0;
        double squares = 0;
        for (LineSegment edge : WaterlineRings.edges(mesh)) {
            length += edge.getLength();
            squares += edge.getLength() * edge.getLength();
        }
        double meanArea =
                mesh.hull().stream().mapToDouble(Panel::area).average().orElse(0);
        double hullPanel = Math.max(length > 0 ? squares / length : 0, Math.sqrt(meanArea));
        return cover(mesh, HULL_PANELS_PER_LID_PANEL * hullPanel);
    }

    /**
     * The mesh with a new lid in place of any that it has. A submerged body gets none.
     *
     * @param panelSize the longest side of the lid's panels, m; a narrow waterplane gets smaller ones
     */
    public static Mesh cover(Mesh mesh, double panelSize) {
        List<Panel> lid = new ArrayList<>();
        for (Polygon waterplane : Rings.polygons(Waterline.of(mesh).waterplane())) {
            Geometry ownPart = waterplane.getFactory().toGeometry(ownPart(mesh, waterplane));
            lid.addAll(LidTiles.over(waterplane, ownPart, panelSize));
        }
        return new Mesh(mesh.hull(), lid, mesh.mirrors(), mesh.onBed());
    }

    /**
     * A frequency in rad/s below which the hull has no irregular one; infinite without a waterplane. It is exact for an
     * upright box or circular cylinder, and low for other hulls. The mesh's lid plays no part.
     */
    public static double irregularFrequency(Mesh mesh) {
        boolean widens = mesh.hull().stream().anyMatch(panel -> panel.normal().z() > UPRIGHT);
        double draught = mesh.draught();
        double lowest = Double.POSITIVE_INFINITY;
        for (Polygon waterplane : Rings.polygons(Waterline.of(mesh).waterplane())) {
            double mode = (widens ? WIDENING : 1) * lowestMode(waterplane);
            double tanh = StrictMath.tanh(mode * draught);
            // The sloshing water rests on the sea bed, or has no pressure on the hull's bottom.
            double wavenumber = mesh.onBed() ? mode * tanh : widens ? Math.max(mode, 1 / draught) : mode / tanh;
            lowest = Math.min(lowest, Math.sqrt(Physics.GRAVITY * wavenumber));
        }
        return lowest;
    }

    /**
     * A lower bound on the first wavenumber of a membrane of this shape, rad/m. Both the disc of equal area (Faber and
     * Krahn's inequality) and any rectangle around it have a lower one.
     */
    private static double lowestMode(Polygon waterplane) {
        Coordinate[] box = MinimumAreaRectangle.getMinimumRectangle(waterplane).getCoordinates();
        double ofDisc = DISC_MODE / Math.sqrt(waterplane.getArea() / Math.PI);
        return Area.ofRing(box) > 0
                ? Math.max(ofDisc, Math.PI * StrictMath.hypot(1 / box[0].distance(box[1]), 1 / box[1].distance(box[2])))
                : ofDisc;
    }

    /** A box that reaches past the waterplane, on the side of each plane of symmetry where the mesh's panels lie. */
    private static Envelope ownPart(Mesh mesh, Polygon waterplane) {
        Xyz side = HullSolid.side(mesh.hull());
        Envelope around = waterplane.getEnvelopeInternal();
        double far = 2 * (around.getDiameter() + around.distance(new Envelope(0, 0, 0, 0)));
        double x = Math.copySign(far, side.x());
        double y = Math.copySign(far, side.y());
        return new Envelope(mesh.mirrors().x() ? 0 : -x, x, mesh.mirrors().y() ? 0 : -y, y);
    }
}
