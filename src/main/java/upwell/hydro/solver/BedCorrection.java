package upwell.hydro.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import upwell.Parallel;
import upwell.Physics;
import upwell.stats.GaussRule;
import upwell.stats.Vectors;

/**
 * What a sea bed adds at one frequency to the waves of a source in deep water, besides the source's image in the bed:
 * T₊(R, -(z + ζ)) + T₋(R, |z - ζ|). Both are smooth integrals over the wave number k, and are tabulated.
 * docs/solver.md has the formulas.
 */
final class BedCorrection {
    /** Nodes of a table in the shortest length over which it varies. */
    private static final int NODES_PER_LENGTH = 30;

    /** The integrands are followed until they have decayed by this power of e. */
    private static final double DECAY = 16;

    /** Poles further out than this power of e add nothing. */
    private static final double FURTHEST_POLE = 24;

    private static final GaussRule RULE = GaussRule.legendre(8);

    /**
     * A term of the sum over k: a node of the quadrature, or a pole.
     *
     * @param surface the factor of exp(k(z + ζ)), or its residue at a pole
     * @param bed the same for the three exponentials that the bed reflects
     * @param real the real part of the term's weight
     * @param imaginary its imaginary part, which only a pole has
     */
    private record Term(double k, double surface, double bed, double real, double imaginary) {}

    /** Each table gives the value, ∂/∂R and the derivative by its second argument. */
    final BilinearTable sum;

    final BilinearTable difference;

    private final double depth;
    private final double deepWaveNumber;

    /** In water of this depth, for distances R up to the reach and points down to the draught, all in m. */
    BedCorrection(double omega, double depth, double reach, double draught) {
        this.depth = depth;
        deepWaveNumber = omega * omega / Physics.GRAVITY;
        double k0 = Physics.waveNumber(omega, depth);
        double path = 2 * depth - draught;
        // The part that oscillates as k₀R fades as exp(-k₀ path), and can then be sampled more coarsely.
        double spacing = Math.min(depth, FastMath.exp(k0 * path / 4) / k0) / NODES_PER_LENGTH;
        sum = new BilinearTable(spacing, reach, 2 * draught);
        difference = new BilinearTable(spacing, reach, draught);
        Bessel bessel = new Bessel();
        double[] j0 = new double[sum.columns()];
        double[] j0Slope = new double[j0.length];
        for (Term term : terms(k0, path, reach)) {
            Parallel.stopIfCancelled();
            for (int r = 0; r < j0.length; r++) {
                bessel.at(term.k * r * spacing);
                j0[r] = bessel.j0;
                j0Slope[r] = -term.k * bessel.j1;
            }
            double k = term.k;
            add(
                    sum,
                    term,
                    j0,
                    j0Slope,
                    v -> term.surface * FastMath.exp(-k * v),
                    v -> term.bed * FastMath.exp(k * (v - 4 * depth)));
            add(
                    difference,
                    term,
                    j0,
                    j0Slope,
                    u -> term.bed * FastMath.exp(-k * (u + 2 * depth)),
                    u -> term.bed * FastMath.exp(k * (u - 2 * depth)));
        }
        sum.finish();
        difference.finish();
    }

    /** Adds J₀(kR) times two exponentials of the table's second argument, one falling and one rising. */
    private static void add(
            BilinearTable table,
            Term term,
            double[] j0,
            double[] j0Slope,
            DoubleUnaryOperator falling,
            DoubleUnaryOperator rising) {
        for (int row = 0; row < table.rows(); row++) {
            double down = falling.applyAsDouble(row * table.spacing);
            double up = rising.applyAsDouble(row * table.spacing);
            for (int part = 0; part < (term.imaginary == 0 ? 1 : 2); part++) {
                double weight = part == 0 ? term.real : term.imaginary;
                Vectors.addScaled(weight * (down + up), j0, table.row(row, BilinearTable.VALUE + part));
                Vectors.addScaled(weight * (down + up), j0Slope, table.row(row, BilinearTable.RADIAL + part));
                Vectors.addScaled(weight * term.k * (up - down), j0, table.row(row, BilinearTable.VERTICAL + part));
            }
        }
    }

    private List<Term> terms(double k0, double path, double reach) {
        double deep = deepWaveNumber;
        boolean poles = k0 * path <= FURTHEST_POLE;
        double end = poles ? Math.max(DECAY / path, 1.5 * k0) : DECAY / path;
        double longest = Math.min(Math.min(1 / depth, 3 / reach), 2 * k0);
        TreeSet<Double> edges = new TreeSet<>(List.of(end));
        if (poles) {
            edges.add(deep);
            if (k0 - deep > 1e-4 * Math.min(longest, deep)) {
                edges.add(k0);
            }
        }
        List<Term> terms = new ArrayList<>();
        double start = 0;
        for (double edge : edges) {
            int pieces = (int) Math.ceil((edge - start) / longest);
            double width = (edge - start) / pieces;
            for (int piece = 0; piece < pieces; piece++) {
                for (int n = 0; n < RULE.size(); n++) {
                    terms.add(regular(start + width * (piece + RULE.node(n)), width * RULE.weight(n)));
                }
            }
            start = edge;
        }
        if (poles) {
            double residue = (k0 + deep) / (1 + (2 * depth * (k0 + deep) - 1) * FastMath.exp(-2 * k0 * depth));
            terms.addAll(List.of(
                    new Term(k0, residue, residue, missedPrincipalValue(k0, end, terms), -Math.PI),
                    new Term(deep, -2 * deep, 0, missedPrincipalValue(deep, end, terms), -Math.PI)));
        }
        return terms;
    }

    private Term regular(double k, double width) {
        double reflected = (k + deepWaveNumber) * FastMath.exp(-2 * k * depth);
        double bed = (k + deepWaveNumber) / (k - deepWaveNumber - reflected);
        return new Term(k, bed * reflected / (k - deepWaveNumber), bed, width, 0);
    }

    /** What the regular terms miss of the principal value of ∫ dk / (k - pole) from 0 to the end. */
    private static double missedPrincipalValue(double pole, double end, List<Term> regular) {
        double missed = FastMath.log((end - pole) / pole);
        for (Term term : regular) {
            missed -= term.real / (term.k - pole);
        }
        return missed;
    }
}
