package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import upwell.Numbers;

/** Checks that every panel has water before it and hull behind it. */
final class OverlapCheck {
    /** The water is sought this share of a panel's width off it, clear of the steps that rounding leaves at its edges. */
    private static final double CLEARANCE = 0.04;

    /** Less than this share of the wetted area is lost in the corners and slits of a sound mesh. */
    private static final double HARMLESS = 2e-4;

    private OverlapCheck() {}

    /**
     * The panels, which must face outward, less the surfaces that lie wholly inside another: tanks, and the inner skin
     * of plating. Parts that run into each other are refused. The tolerance is in m.
     */
    static List<SourcePanel> outerSurfaces(List<SourcePanel> hull, Mirrors mirrors, double tolerance, MeshNotes notes) {
        HullSolid solid = new HullSolid(SourcePanel.bare(hull), mirrors);
        boolean severalParts =
                hull.stream().anyMatch(one -> one.part() != hull.get(0).part());
        Set<Integer> outer = new HashSet<>();
        List<SourcePanel> buried = new ArrayList<>();
        for (SourcePanel one : hull) {
            Panel panel = one.panel();
            double clearance = Math.max(3 * tolerance, CLEARANCE * panel.area() / panel.diameter());
            boolean wet = solid.isWithin(0, HullSolid.off(panel, clearance));
            if (wet) {
                outer.add(one.part());
            }
            Xyz behind = HullSolid.off(panel, -clearance);
            if (!wet || (severalParts && !solid.isWithin(1, behind) && solid.isWithin(2, behind))) {
                buried.add(one);
            }
        }
        List<SourcePanel> inner =
                hull.stream().filter(one -> !outer.contains(one.part())).toList();
        if (!inner.isEmpty() && !outer.isEmpty()) {
            notes.count(inner, "Panels of closed spaces inside the hull are left out");
            return outerSurfaces(
                    hull.stream().filter(one -> outer.contains(one.part())).toList(), mirrors, tolerance, notes);
        }
        report(buried, SourcePanel.area(buried) / SourcePanel.area(hull), notes);
        return hull;
    }

    private static void report(List<SourcePanel> buried, double share, MeshNotes notes) {
        if (share <= HARMLESS) {
            return;
        }
        SourcePanel first = MeshNotes.first(buried);
        String where = MeshNotes.position(first.panel().centroid());
        String size = Numbers.significant(100 * share, 2) + " % of the wetted area";
        String fix = "Unite the parts into one surface, and remove the panels that no water touches.";
        if (share > GapCheck.REFUSED) {
            throw notes.source.error(
                    first,
                    "this panel, at " + where + ", lies inside or against another part of the hull, as " + size
                            + " does. " + fix);
        }
        notes.warn("Parts of the mesh overlap by " + size + ", first at " + where + " on the panel at "
                + notes.source.place(first) + ", so the waves and motions may be wrong. " + fix);
    }
}
