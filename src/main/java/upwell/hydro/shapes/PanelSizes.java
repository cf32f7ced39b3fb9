package upwell.hydro.shapes;

import upwell.Require;

/**
 * How large the panels of a generated hull are. Each size is a share of the member that it lies on, so that a model is
 * meshed like the platform, and is also held small enough for the shortest waves at full scale. The shares were chosen
 * so that no one kind of panel dominates the error against a mesh of half the size.
 *
 * @param fineness divides every size
 */
record PanelSizes(double fineness) {
    /** In m, a twelfth of the length of a 4 s wave. */
    private static final double FOR_SHORT_WAVES = 2;

    private static final int ROUND_A_COLUMN = 32;

    /** Fewer facets give a rounded corner the right area but the wrong shape, which the short waves feel. */
    private static final int FEWEST_FACETS = 4;

    /** Each panel down a column is about this much higher than the one above it. */
    private static final double GROWTH = 0.25;

    /** The size of a panel far from any edge, as a share of its member's width. */
    private static final double SHARE_OF_WIDTH = 0.3;

    /** These four are the panels that are added on each side of an edge. */
    private static final int AT_PONTOON_EDGE = 4;

    /** A plain column has few edges, so more panels cost little there. */
    private static final int AT_BILGE = 8;

    private static final int AT_CORNER = 2;
    private static final int AT_FOOT = 3;

    static void requireFineness(double fineness) {
        Require.between("fineness", fineness, 0.25, 8);
    }

    /** How many flat facets stand for each rounded corner. A column flush with a round end gets the same as that end. */
    int facets(Section section) {
        double arc = Math.PI / 2 * section.cornerRadius();
        double size = Math.min(FOR_SHORT_WAVES, Math.PI * section.breadth() / ROUND_A_COLUMN);
        return uniform(1).panels(0, Math.max(FEWEST_FACETS, arc / size));
    }

    /** Along a flat side of a column whose corners, were they sharp, would be at these positions. */
    Grading alongColumn(Section column, double from, double to) {
        double reach = column.breadth() / 4;
        return uniform(1.5 * atWaterline(column))
                .withEdge(from, AT_CORNER, reach)
                .withEdge(to, AT_CORNER, reach);
    }

    /** Down a column, by z. The deeper a panel, the longer the shortest wave that reaches it, and so they grow. */
    Grading downColumn(Section column) {
        double scale = atWaterline(column);
        return new Grading(z -> -StrictMath.log1p(-z / scale) / GROWTH, fineness);
    }

    /** The same for a column on a pontoon, whose sharp edge passes close to its foot. */
    Grading downColumn(Section column, double foot, Edges pontoon) {
        return downColumn(column).withMoreNear(foot, AT_FOOT, pontoon.reach() / 2);
    }

    /** Over a face of a member of this width, whose top lies this deep. */
    Grading submerged(double width, double depth) {
        return uniform(Math.min(SHARE_OF_WIDTH * width, FOR_SHORT_WAVES + SHARE_OF_WIDTH * depth));
    }

    static Edges pontoonEdges(Pontoons pontoons) {
        return new Edges(AT_PONTOON_EDGE, reach(pontoons.width(), pontoons.height()));
    }

    /** The edge round the bottom of a floating column. */
    static Edges bilge(Section column, double draught) {
        return new Edges(AT_BILGE, reach(column.breadth(), draught));
    }

    /** @param reach how far from an edge the flow round it is felt */
    record Edges(int panels, double reach) {
        /** Adds the panels that edges at these positions need. */
        Grading refine(Grading grading, double... positions) {
            Grading refined = grading;
            for (double position : positions) {
                refined = refined.withEdge(position, panels, reach);
            }
            return refined;
        }
    }

    private static double reach(double width, double height) {
        return 0.4 * Math.sqrt(width * Math.min(width, height));
    }

    private static double atWaterline(Section column) {
        return Math.min(FOR_SHORT_WAVES, column.perimeter() / ROUND_A_COLUMN);
    }

    private Grading uniform(double size) {
        return new Grading(at -> at / size, fineness);
    }
}
