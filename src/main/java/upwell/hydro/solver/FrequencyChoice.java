package upwell.hydro.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import upwell.Physics;

/**
 * Chooses the frequencies at which to solve a hull. It starts from a regular list, and halves a step where the squared
 * wave amplitude along the waterline is far from a straight line, or where the step hides a trapped wave. The choice does
 * not depend on the hull's mass or on the field points, so its solutions serve them all.
 */
final class FrequencyChoice {
    /** In rad/s: the periods 40 s and 4 s, between which storms have their energy. */
    private static final double LOWEST = 2 * Math.PI / 40;

    private static final double HIGHEST = 2 * Math.PI / 4;

    /** The regular step is the larger of this in rad/s, and of the next as a share of the frequency. */
    private static final double STEP = 0.025;

    private static final double RELATIVE_STEP = 0.045;

    private static final int HALVINGS = 8;

    /** The share of a storm's variance that one step may misjudge. */
    private static final double TOLERANCE = 0.005;

    /** ω S(ω) / m₀ at the peak of JONSWAP with γ = 3.3. */
    private static final double PEAK_DENSITY = 3.1;

    /** No storm peaks above this share of the highest frequency, which is at 7 s for a platform. */
    private static final double HIGHEST_PEAK = 4.0 / 7;

    private final Boundary boundary;
    private final int[] waterline;
    private final double highest;

    /** By frequency, |ψ|² along the waterline for every heading. */
    private final TreeMap<Double, float[]> gains = new TreeMap<>();

    private FrequencyChoice(Boundary boundary, double highest) {
        this.boundary = boundary;
        this.highest = highest;
        waterline = IntStream.range(0, boundary.count)
                .filter(j -> !boundary.patches.get(j).lid()
                        && -boundary.centres.z[j] < boundary.patches.get(j).diameter())
                .toArray();
    }

    /** In rad/s. A hull smaller than the 4 s wave is solved up to waves of its own size in m, since it may resonate there. */
    static double highest(double size) {
        return Math.max(HIGHEST, Math.sqrt(2 * Math.PI * Physics.GRAVITY / size));
    }

    /** In rad/s, rising, and exact in single precision. The function solves the hull at some frequencies. */
    static float[] choose(Boundary boundary, double highest, Function<double[], List<Potentials>> solver) {
        FrequencyChoice choice = new FrequencyChoice(boundary, highest);
        TrappedWaves trapped = new TrappedWaves();
        double[] next = choice.regular();
        for (int round = 0; next.length > 0; round++) {
            List<Potentials> solved = solver.apply(next);
            for (int f = 0; f < next.length; f++) {
                choice.gains.put(next[f], choice.gain(solved.get(f)));
                trapped.add(next[f], solved.get(f).phases);
            }
            Set<Float> wanted = choice.midpointsOfBends();
            wanted.addAll(trapped.midpoints());
            next = round < HALVINGS
                    ? wanted.stream().mapToDouble(Float::doubleValue).toArray()
                    : new double[0];
        }
        float[] chosen = new float[choice.gains.size()];
        int f = 0;
        for (double omega : choice.gains.keySet()) {
            chosen[f++] = (float) omega;
        }
        return chosen;
    }

    private double[] regular() {
        List<Double> omegas = new ArrayList<>();
        for (double omega = highest; omega > LOWEST + STEP / 2; omega -= Math.max(STEP, RELATIVE_STEP * omega)) {
            omegas.add(omega);
        }
        omegas.add(LOWEST);
        return omegas.stream().mapToDouble(Double::floatValue).toArray();
    }

    private float[] gain(Potentials solved) {
        int images = boundary.mirrors.images();
        float[] gain = new float[solved.waves.length * images * waterline.length];
        int at = 0;
        for (ComplexVector[] heading : solved.waves) {
            for (int image = 0; image < images; image++) {
                for (int j : waterline) {
                    ComplexVector.ComplexSum wave = Parities.sum(heading, j, image);
                    gain[at++] = (float) (wave.re() * wave.re() + wave.im() * wave.im());
                }
            }
        }
        return gain;
    }

    private Set<Float> midpointsOfBends() {
        double[] omegas =
                gains.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        float[][] values = gains.values().toArray(float[][]::new);
        TreeSet<Float> wanted = new TreeSet<>();
        for (int f = 1; f + 1 < omegas.length; f++) {
            double curvature =
                    curvature(Arrays.copyOfRange(omegas, f - 1, f + 2), values[f - 1], values[f], values[f + 1]);
            double fade = Math.min(1, HIGHEST_PEAK * highest / omegas[f]);
            double density = PEAK_DENSITY / omegas[f] * fade * fade * fade * fade;
            for (int beside = f - 1; beside <= f + 1; beside += 2) {
                double step = Math.abs(omegas[beside] - omegas[f]);
                // This is the error of the trapezoidal rule.
                if (density * curvature * step * step * step / 12 > TOLERANCE) {
                    wanted.add((float) ((omegas[beside] + omegas[f]) / 2));
                }
            }
        }
        return wanted;
    }

    /** The largest second derivative of a gain over three frequencies, as a share of the highest gain or of 1. */
    private static double curvature(double[] omegas, float[] before, float[] at, float[] after) {
        double largest = 0;
        double peak = 1;
        for (int i = 0; i < at.length; i++) {
            double bend = (after[i] - at[i]) / (omegas[2] - omegas[1]) - (at[i] - before[i]) / (omegas[1] - omegas[0]);
            largest = Math.max(largest, Math.abs(bend));
            peak = Math.max(peak, at[i]);
        }
        return 2 * largest / (omegas[2] - omegas[0]) / peak;
    }
}
