package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Tests whether panels are symmetric about a plane, and halves them. Tolerances are in m. */
final class MeshSymmetry {
    static final List<AxisPlane> PLANES = List.of(AxisPlane.X, AxisPlane.Y);

    /** Two sides have the same shape if they are within so many tolerances, which is about what facets cut off a curve. */
    private static final double SAME_SHAPE = 50;

    /** The share of the area that may fail that test, since it is unsure at sharp edges. */
    private static final double UNSURE = 1e-3;

    private MeshSymmetry() {}

    /** Whether the image of every panel is one of the panels. */
    static boolean hasMirroredPanels(List<SourcePanel> panels, AxisPlane plane, double tolerance) {
        if (!isCentred(panels, plane, 2 * tolerance)) {
            return false;
        }
        CornerIndex corners = new CornerIndex(2 * tolerance);
        Set<List<Integer>> all = new HashSet<>();
        panels.forEach(one -> all.add(corners.signature(one.panel(), UnaryOperator.identity())));
        return panels.stream().allMatch(one -> all.contains(corners.signature(one.panel(), plane::mirrored)));
    }

    /** Whether the image of every panel lies on the hull, however that is divided there. */
    static boolean hasMirroredShape(List<SourcePanel> panels, Mirrors mirrors, AxisPlane plane, double tolerance) {
        double reach = SAME_SHAPE * tolerance;
        if (!isCentred(panels, plane, reach)) {
            return false;
        }
        HullSolid solid = new HullSolid(SourcePanel.bare(panels), mirrors);
        double differing = 0;
        for (SourcePanel one : panels) {
            for (double distance : new double[] {reach, -reach}) {
                Xyz point = HullSolid.off(one.panel(), distance);
                if (solid.isWithin(0, point) != solid.isWithin(0, plane.mirrored(point))) {
                    differing += one.panel().area();
                }
            }
        }
        return differing <= UNSURE * SourcePanel.area(panels);
    }

    static boolean straddles(Panel panel, AxisPlane plane, double tolerance) {
        return plane.lowest(panel) < -tolerance && plane.highest(panel) > tolerance;
    }

    /** The panels on the positive side, as they are. */
    static List<SourcePanel> half(List<SourcePanel> panels, AxisPlane plane) {
        return panels.stream()
                .filter(one -> plane.height(one.panel().centroid()) > 0)
                .toList();
    }

    /** The surface on the positive side, with the panels that cross the plane cut there. */
    static List<SourcePanel> cutInHalf(List<SourcePanel> panels, AxisPlane plane, double tolerance) {
        List<SourcePanel> half = new ArrayList<>();
        for (SourcePanel one : panels) {
            for (Panel piece : PanelCuts.onSide(PanelCuts.snapped(one.panel(), plane, 0, tolerance), plane, 1)) {
                if (plane.highest(piece) > 0 && piece.area() > 0) {
                    half.add(one.with(piece));
                }
            }
        }
        return half;
    }

    /** The panels with their images. */
    static List<SourcePanel> whole(List<SourcePanel> panels, Mirrors mirrors) {
        List<SourcePanel> all = new ArrayList<>(panels);
        for (int image = 1; image < mirrors.images(); image++) {
            for (SourcePanel one : panels) {
                all.add(one.with(mirrors.image(image, one.panel())));
            }
        }
        return all;
    }

    private static boolean isCentred(List<SourcePanel> panels, AxisPlane plane, double tolerance) {
        Extent extent = Extent.of(SourcePanel.bare(panels));
        return Math.abs(plane.height(extent.low().plus(extent.high()))) <= tolerance;
    }
}
