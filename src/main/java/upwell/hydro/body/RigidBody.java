package upwell.hydro.body;

import static upwell.hydro.solver.WaveLoads.MODES;

import java.util.Map;
import upwell.Physics;
import upwell.hydro.mesh.Xyz;

/** A floating hull with its mass, springs, tendons and linear damping, as matrices about the origin. */
public final class RigidBody {
    /** Heave springs of this share of the waterplane's stiffness are taut: the hull no longer follows the water. */
    private static final double TAUT = 0.1;

    private final Hydrostatics hydrostatics;
    private final BodyOptions options;
    private final Xyz cog;

    final double[][] inertia;
    final double[][] damping;

    /** Of all but the water and the weight. */
    final double[][] springs;

    /** Of all. */
    final double[][] stiffness;

    /** @param clearance from the keel to the sea bed, m; infinite in deep water */
    public RigidBody(Hydrostatics hydrostatics, BodyOptions options, double clearance) {
        this.hydrostatics = hydrostatics;
        this.options = options;
        MassSource mass = options.mass().orElseThrow().over(hydrostatics.centreOfBuoyancy());
        cog = mass.cog();
        inertia = mass.inertia(hydrostatics.displacement());
        damping = Matrices.plus(mass.addedDamping(), diagonal(options.damping()));
        springs = Matrices.plus(
                Matrices.plus(mass.addedStiffness(), diagonal(options.springs())),
                options.tendons()
                        .map(tendons -> tendons.stiffness(pretension(), clearance))
                        .orElseGet(Matrices::zero));
        stiffness = Matrices.plus(hydrostatics.stiffness(kg(), cog), springs);
    }

    public Hydrostatics hydrostatics() {
        return hydrostatics;
    }

    public BodyOptions options() {
        return options;
    }

    public double kg() {
        return inertia[2][2];
    }

    /** The centre of gravity, m. */
    public Xyz cog() {
        return cog;
    }

    /** False for a mass file that leaves the mass or the radii at 0, as one for added mass and wave forces may. */
    public boolean hasInertia() {
        double[][] aboutCog = Matrices.fromPoint(inertia, cog.times(-1));
        double least = 1e-6 * kg() * Math.cbrt(hydrostatics.volume() * hydrostatics.volume());
        return kg() > 0 && aboutCog[3][3] > least && aboutCog[4][4] > least;
    }

    /** Buoyancy less weight, N. */
    public double pretension() {
        return (hydrostatics.displacement() - kg()) * Physics.GRAVITY;
    }

    /** The metacentric height for roll or for pitch, without springs, m. */
    public double gm(Mode rotation) {
        return hydrostatics.metacentre(rotation) - cog.z() * kg() / hydrostatics.displacement();
    }

    /** Whether springs add to GM, or take from it. */
    public boolean hasTiltingSprings() {
        return springs[3][3] != 0 || springs[4][4] != 0;
    }

    /** Whether tendons hold it still in this mode. */
    public boolean holds(Mode mode) {
        return options.tendons().isPresent() && mode.isVertical();
    }

    /** Whether tendons or taut springs tie it down, so that it does not rise with the water. */
    public boolean isTethered() {
        return options.tendons().isPresent()
                || springs[2][2] > TAUT * Physics.WATER_WEIGHT * hydrostatics.waterplaneArea();
    }

    /** The symmetric part of a matrix, with heave taken at the centre of flotation, where it does not tilt the hull. */
    double[][] centred(double[][] matrix) {
        return Matrices.fromHeaveAt(
                Matrices.symmetricPart(matrix), hydrostatics.centreOfFlotation().times(-1));
    }

    private static double[][] diagonal(Map<Mode, Double> values) {
        double[] all = new double[MODES];
        values.forEach((mode, value) -> all[mode.index] = value);
        return Matrices.diagonal(all);
    }
}
