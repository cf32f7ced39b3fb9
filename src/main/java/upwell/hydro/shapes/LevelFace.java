package upwell.hydro.shapes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import upwell.hydro.mesh.Xyz;

/**
 * Meshes a level face of any outline, such as a pontoon's top with a hole under each column. The face is cut across at
 * its corners into trapezoids. Those that continue one another form a strip, and each strip is one grid of panels, graded
 * toward its sharp edges.
 */
final class LevelFace {
    /** The part of the face between two of its edges, from one x to a greater. */
    private record Trapezoid(LineSegment starboard, LineSegment port, double from, double to) {
        boolean isRectangle() {
            return starboard.isHorizontal() && port.isHorizontal();
        }
    }

    /** A turn of the edge, in radians, that is a corner and not part of an arc. */
    private static final double CORNER = 0.9;

    private final Footprint face;
    private final List<LineSegment> sharpEdges;
    private final Grading along;
    private final Grading across;
    private final PanelSizes.Edges sharp;

    /**
     * @param storey whose walls meet the face in sharp edges; any other edge of the face is the foot of a column
     * @param along by x
     * @param across by y, before any edge is heeded
     */
    LevelFace(Footprint face, Footprint storey, Grading along, Grading across, PanelSizes.Edges sharp) {
        this.face = face;
        this.sharpEdges = storey.sides();
        this.along = along;
        this.across = across;
        this.sharp = sharp;
    }

    void addTo(Plating plating, double z, boolean facingUp) {
        for (List<Trapezoid> strip : strips()) {
            int panels = 0;
            for (Trapezoid part : strip) {
                for (double x : new double[] {part.from, part.to}) {
                    panels = Math.max(panels, across(part, x).panels(y(part.starboard, x), y(part.port, x)));
                }
            }
            List<Xyz[]> grid = new ArrayList<>();
            for (Trapezoid part : strip) {
                // Beside a facet of an arc, one row of panels is enough.
                boolean whole = !part.isRectangle() && along.demand(part.from, part.to) < 2;
                double[] stations = whole ? new double[] {part.from, part.to} : along.cuts(part.from, part.to);
                double[] cuts = {};
                for (int i = grid.isEmpty() ? 0 : 1; i < stations.length; i++) {
                    double x = stations[i];
                    if (cuts.length == 0 || !part.isRectangle()) {
                        cuts = across(part, x).cuts(y(part.starboard, x), y(part.port, x), panels);
                    }
                    Xyz[] row = new Xyz[cuts.length];
                    for (int j = 0; j < row.length; j++) {
                        row[j] = new Xyz(x, cuts[j], z);
                    }
                    grid.add(row);
                }
            }
            plating.addGrid(grid.toArray(new Xyz[0][]), !facingUp);
        }
    }

    private Grading across(Trapezoid part, double x) {
        Grading grading = across;
        for (LineSegment edge : List.of(part.starboard, part.port)) {
            if (isSharp(edge)) {
                grading = sharp.refine(grading, y(edge, x));
            }
        }
        return grading;
    }

    private List<List<Trapezoid>> strips() {
        List<LineSegment> edges = face.edges();
        TreeSet<Double> corners = new TreeSet<>();
        for (LineSegment edge : edges) {
            // Adding zero makes -0 the same corner as 0.
            corners.add(edge.p0.x + 0.0);
        }
        List<List<Trapezoid>> strips = new ArrayList<>();
        for (double to : corners.tailSet(corners.isEmpty() ? 0 : corners.first(), false)) {
            double from = corners.headSet(to).last();
            List<LineSegment> crossed = new ArrayList<>(edges);
            crossed.removeIf(edge -> edge.minX() > from || edge.maxX() < to);
            crossed.sort(Comparator.comparingDouble(edge -> y(edge, (from + to) / 2)));
            for (int i = 0; i < crossed.size(); i += 2) {
                add(strips, new Trapezoid(crossed.get(i), crossed.get(i + 1), from, to));
            }
        }
        return strips;
    }

    private void add(List<List<Trapezoid>> strips, Trapezoid next) {
        for (List<Trapezoid> strip : strips) {
            Trapezoid last = strip.get(strip.size() - 1);
            if (last.starboard.equals(next.starboard) && last.port.equals(next.port) && last.to == next.from) {
                strip.set(strip.size() - 1, new Trapezoid(last.starboard, last.port, last.from, next.to));
                return;
            }
            if (last.to == next.from
                    && continues(last.starboard, next.starboard, next.from)
                    && continues(last.port, next.port, next.from)) {
                strip.add(next);
                return;
            }
        }
        strips.add(new ArrayList<>(List.of(next)));
    }

    private boolean continues(LineSegment edge, LineSegment next, double x) {
        return y(edge, x) == y(next, x)
                && Math.abs(slope(edge) - slope(next)) < CORNER
                && isSharp(edge) == isSharp(next);
    }

    private boolean isSharp(LineSegment edge) {
        Coordinate middle = edge.midPoint();
        for (LineSegment wall : sharpEdges) {
            if (wall.distance(middle) < face.tolerance()) {
                return true;
            }
        }
        return false;
    }

    /** In radians from the x axis. */
    private static double slope(LineSegment edge) {
        return StrictMath.atan((edge.p1.y - edge.p0.y) / (edge.p1.x - edge.p0.x));
    }

    /** Exact at the edge's ends. */
    private static double y(LineSegment edge, double x) {
        return x == edge.p1.x
                ? edge.p1.y
                : edge.p0.y + (edge.p1.y - edge.p0.y) * (x - edge.p0.x) / (edge.p1.x - edge.p0.x);
    }
}
