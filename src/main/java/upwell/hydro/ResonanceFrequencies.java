package upwell.hydro;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import upwell.Provenance;
import upwell.hydro.body.MotionEquation;
import upwell.hydro.body.Resonance;
import upwell.platform.FieldPoint;
import upwell.platform.TransferFunctions;

/**
 * Adds frequencies about a hull's natural periods. An analysis takes the gain |η − deck|² as linear between frequencies,
 * so a step is halved for as long as that would miss a noticeable part of a sea's variance.
 */
final class ResonanceFrequencies {
    /** A resonance is followed to this factor on either side of its frequency. */
    private static final double REACH = 1.5;

    /**
     * The most that the gain's error in the middle of a step, times the step over its frequency, may be. A spectrum's
     * peak is some 0.3 of its frequency wide, so a step that lies in it then errs by 0.1 % of the waves' variance.
     */
    private static final double ABSOLUTE = 5e-4;

    /** The same error as a share of a gain that is high, which need be no smaller than this. */
    private static final double RELATIVE = 0.05;

    /** Of the frequency. It ends the halving at a resonance that has no damping. */
    private static final double FINEST = 2e-4;

    /** The points that lie furthest out in so many directions stand for all, since they move most. */
    private static final int DIRECTIONS = 8;

    private final FlowCurves flows;
    private final MotionEquation equation;
    private final double[] headings;
    private final List<FieldPoint> probes;
    private final NavigableMap<Double, double[]> gains = new TreeMap<>();
    private final TreeSet<Double> omegas = new TreeSet<>();

    private ResonanceFrequencies(FlowCurves all, MotionEquation equation, double[] headings, List<FieldPoint> points) {
        int[] outermost = IntStream.range(0, DIRECTIONS)
                .map(turn -> outermost(points, 2 * Math.PI * (turn + 0.25) / DIRECTIONS))
                .distinct()
                .toArray();
        this.flows = all.only(outermost);
        this.equation = equation;
        this.headings = headings;
        probes = IntStream.of(outermost).mapToObj(points::get).toList();
    }

    /** The solved frequencies and those added, in rad/s and rising. */
    static double[] of(FlowCurves flows, MotionEquation equation, double[] headings, List<FieldPoint> points) {
        return new ResonanceFrequencies(flows, equation, headings, points).find();
    }

    private double[] find() {
        double[] solved = flows.omegas();
        for (int f = 0; f < solved.length; f++) {
            omegas.add(solved[f]);
            if (f > 0 && isNearResonance(solved[f - 1], solved[f])) {
                divide(solved[f - 1], solved[f]);
            }
        }
        return omegas.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private boolean isNearResonance(double low, double high) {
        return equation.resonances().stream().anyMatch(one -> low < one.omega() * REACH && high > one.omega() / REACH);
    }

    private void divide(double low, double high) {
        double middle = (low + high) / 2;
        if (high - low > FINEST * low && (hidesPeak(low, high) || isBent(low, middle, high))) {
            omegas.add(middle);
            divide(low, middle);
            divide(middle, high);
        }
    }

    /** A peak much narrower than the step can lie between its middle and its ends. */
    private boolean hidesPeak(double low, double high) {
        for (Resonance one : equation.resonances()) {
            double width = 2 * one.damping() * one.omega();
            if (one.omega() > low && one.omega() < high && high - low > width && isBent(low, one.omega(), high)) {
                return true;
            }
        }
        return false;
    }

    private boolean isBent(double low, double between, double high) {
        double[] first = gains(low);
        double[] actual = gains(between);
        double[] last = gains(high);
        double share = (between - low) / (high - low);
        for (int i = 0; i < actual.length; i++) {
            double error = Math.abs(first[i] + share * (last[i] - first[i]) - actual[i]);
            if (error * (high - low) > ABSOLUTE * between && error > RELATIVE * actual[i]) {
                return true;
            }
        }
        return false;
    }

    /** At each heading and probe. */
    private double[] gains(double omega) {
        return gains.computeIfAbsent(omega, unknown -> {
            TransferFunctions functions =
                    new HullResponse(flows, Optional.of(equation), omega).functions(headings, probes, Provenance.NONE);
            return IntStream.range(0, headings.length)
                    .mapToObj(h -> functions.gains(h, p -> 1)[0])
                    .flatMapToDouble(DoubleStream::of)
                    .toArray();
        });
    }

    private static int outermost(List<FieldPoint> points, double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        return IntStream.range(0, points.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        p -> points.get(p).x() * cos + points.get(p).y() * sin))
                .orElseThrow();
    }
}
