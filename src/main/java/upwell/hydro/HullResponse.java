package upwell.hydro;

import static upwell.hydro.solver.WaveLoads.MODES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import upwell.Parallel;
import upwell.Provenance;
import upwell.hydro.body.Mode;
import upwell.hydro.body.MotionEquation;
import upwell.hydro.solver.Flow;
import upwell.hydro.solver.WaveLoads;
import upwell.platform.FieldPoint;
import upwell.platform.TransferFunctions;

/** A hull's motions, and the total elevation about it, at some frequencies. */
final class HullResponse {
    final List<WaveLoads> loads = new ArrayList<>();

    /** [frequency][heading][Re and Im of each mode in turn]. */
    final double[][][] motions;

    /** [frequency][heading][Re and Im of each point in turn]. */
    final double[][][] elevations;

    private final double[] omegas;

    /** Without an equation the hull is held still. */
    HullResponse(FlowCurves flows, Optional<MotionEquation> equation, double... omegas) {
        this.omegas = omegas;
        motions = new double[omegas.length][][];
        elevations = new double[omegas.length][][];
        for (int f = 0; f < omegas.length; f++) {
            Parallel.stopIfCancelled();
            Flow flow = flows.at(omegas[f]);
            double[][] diffracted = flow.waves().diffracted();
            loads.add(flow.loads());
            if (equation.isEmpty()) {
                motions[f] = new double[diffracted.length][2 * MODES];
                elevations[f] = diffracted;
                continue;
            }
            motions[f] = equation.get().motions(flow.loads());
            elevations[f] = new double[diffracted.length][];
            for (int h = 0; h < diffracted.length; h++) {
                elevations[f][h] = diffracted[h].clone();
                for (int mode = 0; mode < MODES; mode++) {
                    double[] motion = motions[f][h];
                    add(motion[2 * mode], motion[2 * mode + 1], flow.waves().radiated()[mode], elevations[f][h]);
                }
            }
        }
    }

    TransferFunctions functions(double[] headings, List<FieldPoint> points, Provenance provenance) {
        double[][][] lifting = new double[headings.length][omegas.length][];
        double[][][] surface = new double[headings.length][omegas.length][];
        for (int h = 0; h < headings.length; h++) {
            for (int f = 0; f < omegas.length; f++) {
                lifting[h][f] = Arrays.copyOfRange(motions[f][h], 2 * Mode.HEAVE.index, 2 * Mode.YAW.index);
                surface[h][f] = elevations[f][h];
            }
        }
        return TransferFunctions.of(omegas, headings, points, lifting, surface, provenance);
    }

    /** Adds a complex multiple of the waves. */
    private static void add(double re, double im, double[] waves, double[] sum) {
        for (int i = 0; i < sum.length; i += 2) {
            sum[i] += re * waves[i] - im * waves[i + 1];
            sum[i + 1] += re * waves[i + 1] + im * waves[i];
        }
    }
}
