package upwell.hydro.solver;

import static upwell.hydro.solver.WaveLoads.MODES;

import java.nio.FloatBuffer;
import org.apache.commons.math3.complex.Complex;
import upwell.Physics;

/**
 * A {@link Flow} as the numbers that are stored. Every flow passes through this form, so that one from the store has the
 * same bits as one that was just solved.
 */
final class PackedFlow {
    private PackedFlow() {}

    /** Integrates the pressures on the hull, and unfolds the elevations to every heading and point. */
    static float[] of(
            double omega, Boundary boundary, Potentials hull, Potentials water, Folded headings, Folded points) {
        FloatBuffer numbers = FloatBuffer.allocate(2 * (MODES + headings.count()) * (MODES + points.count()));
        double density = Physics.WATER_DENSITY * boundary.mirrors.images();
        for (int motion = 0; motion < MODES; motion++) {
            int parity = boundary.parityOfMode[motion];
            for (int force = 0; force < MODES; force++) {
                double factor = boundary.parityOfMode[force] == parity ? -density : 0;
                put(numbers, factor, hull.radiation[motion].dot(boundary.swept[force], boundary.count));
            }
            for (int p = 0; p < points.count(); p++) {
                double factor = Parities.sign(parity, points.image(p)) * omega * omega / Physics.GRAVITY;
                numbers.put((float) (factor * water.radiation[motion].re[points.index(p)]));
                numbers.put((float) (factor * water.radiation[motion].im[points.index(p)]));
            }
        }
        for (int h = 0; h < headings.count(); h++) {
            for (int force = 0; force < MODES; force++) {
                int parity = boundary.parityOfMode[force];
                double factor = -density * Physics.GRAVITY * Parities.sign(parity, headings.image(h));
                put(numbers, factor, hull.waves[headings.index(h)][parity].dot(boundary.swept[force], boundary.count));
            }
            for (int p = 0; p < points.count(); p++) {
                put(
                        numbers,
                        1,
                        Parities.sum(
                                water.waves[headings.index(h)], points.index(p), headings.image(h) ^ points.image(p)));
            }
        }
        return numbers.array();
    }

    /** For so many headings and points. */
    static Flow unpack(float[] numbers, double omega, int headings, int points) {
        int length = 2 * (MODES + points);
        double[][] addedMass = new double[MODES][MODES];
        double[][] damping = new double[MODES][MODES];
        double[][] radiated = new double[MODES][];
        for (int motion = 0; motion < MODES; motion++) {
            for (int force = 0; force < MODES; force++) {
                addedMass[force][motion] = numbers[motion * length + 2 * force];
                damping[force][motion] = -omega * numbers[motion * length + 2 * force + 1];
            }
            radiated[motion] = elevations(numbers, motion * length + 2 * MODES, points);
        }
        Complex[][] forces = new Complex[headings][MODES];
        double[][] diffracted = new double[headings][];
        for (int h = 0; h < headings; h++) {
            int start = (MODES + h) * length;
            for (int force = 0; force < MODES; force++) {
                forces[h][force] = new Complex(numbers[start + 2 * force], numbers[start + 2 * force + 1]);
            }
            diffracted[h] = elevations(numbers, start + 2 * MODES, points);
        }
        return new Flow(new WaveLoads(omega, addedMass, damping, forces), new SurfaceWaves(diffracted, radiated));
    }

    private static void put(FloatBuffer numbers, double factor, ComplexVector.ComplexSum sum) {
        numbers.put((float) (factor * sum.re())).put((float) (factor * sum.im()));
    }

    private static double[] elevations(float[] numbers, int start, int points) {
        double[] row = new double[2 * points];
        for (int i = 0; i < row.length; i++) {
            row[i] = numbers[start + i];
        }
        return row;
    }
}
