package upwell.report.chart;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import upwell.Angles;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.platform.TransferFunctions;

/** Plots a transfer function against wave period, with a line for each of a few headings. */
public final class HeadingCurves {
    /** At the heading and frequency with these indices. */
    public interface Response {
        Complex at(int heading, int frequency);
    }

    /** From head seas to following seas. */
    private static final List<Double> USUAL_HEADINGS = List.of(180.0, 135.0, 90.0, 45.0, 0.0);

    /** In s. Longer waves carry no energy, and would crowd the rest to one side. */
    private static final double LONGEST_PERIOD = 40.5;

    /** Of the largest amplitude in a plot. The phase of anything smaller is noise. */
    private static final double NEGLIGIBLE = 0.005;

    private final double[] known;
    private final int[] headings;
    private final int first;
    private final double[] periods;

    /** The headings are in degrees; if empty, those nearest to every 45° on one side. */
    public HeadingCurves(TransferFunctions functions, List<Double> wanted) {
        known = functions.headings();
        headings = (wanted.isEmpty() ? USUAL_HEADINGS : wanted)
                .stream()
                        .mapToInt(heading -> nearest(heading, !wanted.isEmpty()))
                        .distinct()
                        .toArray();
        double[] omegas = functions.omegas();
        int tooLong = (int) Arrays.stream(omegas)
                .filter(omega -> 2 * Math.PI / omega > LONGEST_PERIOD)
                .count();
        first = omegas.length - tooLong < 2 ? 0 : tooLong;
        periods = Arrays.stream(omegas)
                .skip(first)
                .map(omega -> 2 * Math.PI / omega)
                .toArray();
    }

    /** Only the last chart of a stack labels its periods, and only one need name its lines. */
    public Chart amplitudes(String label, Response response, boolean labelsPeriods, boolean namesLines) {
        Chart chart =
                new Chart(across(labelsPeriods), Axis.linear(label).from(0).withFewTicks());
        for (int h : headings) {
            double[] amplitudes = new double[periods.length];
            Arrays.setAll(amplitudes, f -> response.at(h, first + f).abs());
            add(chart, namesLines ? name(known[h]) : "", known[h], periods, amplitudes);
        }
        return chart;
    }

    /** A line is broken where the phase wraps from one edge to the other. */
    public Chart phases(Response response) {
        double largest = 0;
        for (int h : headings) {
            for (int f = 0; f < periods.length; f++) {
                largest = Math.max(largest, response.at(h, first + f).abs());
            }
        }
        Chart chart = new Chart(
                across(true), Axis.linear("Phase (°)").from(-190).to(190).step(90));
        for (int h : headings) {
            double[] x = new double[2 * periods.length];
            double[] y = new double[x.length];
            for (int f = 0; f < periods.length; f++) {
                Complex value = response.at(h, first + f);
                double phase = value.abs() > NEGLIGIBLE * largest ? Math.toDegrees(value.getArgument()) : Double.NaN;
                x[2 * f] = periods[f];
                x[2 * f + 1] = periods[f];
                y[2 * f] = f > 0 && Math.abs(phase - y[2 * f - 1]) > 180 ? Double.NaN : phase;
                y[2 * f + 1] = phase;
            }
            add(chart, "", known[h], x, y);
        }
        return chart;
    }

    private static Axis across(boolean labelled) {
        return Axis.linear(labelled ? "Wave period (s)" : "");
    }

    /** Seas from astern are dashed, since on a hull that is alike fore and aft they would hide those from ahead. */
    private static void add(Chart chart, String name, double heading, double[] x, double[] y) {
        if (Angles.between(heading, 0) < 90) {
            chart.dashed(name, x, y);
        } else {
            chart.line(name, x, y);
        }
    }

    private static String name(double heading) {
        String sea = heading == 180 ? " (head)" : heading == 0 ? " (following)" : heading % 90 == 0 ? " (beam)" : "";
        return Numbers.plain(heading) + "°" + sea;
    }

    /** A heading that was asked for must be one of the files'. */
    private int nearest(double heading, boolean exactly) {
        int nearest = 0;
        for (int h = 1; h < known.length; h++) {
            nearest = Angles.between(known[h], heading) < Angles.between(known[nearest], heading) ? h : nearest;
        }
        if (exactly && !(Angles.between(known[nearest], heading) < 0.51)) {
            throw new UpwellException("the transfer functions have no heading of " + Numbers.plain(heading)
                    + "°. The nearest is " + Numbers.plain(known[nearest]) + "°");
        }
        return nearest;
    }
}
