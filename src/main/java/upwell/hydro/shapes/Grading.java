package upwell.hydro.shapes;

import java.util.function.DoubleUnaryOperator;
import upwell.UpwellException;

/**
 * Where to cut a line into panels. It is held as the running count of panels along the line, so that one demand for
 * small panels is simply added to another, and their size changes smoothly.
 */
final class Grading {
    /** No computer could solve a hull with this many panels along one line. */
    private static final int MOST_PANELS = 1000;

    private static final int BISECTIONS = 44;

    /** Rises with the position, by one for each panel at a fineness of 1. */
    private final DoubleUnaryOperator count;

    private final double fineness;

    Grading(DoubleUnaryOperator count, double fineness) {
        this.count = count;
        this.fineness = fineness;
    }

    /**
     * Adds panels on each side of a sharp edge, where the flow is singular. As in cosine spacing, their cuts lie at
     * distances from the edge that grow as the square of their number.
     *
     * @param reach the distance from the edge within which most of them lie
     */
    Grading withEdge(double edge, double panels, double reach) {
        return new Grading(
                at -> {
                    double distance = Math.abs(at - edge);
                    double added = panels * Math.sqrt(distance / (distance + reach));
                    return count.applyAsDouble(at) + Math.copySign(added, at - edge);
                },
                fineness);
    }

    /** Adds panels on each side of a place where the flow changes quickly but smoothly, half of them within reach. */
    Grading withMoreNear(double place, double panels, double reach) {
        return new Grading(
                at -> count.applyAsDouble(at) + panels * (at - place) / (Math.abs(at - place) + reach), fineness);
    }

    /** How many panels the stretch asks for, before rounding. */
    double demand(double from, double to) {
        return fineness * Math.abs(count.applyAsDouble(to) - count.applyAsDouble(from));
    }

    /** Always even, so that neighbours can be merged in pairs. Twice the fineness gives exactly twice as many. */
    int panels(double from, double to) {
        double panels = even(fineness * even(demand(from, to) / fineness));
        if (!(panels <= MOST_PANELS)) {
            throw new UpwellException(
                    "the hull is too large to mesh: one side would need more than " + MOST_PANELS + " panels",
                    "Check that its dimensions are in m, or lower its fineness");
        }
        return (int) panels;
    }

    /** The cuts from one position to another, with both ends. */
    double[] cuts(double from, double to) {
        return cuts(from, to, panels(from, to));
    }

    double[] cuts(double from, double to, int panels) {
        double[] cuts = new double[panels + 1];
        double first = count.applyAsDouble(from);
        double last = count.applyAsDouble(to);
        for (int i = 1; i < panels; i++) {
            cuts[i] = position(first + (last - first) * i / panels, Math.min(from, to), Math.max(from, to));
        }
        cuts[0] = from;
        cuts[panels] = to;
        return cuts;
    }

    private double position(double wanted, double lowest, double highest) {
        double low = lowest;
        double high = highest;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (count.applyAsDouble(middle) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /** Rounds up a little sooner than halfway, so that the odd whole numbers are not left to rounding errors. */
    private static double even(double panels) {
        return 2 * Math.max(1, Math.floor(panels / 2 + 0.6));
    }
}
