package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import upwell.Numbers;

/** Scales a file's panels, sets them in the water, and keeps those that lie between the sea bed and still water. */
final class WettedPanels {
    /** Corners are the same if they are nearer than this share of the hull's size. Files round about so much. */
    private static final double ROUNDING = 1e-5;

    /** In m. No hull is larger or smaller, so the file has another unit. */
    private static final double LARGEST = 3000;

    private static final double SMALLEST = 0.01;

    /** A corner this share of the draught from still water is moved onto it, so that a cut leaves no slivers. */
    private static final double NEAR_CUT = 5e-4;

    /** A mesh that ends this share of its draught short of still water or the sea bed is meant to reach it. */
    private static final double NEAR_END = 2e-3;

    /** In m. */
    final double tolerance;

    final boolean onBed;
    final List<SourcePanel> hull = new ArrayList<>();

    /** Those that lie in z = 0. */
    final List<SourcePanel> lid = new ArrayList<>();

    private final MeshNotes notes;

    /** The placing's turn and its offset in x and y are left for later. The depth is in m. */
    WettedPanels(MeshPlacing placing, double depth, MeshNotes notes) {
        this.notes = notes;
        List<SourcePanel> panels = afloat(placing);
        Extent extent = Extent.of(SourcePanel.bare(panels));
        double draught = -extent.low().z();
        double size = extent.belowWater().diagonal();
        requireLikelySize(extent, size);
        tolerance = ROUNDING * size;
        if (draught <= 100 * tolerance) {
            throw notes.source.error("the mesh lies above still water, which is z = 0: it reaches from z = "
                    + MeshNotes.metres(-draught) + " to "
                    + MeshNotes.metres(extent.high().z())
                    + ". Say how deep the hull floats, as in 'draught: 12'.");
        }
        if (draught > depth * (1 + NEAR_END)) {
            SourcePanel lowest = panels.stream()
                    .filter(one ->
                            AxisPlane.Z.lowest(one.panel()) == extent.low().z())
                    .findFirst()
                    .orElseThrow();
            throw notes.source.error(
                    lowest,
                    "this panel reaches " + MeshNotes.metres(draught) + " below still water, but the water is only "
                            + MeshNotes.metres(depth)
                            + " deep. Check the site's depth, and the mesh's unit and draught. "
                            + "A hull that stands on the sea bed must end there.");
        }
        onBed = draught >= depth * (1 - NEAR_END);
        sort(panels, surfaceReach(panels, extent.high().z(), draught), depth, Math.abs(depth - draught) + tolerance);
        if (hull.isEmpty()) {
            throw notes.source.error("no panel with an area lies below still water. Check that it is the right file.");
        }
    }

    /** Without the panels that repeat an earlier one, or that rounding makes a line or a point. */
    private List<SourcePanel> distinct(List<SourcePanel> panels, List<SourcePanel> empty, List<SourcePanel> repeats) {
        CornerIndex corners = new CornerIndex(tolerance);
        Set<List<Integer>> seen = new HashSet<>();
        List<SourcePanel> kept = new ArrayList<>();
        for (SourcePanel one : panels) {
            List<Integer> signature = corners.signature(one.panel(), UnaryOperator.identity());
            boolean hasArea = signature.size() > 2
                    && one.panel().area() > tolerance * one.panel().diameter() / 100;
            (!hasArea ? empty : seen.add(signature) ? kept : repeats).add(one);
        }
        return kept;
    }

    private List<SourcePanel> afloat(MeshPlacing placing) {
        List<SourcePanel> panels = notes.source.panels();
        double keel =
                placing.scale() * Extent.of(SourcePanel.bare(panels)).low().z();
        double rise = placing.draught().isPresent()
                ? -placing.draught().getAsDouble() - keel
                : placing.offset().z();
        if (placing.scale() == 1 && rise == 0) {
            return panels;
        }
        UnaryOperator<Xyz> move = corner -> corner.times(placing.scale()).plus(new Xyz(0, 0, rise));
        return panels.stream()
                .map(one -> one.with(PanelCuts.moved(one.panel(), move)))
                .toList();
    }

    private void requireLikelySize(Extent extent, double size) {
        if (!(size >= SMALLEST && size <= LARGEST && extent.diagonal() <= 10 * LARGEST)) {
            throw notes.source.error("the mesh measures " + Numbers.significant(extent.diagonal(), 3)
                    + " m from corner to corner, which is no hull's size. State the file's unit, as in 'unit: mm'.");
        }
        if (extent.low().length() > 10 * LARGEST) {
            throw notes.source.error(
                    "the mesh lies " + MeshNotes.metres(extent.low().length())
                            + " from the origin. Give it in the platform's own axes.");
        }
    }

    /** How near to still water a corner is taken to lie on it, for a mesh whose highest corner has this z. */
    private double surfaceReach(List<SourcePanel> panels, double top, double draught) {
        if (top < -tolerance && top >= -NEAR_END * draught) {
            notes.note("The mesh ends " + MeshNotes.metres(-top) + " below still water, and its top is raised to it.");
            return tolerance - top;
        }
        double reach = Math.max(tolerance, NEAR_CUT * draught);
        // A mesh that ends at still water may be graded so finely that its top row lies within that reach.
        boolean graded = top <= tolerance
                && panels.stream()
                        .map(SourcePanel::panel)
                        .anyMatch(panel -> AxisPlane.Z.lowest(panel) >= -reach
                                && Math.abs(panel.normal().z()) < 0.9);
        return graded ? tolerance : reach;
    }

    private void sort(List<SourcePanel> panels, double surfaceReach, double depth, double bedReach) {
        List<SourcePanel> wet = new ArrayList<>();
        List<SourcePanel> dry = new ArrayList<>();
        List<SourcePanel> cut = new ArrayList<>();
        List<SourcePanel> onTheBed = new ArrayList<>();
        for (SourcePanel one : panels) {
            Panel panel = PanelCuts.snapped(one.panel(), AxisPlane.Z, 0, surfaceReach);
            panel = onBed ? PanelCuts.snapped(panel, AxisPlane.Z, -depth, bedReach) : panel;
            double top = AxisPlane.Z.highest(panel);
            if (top <= 0) {
                (top <= -depth ? onTheBed : wet).add(one.with(panel));
            } else if (AxisPlane.Z.lowest(panel) >= 0) {
                dry.add(one);
            } else {
                cut.add(one);
                PanelCuts.onSide(panel, AxisPlane.Z, -1).forEach(piece -> wet.add(one.with(piece)));
            }
        }
        List<SourcePanel> empty = new ArrayList<>();
        List<SourcePanel> repeats = new ArrayList<>();
        for (SourcePanel one : distinct(wet, empty, repeats)) {
            (AxisPlane.Z.lowest(one.panel()) < 0 ? hull : lid).add(one);
        }
        if (onBed) {
            notes.note("The mesh reaches the sea bed, so the hull stands on it.");
        }
        notes.count(dry, "Panels above still water are left out");
        notes.count(cut, "Panels that cross still water are cut there");
        notes.count(onTheBed, "Panels on the sea bed are left out");
        notes.count(empty, "Panels of no area are left out");
        notes.count(repeats, "Panels that repeat another are left out");
    }
}
