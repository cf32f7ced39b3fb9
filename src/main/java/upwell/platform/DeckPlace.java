package upwell.platform;

import org.jspecify.annotations.Nullable;
import upwell.Internal;

/** A position between the field points, with its own air gap. Lengths are in m. */
@Internal
public final class DeckPlace {
    public final double x;
    public final double y;

    /** NaN where none is stated. */
    public final double airGap;

    /** The indices of the field points that its values follow from. */
    final int[] points;

    /** One for each of them. Null beyond the field points, where nothing can be interpolated. */
    private final double @Nullable [] weights;

    DeckPlace(double x, double y, double airGap, int[] points, double @Nullable [] weights) {
        this.x = x;
        this.y = y;
        this.airGap = airGap;
        this.points = points;
        this.weights = weights;
    }

    /** From values at the field points: linear between them, and beyond them the highest of the nearest. */
    public double value(double[] atPoints) {
        double value = weights == null ? Double.NEGATIVE_INFINITY : 0;
        for (int i = 0; i < points.length; i++) {
            value = weights == null ? Math.max(value, atPoints[points[i]]) : value + weights[i] * atPoints[points[i]];
        }
        return value;
    }

    DeckPlace withAirGap(double metres) {
        return new DeckPlace(x, y, metres, points, weights);
    }

    boolean isInterpolated() {
        return weights != null;
    }

    /** The same over those of its points that count, or else over the one given. */
    double mean(double[] atPoints, boolean[] counts, int otherwise) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < points.length; i++) {
            double weight = !counts[points[i]] ? 0 : weights == null ? 1 : weights[i];
            sum += weight * atPoints[points[i]];
            total += weight;
        }
        return total > 1e-9 ? sum / total : atPoints[otherwise];
    }
}
