package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Makes panels from a panel. They face the way that it did. */
public final class PanelCuts {
    private PanelCuts() {}

    static Panel moved(Panel panel, UnaryOperator<Xyz> move) {
        Xyz first = move.apply(panel.corner(0));
        Xyz second = move.apply(panel.corner(1));
        Xyz third = move.apply(panel.corner(2));
        Xyz fourth = move.apply(panel.corner(3));
        return new Panel(first, second, third, fourth);
    }

    /** With the corners that lie within a reach of a level put exactly on it. */
    static Panel snapped(Panel panel, AxisPlane plane, double level, double reach) {
        return plane.lowest(panel) > level + reach || plane.highest(panel) < level - reach
                ? panel
                : moved(panel, at -> Math.abs(plane.height(at) - level) <= reach ? plane.withHeight(at, level) : at);
    }

    /** What lies on one side of a plane, which is 1 for the positive side and -1 for the negative. */
    static List<Panel> onSide(Panel panel, AxisPlane plane, int side) {
        if (side > 0 ? plane.lowest(panel) >= 0 : plane.highest(panel) <= 0) {
            return List.of(panel);
        }
        List<Xyz> corners = distinctCorners(panel);
        List<Xyz> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Xyz from = corners.get(i);
            Xyz to = corners.get((i + 1) % corners.size());
            if (side * plane.height(from) >= 0) {
                kept.add(from);
            }
            if (plane.height(from) * plane.height(to) < 0) {
                // Always from the lower end, so that the panel across the edge gets the same bits.
                Xyz low = plane.height(from) < 0 ? from : to;
                Xyz high = plane.height(from) < 0 ? to : from;
                double share = plane.height(low) / (plane.height(low) - plane.height(high));
                kept.add(plane.withHeight(low.toward(high, share), 0));
            }
        }
        List<Panel> pieces = new ArrayList<>();
        for (int i = 1; i + 1 < kept.size(); i += 2) {
            pieces.add(
                    new Panel(kept.get(0), kept.get(i), kept.get(i + 1), kept.get(Math.min(i + 2, kept.size() - 1))));
        }
        return pieces;
    }

    /** With each side cut into this many pieces. A triangle gives triangles along one side, and else quadrilaterals. */
    public static List<Panel> divided(Panel panel, int pieces) {
        List<Xyz> corners = distinctCorners(panel);
        List<Panel> parts = new ArrayList<>();
        for (int i = 0; i < pieces; i++) {
            for (int j = 0; j < (corners.size() == 3 ? pieces - i : pieces); j++) {
                Xyz first = within(corners, i, j, pieces);
                Xyz second = within(corners, i + 1, j, pieces);
                Xyz last = within(corners, i, j + 1, pieces);
                parts.add(
                        corners.size() == 3 && i + j == pieces - 1
                                ? Panel.triangle(first, second, last)
                                : new Panel(first, second, within(corners, i + 1, j + 1, pieces), last));
            }
        }
        return parts;
    }

    /** Three for a triangle, whichever corner it repeats. */
    static List<Xyz> distinctCorners(Panel panel) {
        List<Xyz> corners = new ArrayList<>(4);
        for (int i = 0; i < 4; i++) {
            if (panel.corner(i).minus(panel.corner(i + 1)).length() > 0) {
                corners.add(panel.corner(i));
            }
        }
        return corners;
    }

    private static Xyz within(List<Xyz> corners, int i, int j, int pieces) {
        double along = (double) i / pieces;
        double across = (double) j / pieces;
        if (corners.size() == 3) {
            return corners.get(0)
                    .times((double) (pieces - i - j) / pieces)
                    .plus(corners.get(1).times(along))
                    .plus(corners.get(2).times(across));
        }
        return corners.get(0)
                .toward(corners.get(1), along)
                .toward(corners.get(3).toward(corners.get(2), along), across);
    }
}
