package upwell.hydro.body;

import static upwell.hydro.solver.WaveLoads.MODES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import upwell.UpwellException;
import upwell.hydro.mesh.Xyz;

/**
 * The undamped free oscillations of a hull, with the modes coupled: a spar pitches about a point far below the origin.
 * They are the roots of ω² μ(ω) = 1, where μ is an eigenvalue of C⁻¹(M + A(ω)). Written this way round it holds also
 * where the added mass is negative, as beside a moonpool's resonance, and one mode may then have several roots.
 */
final class NaturalModes {
    /** Couplings weaker than this are a mesh's noise. Where roll and pitch share a period, they would mix the two. */
    private static final double NOISE = 0.003;

    private static final int MOST_STEPS = 1000;

    /**
     * @param shape the motions about the origin, scaled so that xᵀCx = 1
     * @param energy the share of that which each mode stores
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Oscillation(double omega, double[] shape, double[] energy) {
        Mode mode() {
            return Arrays.stream(Mode.values())
                    .max(Comparator.comparingDouble(mode -> energy[mode.index]))
                    .orElseThrow();
        }
    }

    private final RigidBody body;
    private final LoadCurves curves;
    private final double[][] stiffness;

    /** The modes that move and have stiffness. */
    private final int[] sprung;

    private final List<Oscillation> all = new ArrayList<>();

    NaturalModes(RigidBody body, LoadCurves curves) {
        this.body = body;
        this.curves = curves;
        stiffness = body.centred(body.stiffness);
        sprung = Arrays.stream(Mode.values())
                .filter(mode -> !body.holds(mode) && stiffness[mode.index][mode.index] > 0)
                .mapToInt(mode -> mode.index)
                .toArray();
        if (sprung.length > 0) {
            findRoots(inverseRoot());
        }
        all.sort(Comparator.comparingDouble(Oscillation::omega));
    }

    /** From the longest period down. */
    List<Oscillation> all() {
        return all;
    }

    /** The slowest in which this mode stores most of the energy, or else that in which it stores most. */
    Optional<Oscillation> of(Mode mode) {
        return all.stream()
                .filter(one -> one.energy()[mode.index] > 0)
                .max(Comparator.comparingDouble(one -> Math.min(0.5, one.energy()[mode.index])));
    }

    /** L⁻¹, where the stiffness of the sprung modes is L Lᵀ. */
    private RealMatrix inverseRoot() {
        try {
            RealMatrix c = sprungPart(stiffness);
            CholeskyDecomposition factors = new CholeskyDecomposition(c, 1e-9, 0);
            return factors.getLT().multiply(factors.getSolver().getInverse());
        } catch (NonPositiveDefiniteMatrixException e) {
            throw new UpwellException(
                    "the springs push the hull away from its position, so it has no equilibrium. "
                            + "Check the signs of the stiffness matrix",
                    e);
        }
    }

    private void findRoots(RealMatrix inverseRoot) {
        List<Double> omegas = curves.omegas();
        double[][] mu = new double[omegas.size()][];
        Arrays.setAll(mu, f -> eigen(inverseRoot, omegas.get(f)).getRealEigenvalues());
        int last = mu.length - 1;
        for (int k = 0; k < sprung.length; k++) {
            if (omegas.get(0) * omegas.get(0) * mu[0][k] >= 1) {
                add(inverseRoot, k, 1 / Math.sqrt(mu[0][k]));
            }
            for (int f = 0; f < last; f++) {
                double low = omegas.get(f);
                double high = omegas.get(f + 1);
                // Where the product falls through 1, the added mass passes a pole: the hull is then held, not free.
                if (low * low * mu[f][k] < 1 && high * high * mu[f + 1][k] >= 1) {
                    add(inverseRoot, k, root(inverseRoot, k, low, high));
                }
            }
            if (mu[last][k] > 0 && omegas.get(last) * omegas.get(last) * mu[last][k] < 1) {
                add(inverseRoot, k, 1 / Math.sqrt(mu[last][k]));
            }
        }
    }

    private double root(RealMatrix inverseRoot, int k, double low, double high) {
        return new BrentSolver(1e-9)
                .solve(
                        MOST_STEPS,
                        omega -> omega * omega * eigen(inverseRoot, omega).getRealEigenvalue(k) - 1,
                        low,
                        high);
    }

    private void add(RealMatrix inverseRoot, int k, double omega) {
        double[] part = inverseRoot.preMultiply(
                eigen(inverseRoot, omega).getEigenvector(k).toArray());
        double[] x = new double[MODES];
        for (int i = 0; i < sprung.length; i++) {
            x[sprung[i]] = part[i];
        }
        double[] energy = new double[MODES];
        for (int i : sprung) {
            for (int j : sprung) {
                energy[i] += x[i] * stiffness[i][j] * x[j];
            }
        }
        followFreely(x, omega);
        Xyz centre = body.hydrostatics().centreOfFlotation();
        x[2] -= x[3] * centre.y() - x[4] * centre.x();
        all.add(new Oscillation(omega, x, energy));
    }

    /** A mode without stiffness moves so that it feels no force. This undoes the condensing, last mode first. */
    private void followFreely(double[] x, double omega) {
        List<double[][]> masses = masses(omega);
        List<Mode> free = free();
        for (int f = free.size() - 1; f >= 0; f--) {
            int mode = free.get(f).index;
            double[] row = masses.get(f)[mode];
            double force = 0;
            for (int j = 0; j < MODES; j++) {
                force += row[j] * x[j];
            }
            x[mode] = row[mode] == 0 ? 0 : -force / row[mode];
        }
    }

    /** M + A about the centre of flotation, and then with one more of the free modes condensed each time. */
    private List<double[][]> masses(double omega) {
        double[][] mass = body.centred(Matrices.plus(body.inertia, curves.addedMass(omega)));
        List<double[][]> masses = new ArrayList<>();
        masses.add(mass);
        for (Mode mode : free()) {
            mass = Matrices.condensed(mass, mode.index);
            masses.add(mass);
        }
        return masses;
    }

    private List<Mode> free() {
        List<Mode> free = new ArrayList<>();
        for (Mode mode : Mode.values()) {
            if (!body.holds(mode) && Arrays.binarySearch(sprung, mode.index) < 0) {
                free.add(mode);
            }
        }
        return free;
    }

    private EigenDecomposition eigen(RealMatrix inverseRoot, double omega) {
        List<double[][]> masses = masses(omega);
        double[][] a = inverseRoot
                .multiply(sprungPart(masses.get(masses.size() - 1)))
                .multiply(inverseRoot.transpose())
                .getData();
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < i; j++) {
                a[i][j] = Math.abs(a[i][j]) < NOISE * Math.sqrt(Math.abs(a[i][i] * a[j][j])) ? 0 : a[i][j];
                a[j][i] = a[i][j];
            }
        }
        return new EigenDecomposition(new Array2DRowRealMatrix(a, false));
    }

    private RealMatrix sprungPart(double[][] matrix) {
        return new Array2DRowRealMatrix(Matrices.symmetricPart(matrix), false).getSubMatrix(sprung, sprung);
    }
}
