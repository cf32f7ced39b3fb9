package upwell.hydro.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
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
    private static final int NODES_PER_LENGTH = 36;

    /** The integrands are followed until they have decayed by this power of e. */
    private static final double DECAY = 16;

    /** Poles further out than this power of e add nothing. */
    private static final double FURTHEST_POLE = 24;

    /** Their Bessel functions stay in the processor's cache together. */
    private static final int TERMS_AT_ONCE = 16;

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
        // The part that oscillates as k₀R fades as exp(-k₀ path), and once it is small can be sampled more coarsely.
        double spacing = Math.min(depth, FastMath.exp(Math.max(0, k0 * path / 4 - 1)) / k0) / NODES_PER_LENGTH;
        sum = new BilinearTable(spacing, reach, 2 * draught);
        difference = new BilinearTable(spacing, reach, draught);
        List<Term> terms = terms(k0, path, reach);
        for (int first = 0; first < terms.size(); first += TERMS_AT_ONCE) {
            Parallel.stopIfCancelled();
            add(terms.subList(first, Math.min(terms.size(), first + TERMS_AT_ONCE)));
        }
        sum.finish();
        difference.finish();
    }

    private void add(List<Term> terms) {
        Bessel bessel = new Bessel();
        double[][] j0 = new double[terms.size()][sum.columns()];
        double[][] j0Slope = new double[terms.size()][sum.columns()];
        for (int t = 0; t < j0.length; t++) {
            double k = terms.get(t).k;
            for (int r = 0; r < sum.columns(); r++) {
                bessel.at(k * r * sum.spacing);
                j0[t][r] = bessel.j0;
                j0Slope[t][r] = -k * bessel.j1;
            }
        }
        add(sum, terms, j0, j0Slope, term -> term.surface, term -> term.bed * FastMath.exp(-4 * term.k * depth));
        ToDoubleFunction<Term> reflected = term -> term.bed * FastMath.exp(-2 * term.k * depth);
        add(difference, terms, j0, j0Slope, reflected, reflected);
    }

    /** Adds J₀(kR) [falling exp(-ks) + rising exp(ks)] for each term, where s is the table's vertical distance. */
    private static void add(
            BilinearTable table,
            List<Term> terms,
            double[][] j0,
            double[][] j0Slope,
            ToDoubleFunction<Term> falling,
            ToDoubleFunction<Term> rising) {
        double[] down = Vectors.values(terms, falling);
        double[] up = Vectors.values(terms, rising);
        double[] growth = Vectors.values(terms, term -> FastMath.exp(term.k * table.spacing));
        int parts = terms.stream().anyMatch(term -> term.imaginary != 0) ? 2 : 1;
        double[][] values = new double[parts][terms.size()];
        double[][] slopes = new double[parts][terms.size()];
        for (int row = 0; row < table.rows(); row++) {
            for (int t = 0; t < down.length; t++) {
                Term term = terms.get(t);
                for (int part = 0; part < parts; part++) {
                    double weight = part == 0 ? term.real : term.imaginary;
                    values[part][t] = weight * (down[t] + up[t]);
                    slopes[part][t] = weight * term.k * (up[t] - down[t]);
                }
                down[t] /= growth[t];
                up[t] *= growth[t];
            }
            Vectors.addProduct(values, j0, table.row(row, BilinearTable.VALUE, parts));
            Vectors.addProduct(values, j0Slope, table.row(row, BilinearTable.RADIAL, parts));
            Vectors.addProduct(slopes, j0, table.row(row, BilinearTable.VERTICAL, parts));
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
