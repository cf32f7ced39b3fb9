package upwell.hydro.body;

import java.util.ArrayList;
import java.util.List;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.Numbers;
import upwell.Physics;
import upwell.UpwellException;
import upwell.hydro.mesh.Xyz;

/** Checks that a hull floats upright at the draught of its mesh, since the motions are about that position. */
public final class Equilibrium {
    // As shares of the displacement: what rounding explains, what a coarse mesh does, and what mooring lines pull.
    private static final double ROUNDING = 0.002;
    private static final double MESH = 0.02;
    private static final double MOORING = 0.1;

    /** Of the displacement. No tension-leg hull is lighter, so a lower mass was given in tonnes. */
    private static final double LIGHTEST = 0.02;

    // In degrees.
    private static final double NOTICEABLE_TILT = 0.1;
    private static final double LARGEST_TILT = 0.5;

    private final RigidBody body;
    private final Hydrostatics water;
    private final List<Notice> notices = new ArrayList<>();

    private Equilibrium(RigidBody body) {
        this.body = body;
        water = body.hydrostatics();
    }

    /** Refuses a hull that would sink, rise, heel or capsize, and tells of one that would do so a little. */
    public static List<Notice> require(RigidBody body) {
        Equilibrium equilibrium = new Equilibrium(body);
        equilibrium.requireWeight();
        if (body.options().tendons().isEmpty()) {
            double[][] tilting = equilibrium.tiltingStiffness();
            equilibrium.requireStable(tilting);
            equilibrium.requireUpright(tilting);
        }
        return equilibrium.notices;
    }

    /** For a message: "38,274 t", or "1,610 kg" for a model. */
    public static String weight(double kg) {
        double shown = kg < 1e5 ? kg : kg / 1000;
        return Numbers.grouped(shown < 1000 ? Double.parseDouble(Numbers.significant(shown, 4)) : Math.rint(shown))
                + (kg < 1e5 ? " kg" : " t");
    }

    private void requireWeight() {
        double lack = 1 - body.kg() / water.displacement();
        String both = "mass is " + weight(body.kg()) + " and the hull displaces " + weight(water.displacement());
        if (1 - lack < LIGHTEST) {
            throw new UpwellException("the " + both + ", so it does not float at this draught", "Give the mass in kg");
        }
        if (body.options().tendons().isPresent() && lack < ROUNDING) {
            throw new UpwellException(
                    "the " + both + ", so the tendons have no pretension",
                    "State the mass in kg first, as in: mass 30e6, cog: [0, 0, 10], gyration: [30, 30, 35]");
        }
        if (Math.abs(lack) <= ROUNDING || body.options().tendons().isPresent()) {
            return;
        }
        if (body.isTethered() || (lack > 0 && lack <= MOORING && body.springs[2][2] > 0)) {
            notices.add(Notice.note(
                    NoticeKind.MASS_AGAINST_DISPLACEMENT,
                    "The " + both + ". The spring in heave is taken to carry the difference."));
        } else if (Math.abs(lack) <= MESH) {
            notices.add(Notice.note(
                    NoticeKind.MASS_AGAINST_DISPLACEMENT,
                    "The " + both + ". Floating freely it would " + settling() + ", which is not applied."));
        } else {
            throw new UpwellException(
                    "the " + both + ", so it does not float at this draught but would " + settling(),
                    "Change the draught, or leave the kg out to take the displaced mass"
                            + (lack > 0 ? ". If it is tied down, state 'tendons', or 'springs' in heave" : ""));
        }
    }

    private String settling() {
        double lack = water.displacement() - body.kg();
        String way = lack > 0 ? "rise" : "sink";
        return water.waterplaneArea() == 0
                ? way
                : way + " about "
                        + Numbers.significant(Math.abs(lack) / Physics.WATER_DENSITY / water.waterplaneArea(), 2)
                        + " m";
    }

    /** In roll and pitch, with the hull free to shift and sink as it tilts. */
    private double[][] tiltingStiffness() {
        double[][] stiffness = Matrices.symmetricPart(body.stiffness);
        for (Mode mode : List.of(Mode.SURGE, Mode.SWAY, Mode.HEAVE)) {
            stiffness = Matrices.condensed(stiffness, mode.index);
        }
        return stiffness;
    }

    private void requireStable(double[][] c) {
        double least = (c[3][3] + c[4][4]) / 2 - StrictMath.hypot((c[3][3] - c[4][4]) / 2, c[3][4]);
        double gm = least / (water.displacement() * Physics.GRAVITY);
        if (gm > 1e-9 * Math.cbrt(water.volume())) {
            return;
        }
        String axis = Math.min(c[3][3], c[4][4]) > 0 ? "about a diagonal" : c[3][3] <= c[4][4] ? "in roll" : "in pitch";
        double highest = body.cog().z() + gm * water.displacement() / body.kg();
        throw new UpwellException(
                "the hull has a negative GM of " + Numbers.significant(gm, 3) + " m " + axis
                        + (body.hasTiltingSprings() ? ", springs included," : ",") + " and would capsize",
                "Its centre of gravity must lie below z = " + Numbers.significant(highest, 3)
                        + " m. 'cog' is measured up from still water, not from the keel");
    }

    private void requireUpright(double[][] c) {
        Xyz buoyancy = water.centreOfBuoyancy();
        Xyz arm = body.cog().minus(buoyancy).times(body.kg() * Physics.GRAVITY);
        double determinant = c[3][3] * c[4][4] - c[3][4] * c[3][4];
        double roll = (-arm.y() * c[4][4] - arm.x() * c[3][4]) / determinant;
        double pitch = (arm.x() * c[3][3] + arm.y() * c[3][4]) / determinant;
        double degrees = Math.toDegrees(StrictMath.atan(StrictMath.hypot(roll, pitch)));
        String finding = "centre of gravity at " + plan(body.cog()) + " is not over the centre of buoyancy at "
                + plan(buoyancy) + ", so the hull would tilt by about " + Numbers.significant(degrees, 2) + "°";
        if (degrees > LARGEST_TILT) {
            throw new UpwellException("the " + finding, "Move 'cog' there, and state a mean tilt with 'inclination'");
        }
        if (degrees > NOTICEABLE_TILT) {
            notices.add(Notice.warning(
                    NoticeKind.OFF_CENTRE_WEIGHT,
                    "The " + finding + ". That tilt is not added: state it with 'inclination', or move 'cog'."));
        }
    }

    private static String plan(Xyz place) {
        return "(x " + Numbers.fixed(place.x(), 3) + ", y " + Numbers.fixed(place.y(), 3) + ")";
    }
}
