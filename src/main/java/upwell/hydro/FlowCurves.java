package upwell.hydro;

import static upwell.hydro.solver.WaveLoads.MODES;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import upwell.hydro.solver.Flow;
import upwell.hydro.solver.SurfaceWaves;
import upwell.hydro.solver.WaveLoads;
import upwell.stats.Vectors;

/**
 * The flow between solved frequencies, by a cubic through the four nearest. A resonance of the hull's mass is sharp in
 * the motions alone: the loads and the waves of a unit motion pass smoothly through it.
 */
final class FlowCurves {
    private static final int ORDER = 4;

    private final List<Flow> flows;
    private final double[] omegas;

    /** By rising frequency. */
    FlowCurves(List<Flow> flows) {
        this.flows = flows;
        omegas = Vectors.values(flows, flow -> flow.loads().omega());
    }

    /** Those solved, in rad/s. */
    double[] omegas() {
        return omegas.clone();
    }

    List<WaveLoads> loads() {
        return flows.stream().map(Flow::loads).toList();
    }

    /** The same at the points with these indices alone. */
    FlowCurves only(int[] points) {
        return new FlowCurves(flows.stream()
                .map(flow -> new Flow(
                        flow.loads(),
                        new SurfaceWaves(
                                only(flow.waves().diffracted(), points),
                                only(flow.waves().radiated(), points))))
                .toList());
    }

    /** At a frequency within the range. */
    Flow at(double omega) {
        int found = Arrays.binarySearch(omegas, omega);
        if (found >= 0) {
            return flows.get(found);
        }
        int count = Math.min(ORDER, omegas.length);
        int first = Math.max(0, Math.min(-found - 1 - ORDER / 2, omegas.length - count));
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            weights[i] = 1;
            for (int j = first; j < first + count; j++) {
                weights[i] *= j == first + i ? 1 : (omega - omegas[j]) / (omegas[first + i] - omegas[j]);
            }
        }
        List<Flow> near = flows.subList(first, first + count);
        return new Flow(
                new WaveLoads(
                        omega,
                        blend(near, weights, flow -> flow.loads().addedMass()),
                        blend(near, weights, flow -> flow.loads().damping()),
                        forces(near, weights)),
                new SurfaceWaves(
                        blend(near, weights, flow -> flow.waves().diffracted()),
                        blend(near, weights, flow -> flow.waves().radiated())));
    }

    private static Complex[][] forces(List<Flow> near, double[] weights) {
        Complex[][] sum = new Complex[near.get(0).loads().forces().length][MODES];
        for (int h = 0; h < sum.length; h++) {
            Arrays.fill(sum[h], Complex.ZERO);
            for (int i = 0; i < weights.length; i++) {
                for (int mode = 0; mode < MODES; mode++) {
                    sum[h][mode] = sum[h][mode].add(
                            near.get(i).loads().forces()[h][mode].multiply(weights[i]));
                }
            }
        }
        return sum;
    }

    private static double[][] blend(List<Flow> near, double[] weights, Function<Flow, double[][]> part) {
        double[][] first = part.apply(near.get(0));
        double[][] sum = new double[first.length][first[0].length];
        for (int i = 0; i < weights.length; i++) {
            double[][] rows = part.apply(near.get(i));
            for (int row = 0; row < sum.length; row++) {
                Vectors.addScaled(weights[i], rows[row], sum[row]);
            }
        }
        return sum;
    }

    private static double[][] only(double[][] rows, int[] points) {
        double[][] kept = new double[rows.length][2 * points.length];
        for (int row = 0; row < rows.length; row++) {
            for (int p = 0; p < points.length; p++) {
                System.arraycopy(rows[row], 2 * points[p], kept[row], 2 * p, 2);
            }
        }
        return kept;
    }
}
