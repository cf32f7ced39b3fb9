package upwell.hydro;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import upwell.Angles;
import upwell.Assumption;
import upwell.Notice;
import upwell.Provenance;
import upwell.hydro.body.Hydrostatics;
import upwell.hydro.body.Mode;
import upwell.hydro.body.MotionEquation;
import upwell.hydro.body.Resonance;
import upwell.hydro.body.RigidBody;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Waterline;
import upwell.hydro.mesh.Xyz;
import upwell.hydro.solver.MeshError;
import upwell.hydro.solver.WaveLoads;
import upwell.platform.FieldPoint;
import upwell.platform.Platform;
import upwell.platform.PlatformHull;
import upwell.platform.TransferFunctions;

/** All that is known of a hull in waves, in SI units and in the convention of {@link TransferFunctions}. Immutable. */
public final class SolvedHull implements PlatformHull.Solution {
    private final HullProblem problem;
    private final Mesh mesh;
    private final List<WaveLoads> loads;
    private final double[][][] motions;
    private final Map<Mode, Resonance> natural;
    private final MeshError meshError;
    private final TransferFunctions functions;

    SolvedHull(
            HullProblem problem,
            Mesh mesh,
            double[] headings,
            HullResponse response,
            Optional<MotionEquation> equation,
            MeshError meshError,
            List<Notice> notices) {
        this.problem = problem;
        this.mesh = mesh;
        this.meshError = meshError;
        loads = List.copyOf(response.loads);
        motions = response.motions;
        natural = equation.map(MotionEquation::natural).orElse(Map.of());
        Provenance shape = problem.wetted.provenance();
        TransferFunctions all = response.functions(
                        headings,
                        problem.points,
                        new Provenance(shape.format(), problem.files, shape.conventions(), notices))
                .withWaterplane(waterline().waterplane());
        functions = problem.fixed || equation.isPresent() ? all : all.withUnknownMotions();
    }

    /**
     * The hull of a platform that an analysis has used, such as that of a named result's study. It never solves: for
     * that, see {@link Hull#solve}.
     */
    public static Optional<SolvedHull> of(Platform platform) {
        return platform.solution().map(SolvedHull.class::cast);
    }

    /** With the lid that it was solved with, if any. */
    public Mesh mesh() {
        return mesh;
    }

    public Waterline waterline() {
        return problem.wetted.waterline();
    }

    /** In m; infinite for deep water. */
    public double depth() {
        return problem.wetted.depth();
    }

    /** Empty for a hull on the sea bed. */
    public Optional<Hydrostatics> hydrostatics() {
        return problem.wetted.hydrostatics();
    }

    /** Its mass, centre of gravity, GM and pretension. Empty unless it {@link #moves}. */
    public Optional<RigidBody> body() {
        return problem.moving;
    }

    /** The restoring matrix of the water and of any weight, without springs. Empty for a hull on the sea bed. */
    public Optional<double[][]> restoring() {
        return hydrostatics()
                .map(water -> problem.body
                        .map(body -> water.stiffness(body.kg(), body.cog()))
                        .orElseGet(() -> water.stiffness(0, Xyz.ZERO)));
    }

    /** Whether it is held still, by the word 'fixed' or by the sea bed. */
    public boolean isFixed() {
        return problem.fixed;
    }

    /** False if it is fixed, and if it floats without a mass: its elevations are then those of the hull held still. */
    public boolean moves() {
        return problem.moving.isPresent();
    }

    /** For each mode that moves and has stiffness, in the order of the modes. */
    public Map<Mode, Resonance> naturalPeriods() {
        return natural;
    }

    /** What the study gave, in its order. The hull may have more headings, and more points after the given ones. */
    public DiffractionChoices choices() {
        return problem.choices;
    }

    /** In rad/s, rising. */
    public double[] omegas() {
        return functions.omegas();
    }

    /** Directions of travel in degrees anticlockwise from the bow, rising within [0, 360). */
    public double[] headings() {
        return functions.headings();
    }

    /** The index of the heading that is nearest to one in degrees, such as a given -90. */
    public int headingIndex(double degrees) {
        double[] headings = headings();
        int nearest = 0;
        for (int h = 1; h < headings.length; h++) {
            nearest = Angles.between(headings[h], degrees) < Angles.between(headings[nearest], degrees) ? h : nearest;
        }
        return nearest;
    }

    public List<FieldPoint> points() {
        return problem.points;
    }

    /** At each frequency. */
    public List<WaveLoads> loads() {
        return loads;
    }

    /** About the origin in m/m or rad/m, at the heading and frequency with these indices. 0 unless it {@link #moves}. */
    public Complex motion(Mode mode, int heading, int frequency) {
        double[] all = motions[frequency][heading];
        return new Complex(all[2 * mode.index], all[2 * mode.index + 1]);
    }

    /** The figures and the mesh, without the waves. */
    public HullParticulars particulars() {
        return HullParticulars.of(this, problem.wetted);
    }

    public MeshError meshError() {
        return meshError;
    }

    @Override
    public double errorShare() {
        return meshError.share();
    }

    @Override
    public TransferFunctions functions() {
        return functions;
    }

    @Override
    public PlatformHull.Support support() {
        return problem.support;
    }

    @Override
    public Map<String, String> settings() {
        return problem.settings();
    }

    @Override
    public List<Assumption> assumptions() {
        return HullDescription.assumptions(this);
    }
}
