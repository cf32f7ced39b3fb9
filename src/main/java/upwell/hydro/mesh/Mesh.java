package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * A wetted surface that is ready to solve: cut at still water, without gaps, and facing the water. With planes of
 * symmetry it holds one part, which may lie on either side of each.
 *
 * @param hull the wetted panels; a hull that stands on the sea bed has none there
 * @param lid panels at z = 0 that cover the waterplane inside the hull, to remove irregular frequencies; they may face
 *     up or down, and need not meet the hull's panels corner to corner
 * @param onBed whether the hull stands on the sea bed
 */
public record Mesh(List<Panel> hull, List<Panel> lid, Mirrors mirrors, boolean onBed) {
    public Mesh {
        hull = List.copyOf(hull);
        lid = List.copyOf(lid);
    }

    /** The wetted panels of every image. */
    public List<Panel> wholeHull() {
        return mirrored(hull);
    }

    /** The same surface without planes of symmetry. */
    public Mesh whole() {
        return new Mesh(mirrored(hull), mirrored(lid), Mirrors.NONE, onBed);
    }

    /** How far the lowest corner lies below still water, m. */
    public double draught() {
        double lowest = 0;
        for (Panel panel : hull) {
            for (Xyz corner : panel.corners()) {
                lowest = Math.min(lowest, corner.z());
            }
        }
        return -lowest;
    }

    /** The whole hull's length, breadth or draught, whichever is greatest, m. */
    public double size() {
        Envelope plan = new Envelope();
        for (Panel panel : hull) {
            for (Xyz corner : panel.corners()) {
                plan.expandToInclude(corner.x(), corner.y());
                plan.expandToInclude(mirrors.x() ? -corner.x() : corner.x(), mirrors.y() ? -corner.y() : corner.y());
            }
        }
        return Math.max(plan.maxExtent(), draught());
    }

    private List<Panel> mirrored(List<Panel> part) {
        List<Panel> all = new ArrayList<>(part);
        for (int image = 1; image < mirrors.images(); image++) {
            for (Panel panel : part) {
                all.add(mirrors.image(image, panel));
            }
        }
        return all;
    }
}
