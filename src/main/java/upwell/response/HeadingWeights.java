package upwell.response;

import java.util.Arrays;
import upwell.Angles;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.sea.Spreading;

/** Shares a wave system's energy among the solver's headings. The weights sum to 1. */
final class HeadingWeights {
    /** In degrees. Waves further than this from every heading are refused. */
    private static final double FURTHEST = 30;

    /** In degrees; covers headings that were stored in radians or single precision. */
    private static final double ROUNDING = 1e-4;

    /** The spreading function's far wings may hold this much energy beyond the solver's headings. */
    private static final double NEGLIGIBLE_SHARE = 1e-3;

    private static final int SLICES = 360;

    private final double[] headings;
    private final Spreading spreading;

    /** The share of each half degree from -90 to 90 about the main direction. */
    private final double[] slices = new double[SLICES];

    HeadingWeights(double[] headings, Spreading spreading) {
        this.headings = headings;
        this.spreading = spreading;
        if (spreading.power() > 0) {
            Arrays.setAll(slices, i -> Math.pow(Math.cos(Math.toRadians(offset(i))), spreading.power()));
            double sum = Arrays.stream(slices).sum();
            Arrays.setAll(slices, i -> slices[i] / sum);
        }
    }

    /** For waves that travel at this heading, in degrees anticlockwise from the bow. */
    double[] at(double heading) {
        double[] weights = new double[headings.length];
        double uncovered = 0;
        if (spreading.power() == 0) {
            uncovered = share(Angles.wrap(heading), 1, weights);
        } else {
            for (int i = 0; i < SLICES; i++) {
                uncovered += share(Angles.wrap(heading + offset(i)), slices[i], weights);
            }
        }
        if (uncovered > NEGLIGIBLE_SHARE) {
            throw new UpwellException("waves travel at " + Numbers.fixed(Angles.wrap(heading), 1) + "° from the bow"
                    + (spreading.power() > 0 ? " and spread about it" : "")
                    + ", more than 30° from any heading of the transfer functions ("
                    + String.join(
                            ", ",
                            Arrays.stream(headings)
                                    .mapToObj(h -> Numbers.significant(h, 5))
                                    .toList())
                    + "). Run the diffraction program for more headings, or for a hull give more to 'diffraction'");
        }
        return weights;
    }

    /** Adds energy to the two headings on either side, and returns it if neither is near enough. */
    private double share(double heading, double energy, double[] weights) {
        int found = Arrays.binarySearch(headings, heading);
        int after = (found >= 0 ? found : -found - 1) % headings.length;
        int before = (after + headings.length - 1) % headings.length;
        double back = Angles.wrap(heading - headings[before]);
        double ahead = Angles.wrap(headings[after] - heading);
        double towardAfter;
        if (spreading.interpolates() && before != after) {
            towardAfter = back / (back + ahead);
        } else if (Math.abs(back - ahead) < ROUNDING) {
            towardAfter = 0.5; // Midway, neither is nearer; taking one would break mirror symmetry.
        } else {
            towardAfter = ahead < back ? 1 : 0;
        }
        weights[after] += energy * towardAfter;
        weights[before] += energy * (1 - towardAfter);
        return Math.min(back, ahead) > FURTHEST + ROUNDING ? energy : 0;
    }

    private static double offset(int slice) {
        return (slice + 0.5) * 180 / SLICES - 90;
    }
}
