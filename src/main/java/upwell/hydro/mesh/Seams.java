package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import upwell.Parallel;

/**
 * Finds what lies across each edge of a wetted surface: another panel, still water, the sea bed, a plane of symmetry, or
 * nothing. Panels need not meet corner to corner, and two patches may follow a curve with different chords.
 */
final class Seams {
    /** An octagon's sides are 0.1 of their length from its circle. */
    private static final Fit CLOSE = new Fit(0.15, 0.8);

    /**
     * For the rims of two patches, such as a round brace on a triangular hole. The sides of a missing panel would meet
     * each other within this, so it holds only between different rims.
     */
    private static final Fit ROUGH = new Fit(0.5, 0.3);

    /** The most that {@link #shadow} lengthens a distance along either of its axes. */
    private static final double STRETCH = 1.2;

    /** Where an edge is tested, as shares of its length. They avoid the simple fractions at which other edges end. */
    private static final double[] SAMPLES = {0.17, 0.51, 0.83};

    /**
     * When two edges meet.
     *
     * @param reach their greatest distance, as a share of the longer
     * @param cosine the least of the angle between them
     */
    private record Fit(double reach, double cosine) {}

    /** An edge, and the first of its group. */
    private record GroupedEdge(PanelEdge edge, PanelEdge first) {}

    /**
     * Two panels that meet, by their indices.
     *
     * @param agree whether they face the same side of the surface
     * @param gap between them, m
     */
    record Joint(int one, int other, boolean agree, double gap) {}

    /** From the tightest to the widest. */
    final List<Joint> joints = new ArrayList<>();

    /** The edges with nothing across them, in chains. */
    final List<List<PanelEdge>> holes;

    /** Of the slits between edges that meet, m². */
    double slitArea;

    /** The edge along the largest slit. */
    @Nullable
    PanelEdge widest;

    private final Mirrors mirrors;
    private double widestArea;

    /** Lengths are in m. */
    Seams(List<Panel> panels, Mirrors mirrors, double depth, double tolerance) {
        this.mirrors = mirrors;
        List<PanelEdge> loose = new ArrayList<>();
        List<PanelEdge> open = new ArrayList<>();
        for (List<PanelEdge> shared : edges(panels, tolerance)) {
            PanelEdge edge = shared.get(0);
            double z = edge.from().z();
            if (z == edge.to().z() && (z == 0 || z == -depth)) {
                continue;
            }
            if (shared.size() == 1) {
                loose.add(edge);
            } else if (shared.size() == 2) {
                joints.add(new Joint(
                        edge.panel(),
                        shared.get(1).panel(),
                        edge.start() != shared.get(1).start(),
                        0));
            } else if (shared.size() % 2 == 1) {
                open.add(shared.get(shared.size() - 1));
            }
        }
        List<List<PanelEdge>> rims =
                PanelEdge.connected(unmatched(loose.stream().map(List::of).toList(), CLOSE));
        open.addAll(unmatched(rims, ROUGH));
        holes = PanelEdge.connected(open);
        joints.sort(Comparator.comparingDouble(Joint::gap));
    }

    private static Iterable<List<PanelEdge>> edges(List<Panel> panels, double tolerance) {
        CornerIndex corners = new CornerIndex(tolerance);
        Map<Long, List<PanelEdge>> edges = new LinkedHashMap<>();
        for (int index = 0; index < panels.size(); index++) {
            Panel panel = panels.get(index);
            int start = corners.number(panel.corner(0));
            for (int i = 0; i < 4; i++) {
                int end = corners.number(panel.corner(i + 1));
                if (start != end) {
                    edges.computeIfAbsent(CornerIndex.edge(start, end), key -> new ArrayList<>(2))
                            .add(new PanelEdge(index, panel.corner(i), panel.corner(i + 1), start, end));
                }
                start = end;
            }
        }
        return edges.values();
    }

    /** The edges that meet no edge of another group, nor their own image. */
    private List<PanelEdge> unmatched(List<List<PanelEdge>> groups, Fit fit) {
        STRtree near = new STRtree();
        for (List<PanelEdge> group : groups) {
            for (PanelEdge edge : group) {
                Envelope box = shadow(edge.from());
                box.expandToInclude(shadow(edge.to()));
                box.expandBy(STRETCH * fit.reach * edge.vector().length());
                near.insert(box, new GroupedEdge(edge, group.get(0)));
            }
        }
        List<PanelEdge> left = new ArrayList<>();
        for (List<PanelEdge> group : groups) {
            Parallel.stopIfCancelled();
            group.stream()
                    .filter(edge -> !match(new GroupedEdge(edge, group.get(0)), near, fit))
                    .forEach(left::add);
        }
        return left;
    }

    /** Records what lies across the edge, and tells whether something does all along it. */
    private boolean match(GroupedEdge own, STRtree near, Fit fit) {
        PanelEdge edge = own.edge;
        double length = edge.vector().length();
        double area = 0;
        for (double share : SAMPLES) {
            Xyz point = edge.from().toward(edge.to(), share);
            double gap = Math.min(toImage(edge, point, AxisPlane.X), toImage(edge, point, AxisPlane.Y));
            PanelEdge across = null;
            Envelope box = shadow(point);
            box.expandBy(STRETCH * fit.reach * length);
            for (Object found : gap > 0 ? near.query(box) : List.of()) {
                PanelEdge other = ((GroupedEdge) found).edge;
                double otherLength = other.vector().length();
                if (other.panel() != edge.panel()
                        && Math.abs(other.vector().dot(edge.vector())) > fit.cosine * length * otherLength
                        && other.distance(point) < Math.min(gap, fit.reach * Math.max(length, otherLength))
                        && !((GroupedEdge) found).first.equals(own.first)) {
                    gap = other.distance(point);
                    across = other;
                }
            }
            if (Double.isInfinite(gap)) {
                return false;
            }
            if (across != null) {
                joints.add(
                        new Joint(edge.panel(), across.panel(), across.vector().dot(edge.vector()) < 0, gap));
            }
            // The edge across counts the other half of the slit.
            area += gap * length / SAMPLES.length / 2;
        }
        slitArea += area;
        if (area > widestArea) {
            widestArea = area;
            widest = edge;
        }
        return true;
    }

    /** How far a point of an edge is from the edge's own image, or infinity if they do not meet. */
    private double toImage(PanelEdge edge, Xyz point, AxisPlane plane) {
        double gap = 2 * Math.abs(plane.height(point));
        return plane.isIn(mirrors) && gap < CLOSE.reach * edge.vector().length() ? gap : Double.POSITIVE_INFINITY;
    }

    /** A slanting projection for the tree, in which upright walls do not collapse. */
    private static Envelope shadow(Xyz point) {
        double x = point.x() + 0.37 * point.z();
        double y = point.y() + 0.61 * point.z();
        return new Envelope(x, x, y, y);
    }
}
