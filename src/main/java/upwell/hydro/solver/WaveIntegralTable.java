package upwell.hydro.solver;

import org.apache.commons.math3.util.FastMath;
import upwell.stats.GaussRule;

/**
 * Tabulates the regular part of the {@link WaveIntegral}, W = F + exp(-Y) [ln(ρ + Y) + ρ] with ρ = √(X² + Y²), and its
 * derivative by X. F obeys ∂F/∂Y = -F - 1/ρ, so each column starts from elementary integrals on the surface and marches
 * down.
 */
final class WaveIntegralTable {
    /** The table covers X and Y from 0 to this. */
    static final double END = 20;

    /** The nodes lie this far apart in √X and √Y. */
    static final double STEP = 0.0225;

    static final int NODES = 203;

    /** W and ∂W/∂X in turn, by X and then by Y. */
    static final float[] VALUES = tabulate();

    /** Stands for X = 0, where the integrals diverge though W does not. */
    private static final double AXIS = 1e-6;

    private static final double LONGEST_PIECE = 0.5;

    private final GaussRule rule;
    private final double x;
    private double value;
    private double slope;

    private WaveIntegralTable(GaussRule rule, double x) {
        this.rule = rule;
        this.x = x;
    }

    private static float[] tabulate() {
        float[] values = new float[2 * NODES * NODES];
        GaussRule rule = GaussRule.legendre(6);
        for (int i = 0; i < NODES; i++) {
            double x = Math.max(AXIS, coordinate(i));
            WaveIntegralTable column = new WaveIntegralTable(rule, x);
            column.startOnSurface();
            for (int j = 0; j < NODES; j++) {
                double y = coordinate(j);
                if (j > 0) {
                    column.descend(coordinate(j - 1), y);
                }
                double rho = Math.sqrt(x * x + y * y);
                double decay = FastMath.exp(-y);
                int at = 2 * (i * NODES + j);
                values[at] = (float) (column.value + decay * (FastMath.log(rho + y) + rho));
                values[at + 1] = i == 0 ? 0 : (float) (column.slope + decay * x / rho * (1 / (rho + y) + 1));
            }
        }
        return values;
    }

    private static double coordinate(int node) {
        return node * STEP * node * STEP;
    }

    /** F(X, 0) = ∫ exp(-X sinh s) ds from 0 to ∞, less 2 ∫ sin(X cos θ) dθ from 0 to π/2. */
    private void startOnSurface() {
        int pieces = 64;
        double reach = FastMath.asinh(40 / x);
        for (int piece = 0; piece < pieces; piece++) {
            for (int n = 0; n < rule.size(); n++) {
                double share = (piece + rule.node(n)) / pieces;
                double weight = rule.weight(n) / pieces;
                double sinh = FastMath.sinh(share * reach);
                double decaying = reach * FastMath.exp(-x * sinh);
                double cos = FastMath.cos(share * Math.PI / 2);
                value += weight * (decaying - Math.PI * FastMath.sin(x * cos));
                slope -= weight * (decaying * sinh + Math.PI * cos * FastMath.cos(x * cos));
            }
        }
    }

    /** Integrates over s, where Y = X sinh s. */
    private void descend(double upper, double lower) {
        double from = FastMath.asinh(upper / x);
        double length = FastMath.asinh(lower / x) - from;
        int pieces = (int) Math.ceil(length / LONGEST_PIECE);
        double decay = FastMath.exp(upper - lower);
        value *= decay;
        slope *= decay;
        for (int piece = 0; piece < pieces; piece++) {
            for (int n = 0; n < rule.size(); n++) {
                double growth = FastMath.exp(from + length * (piece + rule.node(n)) / pieces);
                double sinh = (growth - 1 / growth) / 2;
                double term = rule.weight(n) * length / pieces * FastMath.exp(x * sinh - lower);
                value -= term;
                slope += term / (x * (1 + sinh * sinh));
            }
        }
    }
}
