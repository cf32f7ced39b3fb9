package upwell.input.diffraction;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import upwell.Numbers;
import upwell.Physics;
import upwell.UpwellException;

/**
 * The water that a diffraction program computed with.
 *
 * @param depth m; infinite for deep water, and where the files do not say
 * @param gravity m/s²
 * @param depthStated false where the files do not say
 */
public record SolverWater(double depth, double gravity, boolean depthStated) {
    public static final SolverWater DEEP = new SolverWater(Double.NaN, Physics.GRAVITY);
    public static final double FOOT = 0.3048;

    private static final double[] METRES_PER_UNIT = {1, FOOT, 0.0254, 0.01, 0.001, 1000};

    /** Programs write a depth of zero or less for deep water. */
    public SolverWater {
        depth = depth > 0 ? Math.max(depth, 0.001) : Double.POSITIVE_INFINITY;
    }

    /** The depth is NaN where the files do not say. */
    public SolverWater(double depth, double gravity) {
        this(depth, gravity, !Double.isNaN(depth));
    }

    /** Metres per length unit of a file, which only its acceleration of gravity tells. */
    public static double lengthUnit(double gravity, Path file) {
        return lengthUnit(gravity)
                .orElseThrow(() -> UpwellException.in(
                        file,
                        "gravity is " + Numbers.plain(gravity) + ", which fits no unit of length. "
                                + "Run the program in metres and seconds, with g = 9.81."));
    }

    /** The same, or empty if it fits none. */
    public static OptionalDouble lengthUnit(double gravity) {
        return Arrays.stream(METRES_PER_UNIT)
                .filter(metres -> Math.abs(gravity * metres / Physics.GRAVITY - 1) < 0.025)
                .findFirst();
    }

    public double waveNumber(double omega) {
        return Physics.waveNumber(omega * Math.sqrt(Physics.GRAVITY / gravity), depth);
    }

    /** In rad/s. */
    public double omega(double waveNumber) {
        return Math.sqrt(gravity * waveNumber * Math.tanh(waveNumber * depth));
    }

    /** The undisturbed wave at a point. Multiplying by it refers a phase from that point to the origin. */
    public Complex incident(double omega, double heading, PlanPoint at) {
        double radians = Math.toRadians(heading);
        double phase = -waveNumber(omega) * (at.x() * Math.cos(radians) + at.y() * Math.sin(radians));
        return new Complex(Math.cos(phase), Math.sin(phase));
    }

    /** The complex value of an amplitude and a phase lead in degrees. */
    public static Complex polar(double amplitude, double lead) {
        double radians = Math.toRadians(lead);
        return new Complex(amplitude * Math.cos(radians), amplitude * Math.sin(radians));
    }

    public String depthInWords() {
        return Double.isFinite(depth) ? Numbers.significant(depth, 6) + " m" : "deep water";
    }
}
