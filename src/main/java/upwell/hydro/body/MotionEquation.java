package upwell.hydro.body;

import static upwell.hydro.solver.WaveLoads.MODES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.hydro.body.NaturalModes.Oscillation;
import upwell.hydro.solver.WaveLoads;

/**
 * [−ω²(M + A) + iω(B + B_ext) + C] ξ = X, for the modes that no tendon holds. A share ζ of critical damping is
 * B_ext = 2ζC/ω at the mode's natural frequency, which is 2ζ√((M + A)C) for a mode that is not coupled. In heave it acts at
 * the centre of flotation, so that it does not depend on where the origin is.
 */
public final class MotionEquation {
    private final RigidBody body;
    private final double[][] damping;
    private final int[] moving;
    private final List<Resonance> resonances = new ArrayList<>();
    private final Map<Mode, Resonance> natural = new EnumMap<>(Mode.class);

    /** The curves give the natural frequencies. */
    public MotionEquation(RigidBody body, LoadCurves curves) {
        this.body = body;
        moving = Arrays.stream(Mode.values())
                .filter(mode -> !body.holds(mode))
                .mapToInt(mode -> mode.index)
                .toArray();
        NaturalModes modes = new NaturalModes(body, curves);
        damping = Matrices.plus(body.damping, critical(modes));
        for (Oscillation one : modes.all()) {
            resonances.add(resonance(one.mode(), one, curves));
        }
        for (Mode mode : Mode.values()) {
            modes.of(mode).ifPresent(one -> natural.put(mode, resonance(mode, one, curves)));
        }
    }

    /** All of them, from the longest period down. */
    public List<Resonance> resonances() {
        return Collections.unmodifiableList(resonances);
    }

    /** The natural oscillation of each mode that moves and has stiffness. */
    public Map<Mode, Resonance> natural() {
        return Collections.unmodifiableMap(natural);
    }

    /** As [heading][Re and Im of each mode in turn], about the origin, in m/m and rad/m. */
    public double[][] motions(WaveLoads loads) {
        double omega = loads.omega();
        int n = moving.length;
        double[][] system = new double[2 * n][2 * n];
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                int i = moving[row];
                int j = moving[column];
                double re = body.stiffness[i][j] - omega * omega * (body.inertia[i][j] + loads.addedMass()[i][j]);
                double im = omega * (damping[i][j] + loads.damping()[i][j]);
                system[row][column] = re;
                system[row][n + column] = -im;
                system[n + row][column] = im;
                system[n + row][n + column] = re;
            }
        }
        double[][] forces = new double[2 * n][loads.forces().length];
        for (int h = 0; h < loads.forces().length; h++) {
            for (int row = 0; row < n; row++) {
                Complex force = loads.forces()[h][moving[row]];
                forces[row][h] = force.getReal();
                forces[n + row][h] = force.getImaginary();
            }
        }
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(system, false), Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            throw new UpwellException("the motions have no solution at " + Numbers.significant(2 * Math.PI / omega, 3)
                    + " s, since a mode has no inertia, stiffness or damping. Check the mass matrix");
        }
        double[][] solution =
                solver.solve(new Array2DRowRealMatrix(forces, false)).getData();
        double[][] motions = new double[loads.forces().length][2 * MODES];
        for (int h = 0; h < motions.length; h++) {
            for (int row = 0; row < n; row++) {
                motions[h][2 * moving[row]] = solution[row][h];
                motions[h][2 * moving[row] + 1] = solution[n + row][h];
            }
        }
        return motions;
    }

    private double[][] critical(NaturalModes modes) {
        double[][] stiffness = body.centred(body.stiffness);
        double[] values = new double[MODES];
        body.options().critical().forEach((mode, share) -> {
            if (share > 0 && !body.holds(mode)) {
                Oscillation own = modes.of(mode)
                        .orElseThrow(() -> new UpwellException(
                                "the hull has no stiffness in " + mode + ", and so no critical damping",
                                "Add 'springs " + mode + ": ...', or give that damping in SI units"));
                values[mode.index] = 2 * share * stiffness[mode.index][mode.index] / own.omega();
            }
        });
        return Matrices.fromHeaveAt(
                Matrices.diagonal(values), body.hydrostatics().centreOfFlotation());
    }

    private Resonance resonance(Mode mode, Oscillation one, LoadCurves curves) {
        double omega = one.omega();
        return new Resonance(
                mode,
                omega,
                Math.max(0, omega / 2 * Matrices.quadratic(curves.damping(omega), one.shape())),
                omega / 2 * Matrices.quadratic(damping, one.shape()));
    }
}
