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

    /** The centroid, at which the smooth parts of the flow are taken. */
    Xyz centre() {
        double area = area();
        Xyz centre = Xyz.ZERO;
        for (Panel panel : panels) {
            centre = centre.plus(panel.centroid().times(panel.area() / area));
        }
        return inWater(centre);
    }

    /**
     * Where the integral equation is met: the centroid, moved just clear of the edges between several panels. The centroid
     * of a curved patch lies off it, so the nearest point on one of those edges takes its place.
     */
    Xyz collocation() {
        Xyz centre = centre();
        if (panels.size() == 1) {
            return centre;
        }
        Xyz on = panels.stream().anyMatch(panel -> holds(panel, centre)) ? centre : nearestOnInnerEdge(centre);
        return inWater(on.minus(vectorArea().times(CLEARANCE / Math.sqrt(area()))));
    }

    private static boolean holds(Panel panel, Xyz point) {
        boolean holds = Math.abs(point.minus(panel.centroid()).dot(panel.normal())) < 1e-6 * panel.diameter();
        for (int c = 0; c < 4; c++) {
            holds &= panel.corner(c + 1)
                            .minus(panel.corner(c))
                            .cross(point.minus(panel.corner(c)))
                            .dot(panel.normal())
                    >= 0;
        }
        return holds;
    }

    private Xyz nearestOnInnerEdge(Xyz centre) {
        Xyz best = centre;
        double least = Double.POSITIVE_INFINITY;
        for (int p = 1; p < panels.size(); p++) {
            for (int corner = 0; corner < 4; corner++) {
                Xyz start = panels.get(p).corner(corner);
                Xyz edge = panels.get(p).corner(corner + 1).minus(start);
                if (edge.length() > 0 && isSharedWithEarlier(p, start, start.plus(edge), edge.length())) {
                    Xyz nearest = start.plus(edge.times(
                            Math.max(0, Math.min(1, centre.minus(start).dot(edge) / edge.dot(edge)))));
                    if (nearest.minus(centre).length() < least) {
                        least = nearest.minus(centre).length();
                        best = nearest;
                    }
                }
            }
        }
        return best;
    }

    private boolean isSharedWithEarlier(int panel, Xyz start, Xyz end, double length) {
        for (Panel earlier : panels.subList(0, panel)) {
            if (hasCorner(earlier, start, length / 1000) && hasCorner(earlier, end, length / 1000)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasCorner(Panel panel, Xyz at, double within) {
        return panel.corners().stream().anyMatch(corner -> corner.minus(at).length() < within);
    }

    private Xyz inWater(Xyz point) {
        return new Xyz(point.x(), point.y(), lid ? 0 : Math.min(0, point.z()));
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
