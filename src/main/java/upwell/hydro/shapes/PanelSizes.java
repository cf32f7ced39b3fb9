package upwell.hydro.shapes;

import upwell.Require;

/**
 * How large the panels of a generated hull are. Every size follows the hull's own dimensions, so that a model is meshed
 * like the platform, but none at the waterline is too large for the shortest waves at full scale.
 *
 * @param fineness divides every size
 */
record PanelSizes(double fineness) {
    static void requireFineness(double fineness) {
        Require.between("fineness", fineness, 0.25, 8);
    }

    /** The width of the panels round a column, at a fineness of 1. */
    private static double atWaterline(Section section) {
        return Math.min(2, section.perimeter() / 32);
    }

    /** How many flat facets stand for each rounded corner, which is a quarter of a circle. */
    int facets(Section section) {
        return even(atWaterline(section)).panels(0, Math.PI / 2 * section.cornerRadius());
    }

    /** Along a flat side of a column, which has its corners at these positions. */
    Grading alongColumn(Section column, double from, double to) {
        double reach = 0.25 * column.breadth();
        return even(atWaterline(column) * 1.5).withEdge(from, 2, reach).withEdge(to, 2, reach);
    }

    /** Down a column, by z. The deeper a panel, the longer the shortest wave that reaches it, and so they grow. */
    Grading downColumn(Section column) {
        double scale = atWaterline(column);
        double rate = 4;
        return new Grading(z -> -rate * StrictMath.log1p(-z / scale), fineness);
    }

    /** Over a face whose top lies this deep, on a member of this breadth. */
    Grading submerged(double breadth, double depth) {
        return even(Math.min(breadth * 0.3, 2 + depth * 0.25));
    }

    /** Adds the panels that a sharp edge needs, on a member of this breadth. */
    Grading towardEdge(Grading grading, double edge, double breadth) {
        return grading.withEdge(edge, 4, 0.25 * breadth);
    }

    private Grading even(double size) {
        return new Grading(at -> at / size, fineness);
    }
}
