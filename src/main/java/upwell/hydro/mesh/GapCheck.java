package upwell.hydro.mesh;

import java.util.Comparator;
import java.util.List;
import upwell.Numbers;

/** Refuses a wetted surface with a large opening and warns of a small one, with the likely cause. */
final class GapCheck {
    /** Openings or overlaps of more than this share of the wetted area are refused. */
    static final double REFUSED = 0.01;

    /** Slits of less than this share of the wetted area are what patches with different chords leave. */
    private static final double HARMLESS_SLITS = 0.005;

    /** Slits leak less than holes, and grow with the panels' size, so more of them are let through with a warning. */
    private static final double REFUSED_SLITS = 0.03;

    private GapCheck() {}

    /** The tolerance is in m. */
    static void check(List<SourcePanel> hull, Seams seams, double tolerance, MeshNotes notes) {
        double wetted = SourcePanel.area(hull);
        List<PanelEdge> largest = seams.holes.stream()
                .max(Comparator.comparingDouble(GapCheck::area))
                .orElse(seams.widest == null ? List.of() : List.of(seams.widest));
        double area = seams.slitArea
                + seams.holes.stream().mapToDouble(GapCheck::area).sum();
        if (seams.holes.isEmpty() && area <= HARMLESS_SLITS * wetted) {
            return;
        }
        PanelEdge edge =
                largest.stream().min(Comparator.comparingInt(PanelEdge::panel)).orElseThrow();
        SourcePanel panel = hull.get(edge.panel());
        String where = "from " + MeshNotes.position(edge.from()) + " to " + MeshNotes.position(edge.to());
        String size = "about " + Numbers.significant(100 * area / wetted, 2) + " % of the wetted area";
        if (area - seams.slitArea > REFUSED * wetted || area > REFUSED_SLITS * wetted) {
            throw notes.source.error(
                    panel,
                    "the hull is open at this panel's edge " + where + ", and its openings are " + size + ". "
                            + cause(largest, Extent.of(SourcePanel.bare(hull)), 100 * tolerance));
        }
        notes.warn("The mesh has gaps of " + size + ", the largest at the edge " + where + " of the panel at "
                + notes.source.place(panel) + ". The waves and motions may be wrong: close the gaps.");
    }

    private static String cause(List<PanelEdge> hole, Extent hull, double reach) {
        boolean alongX = liesAt(hole, AxisPlane.X, 0, reach);
        boolean alongY = liesAt(hole, AxisPlane.Y, 0, reach);
        boolean alongBoth = hole.stream()
                .allMatch(edge ->
                        liesAt(List.of(edge), AxisPlane.X, 0, reach) || liesAt(List.of(edge), AxisPlane.Y, 0, reach));
        if (alongBoth) {
            String planes = alongY ? "y = 0" : alongX ? "x = 0" : "x = 0 and y = 0";
            return "It ends at " + planes + ", so it seems to be part of a symmetric hull. Set the file's flag for "
                    + "that, or state all its planes of symmetry, as in 'symmetry: "
                    + (alongY ? "xz" : alongX ? "yz" : "xzAndYz") + "'.";
        }
        if (liesAt(hole, AxisPlane.Z, hull.high().z(), reach)) {
            return "It ends " + MeshNotes.metres(-hull.high().z()) + " below still water, which is z = 0. "
                    + "Place it with 'draught:' or 'offset:', or mesh the hull up to the waterline.";
        }
        String bed = liesAt(hole, AxisPlane.Z, hull.low().z(), reach)
                ? "If it stands on the sea bed, give the site 'depth "
                        + Numbers.significant(-hull.low().z(), 6) + "'. Else add"
                : "Add";
        return bed + " the missing panels. Where one part stands on another, the other needs a hole under it, "
                + "and a plate needs a thickness.";
    }

    private static boolean liesAt(List<PanelEdge> edges, AxisPlane plane, double level, double reach) {
        return edges.stream()
                .allMatch(edge -> Math.abs(plane.height(edge.from()) - level) <= reach
                        && Math.abs(plane.height(edge.to()) - level) <= reach);
    }

    /** That of a fan from the hole's middle. An edge that is open alone counts as one side of a square hole. */
    private static double area(List<PanelEdge> hole) {
        Xyz middle = Xyz.ZERO;
        for (PanelEdge edge : hole) {
            middle = middle.plus(edge.from().plus(edge.to()).times(0.5 / hole.size()));
        }
        double fan = 0;
        for (PanelEdge edge : hole) {
            fan += edge.from().minus(middle).cross(edge.vector()).length() / 2;
        }
        return Math.max(fan, hole.get(0).vector().dot(hole.get(0).vector()) / 4);
    }
}
