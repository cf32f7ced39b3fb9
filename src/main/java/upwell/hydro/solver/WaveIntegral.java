package upwell.hydro.solver;

import static upwell.hydro.solver.WaveIntegralTable.END;
import static upwell.hydro.solver.WaveIntegralTable.NODES;
import static upwell.hydro.solver.WaveIntegralTable.STEP;
import static upwell.hydro.solver.WaveIntegralTable.VALUES;

/**
 * The integral behind the waves of a source in deep water: F(X, Y), the principal value of ∫ exp(-tY) J₀(tX) / (t - 1) dt
 * from 0 to ∞. An instance holds its last values, so each thread needs its own.
 */
final class WaveIntegral {
    /** F is infinite at X = Y = 0. No integral uses a value nearer than this. */
    private static final double NEAREST = 1e-9;

    /** 1 / (n + 1). */
    private static final double[] RECIPROCALS = {1, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5, 1.0 / 6};

    /** Those of the last X. */
    final Bessel bessel = new Bessel();

    double value;

    /** ∂F/∂X. */
    double slope;

    /** The caller gives exp(-Y), which it has for nothing. */
    void at(double x, double y, double decay) {
        bessel.at(x);
        double rho = Math.sqrt(x * x + y * y) + NEAREST;
        if (x > END || y > END) {
            farAway(x, y, 1 / rho, decay);
        } else {
            interpolate(Math.sqrt(x) * (1 / STEP), Math.sqrt(y) * (1 / STEP));
            value -= decay * (Logarithm.of(rho + y) + rho);
            slope -= decay * x * (1 + rho + y) / (rho * (rho + y));
        }
    }

    /** Lagrange's cubic through 4 by 4 nodes. The arguments count nodes. */
    private void interpolate(double across, double down) {
        int column = Math.max(0, (int) across - 1);
        int row = Math.max(0, (int) down - 1);
        float s = (float) (across - column);
        float t = (float) (down - row);
        float t0 = outerWeight(t);
        float t1 = innerWeight(t);
        float t2 = innerWeight(3 - t);
        float t3 = outerWeight(3 - t);
        float w = 0;
        float wSlope = 0;
        for (int c = 0; c < 4; c++) {
            float from = c < 2 ? s : 3 - s;
            float weight = c == 0 || c == 3 ? outerWeight(from) : innerWeight(from);
            int at = 2 * ((column + c) * NODES + row);
            w += weight * (t0 * VALUES[at] + t1 * VALUES[at + 2] + (t2 * VALUES[at + 4] + t3 * VALUES[at + 6]));
            wSlope +=
                    weight * (t0 * VALUES[at + 1] + t1 * VALUES[at + 3] + (t2 * VALUES[at + 5] + t3 * VALUES[at + 7]));
        }
        value = w;
        slope = wSlope;
    }

    /** Of node 0, among the nodes 0 to 3. */
    private static float outerWeight(float t) {
        return (1 - t) * (2 - t) * ((3 - t) * (1f / 6));
    }

    /** Of node 1. */
    private static float innerWeight(float t) {
        return t * (2 - t) * ((3 - t) * 0.5f);
    }

    /** F ≈ -π exp(-Y) Y₀(X) - Σ n! Pₙ(Y/ρ) / ρⁿ⁺¹, with Legendre's polynomials up to the fifth. */
    private void farAway(double x, double y, double inverse, double decay) {
        double cos = y * inverse;
        double before = 0;
        double legendre = 1;
        double nextDerivative = 1;
        double factor = inverse;
        double sum = 0;
        double derivatives = 0;
        for (int n = 0; n <= 5; n++) {
            sum += factor * legendre;
            derivatives += factor * nextDerivative;
            double next = ((2 * n + 1) * cos * legendre - n * before) * RECIPROCALS[n];
            nextDerivative = (n + 2) * next + cos * nextDerivative;
            before = legendre;
            legendre = next;
            factor *= (n + 1) * inverse;
        }
        value = -Math.PI * decay * bessel.y0 - sum;
        slope = Math.PI * decay * bessel.y1 + x * inverse * inverse * derivatives;
    }
}
