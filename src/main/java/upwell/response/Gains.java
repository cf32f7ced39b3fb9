package upwell.response;

import java.util.Arrays;
import upwell.platform.ResolvedPlatform;
import upwell.platform.TransferFunctions;
import upwell.stats.Vectors;

/** The gain |α η - (heave + y roll - x pitch)|² of the upwell at every point, for waves from one direction. */
public final class Gains {
    /** [frequency][point], with a last row of α² for waves too short for the platform to notice. */
    final double[][] rows;

    private Gains(double[][] rows) {
        this.rows = rows;
    }

    /** At one of the solver's headings, by index. */
    static Gains at(ResolvedPlatform resolved, int heading, boolean swell) {
        TransferFunctions functions = resolved.functions();
        double[] alpha = new double[functions.points().size()];
        Arrays.setAll(alpha, p -> swell ? resolved.swellAsymmetry() : resolved.asymmetry(heading, p));
        double[][] solved = functions.gains(heading, p -> alpha[p]);
        double[][] rows = Arrays.copyOf(solved, solved.length + 1);
        rows[solved.length] =
                Arrays.stream(alpha).map(factor -> factor * factor).toArray();
        return new Gains(rows);
    }

    /** The weighted mean of the gains at the solver's headings. */
    static Gains blend(double[] weights, Gains[] atHeadings) {
        double[][] rows = new double[atHeadings[0].rows.length][];
        for (int h = 0; h < weights.length; h++) {
            if (weights[h] == 1) {
                return atHeadings[h];
            }
            for (int f = 0; weights[h] > 0 && f < rows.length; f++) {
                if (rows[f] == null) {
                    rows[f] = new double[atHeadings[h].rows[f].length];
                }
                Vectors.addScaled(weights[h], atHeadings[h].rows[f], rows[f]);
            }
        }
        return new Gains(rows);
    }

    /** At the points with these indices alone. */
    Gains only(int[] points) {
        double[][] kept = new double[rows.length][points.length];
        for (int f = 0; f < rows.length; f++) {
            for (int p = 0; p < points.length; p++) {
                kept[f][p] = rows[f][points[p]];
            }
        }
        return new Gains(kept);
    }

    /** At the solver's frequency and the point with these indices; one past the last frequency gives α². */
    public double at(int frequency, int point) {
        return rows[frequency][point];
    }
}
