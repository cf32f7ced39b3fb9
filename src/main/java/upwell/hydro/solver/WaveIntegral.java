package upwell.hydro.solver;

import static upwell.hydro.solver.WaveIntegralTable.END;
import static upwell.hydro.solver.WaveIntegralTable.NODES;
import static upwell.hydro.solver.WaveIntegralTable.STEP;
import static upwell.hydro.solver.WaveIntegralTable.VALUES;

import org.apache.commons.math3.util.FastMath;

/**
 * The integral behind the waves of a source in deep water: F(X, Y), the principal value of ∫ exp(-tY) J₀(tX) / (t - 1) dt
 * from 0 to ∞. An instance holds its last values, so each thread needs its own.
 */
final class WaveIntegral {
    /** F is infinite at X = Y = 0. No integral uses a value nearer than this. */
    private static final double NEAREST = 1e-9;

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
            value -= decay * (FastMath.log(rho + y) + rho);
            slope -= decay * x * (1 + rho + y) / (rho * (rho + y));
        }
    }

    /** Lagrange's cubic through 4 by 4 nodes. The arguments count nodes. */
    private void interpolate(double across, double down) {
        int column = Math.max(0, (int) across - 1);
        int row = Math.max(0, (int) down - 1);
        double s = across - column;
        double t = down - row;
        double t0 = weight0(t);
        double t1 = weight1(t);
        double t2 = weight1(3 - t);
        double t3 = weight0(3 - t);
        double s0 = weight0(s);
        double s1 = weight1(s);
        double s2 = weight1(3 - s);
        double s3 = weight0(3 - s);
        int at = 2 * (column * NODES + row);
        value = s0 * along(at, t0, t1, t2, t3)
                + s1 * along(at + 2 * NODES, t0, t1, t2, t3)
                + s2 * along(at + 4 * NODES, t0, t1, t2, t3)
                + s3 * along(at + 6 * NODES, t0, t1, t2, t3);
        slope = s0 * along(at + 1, t0, t1, t2, t3)
                + s1 * along(at + 1 + 2 * NODES, t0, t1, t2, t3)
                + s2 * along(at + 1 + 4 * NODES, t0, t1, t2, t3)
                + s3 * along(at + 1 + 6 * NODES, t0, t1, t2, t3);
    }

    private static double weight0(double t) {
        return (1 - t) * (2 - t) * (3 - t) * (1.0 / 6);
    }

    private static double weight1(double t) {
        return t * (2 - t) * (3 - t) * 0.5;
    }

    private static double along(int at, double t0, double t1, double t2, double t3) {
        return t0 * VALUES[at] + t1 * VALUES[at + 2] + t2 * VALUES[at + 4] + t3 * VALUES[at + 6];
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
            double next = ((2 * n + 1) * cos * legendre - n * before) / (n + 1);
            nextDerivative = (n + 2) * next + cos * nextDerivative;
            before = legendre;
            legendre = next;
            factor *= (n + 1) * inverse;
        }
        value = -Math.PI * decay * bessel.y0 - sum;
        slope = Math.PI * decay * bessel.y1 + x * inverse * inverse * derivatives;
    }
}
