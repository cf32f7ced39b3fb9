package upwell.hydro.solver;

import java.util.List;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/**
 * The panels that share one value of the potential. That is a single panel, except in the coarser mesh against which
 * the mesh error is measured.
 *
 * @param lid whether it covers the waterplane, facing up, and is not wetted
 */
record Patch(List<Panel> panels, boolean lid) {
    /** Of its size. */
    private static final double CLEARANCE = 1e-4;

    double area() {
        double area = 0;
        for (Panel panel : panels) {
            area += panel.area();
        }
        return area;
    }

    /** ∬ n dS. */
    Xyz vectorArea() {
        Xyz sum = Xyz.ZERO;
        for (Panel panel : panels) {
            sum = sum.plus(panel.normal().times(panel.area()));
        }
        return sum;
    }

    /** Where the integral equation is met: the centroid, moved clear of the edges between several wetted panels. */
    Xyz centre() {
        double area = area();
        Xyz centre = Xyz.ZERO;
        for (Panel panel : panels) {
            centre = centre.plus(panel.centroid().times(panel.area() / area));
        }
        if (panels.size() > 1 && !lid) {
            centre = centre.minus(vectorArea().times(CLEARANCE / Math.sqrt(area)));
        }
        return new Xyz(centre.x(), centre.y(), lid ? 0 : Math.min(0, centre.z()));
    }

    /** The greatest distance between two corners, m. */
    double diameter() {
        List<Xyz> corners =
                panels.stream().flatMap(panel -> panel.corners().stream()).toList();
        double longest = 0;
        for (int i = 0; i < corners.size(); i++) {
            for (int j = 0; j < i; j++) {
                longest = Math.max(longest, corners.get(i).minus(corners.get(j)).length());
            }
        }
        return longest;
    }

    /** The velocity along one of its panels' normals at this point, for a unit velocity of the hull in this mode. */
    double normalVelocity(int mode, Panel panel, Xyz point) {
        Xyz velocity = mode < 3 ? panel.normal() : point.cross(panel.normal());
        return lid ? 0 : mode % 3 == 0 ? velocity.x() : mode % 3 == 1 ? velocity.y() : velocity.z();
    }
}
