package upwell.input.diffraction.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import upwell.Internal;
import upwell.input.diffraction.DiffractionContext;
import upwell.input.diffraction.ResponseGrid;
import upwell.input.diffraction.ResponseTable;
import upwell.input.diffraction.WaveResponse;

/**
 * In long waves the surface is the incident wave and a free platform follows it. Wrong conventions break that limit:
 * lag for lead, coming from for going to, degrees for radians, a wrong scale, an incident wave left out. Moorings and
 * resonances bend it too, so each test takes a median or a vote, and all but those of the elevation's size only warn.
 */
@Internal
public final class LongWaveCheck {
    /** In s: a large hull hardly moves in shorter waves, and shelters the points behind it. */
    static final double LONG_WAVE = 8;

    private final ResponseGrid grid;
    private final DiffractionContext context;
    private final List<String> findings = new ArrayList<>();
    private boolean passed = true;

    private LongWaveCheck(ResponseGrid grid, DiffractionContext context) {
        this.grid = grid;
        this.context = context;
    }

    /** Warns or refuses, and gives in one line what it measured. */
    public static String check(ResponseGrid grid, ResponseTable table, DiffractionContext context) {
        if (table.conventionsKnown) {
            return "not needed, since Upwell wrote the files";
        }
        LongWaveCheck check = new LongWaveCheck(grid, context);
        if (!grid.points().isEmpty()) {
            new LongWaveSurface(check, grid, context).run();
        }
        if (grid.hasMotions()) {
            new LongWaveMotions(check, grid, context).run(table);
        }
        if (check.passed) {
            new PhaseOriginCheck(check, grid, table).run();
        }
        if (!check.hasLongWaves()) {
            context.note("The longest period, " + grid.longest().periodInWords()
                    + ", is too short for the long-wave check to "
                    + "judge the scale and the conventions of the transfer functions.");
        }
        return (check.passed ? check.hasLongWaves() ? "passed" : "too short to judge" : "FAILED") + ": "
                + String.join("; ", check.findings);
    }

    /** The responses, at every heading, to up to nine periods within this range in s. Empty if it holds none. */
    List<WaveResponse> band(double shortest, double longest) {
        return responses(Arrays.stream(frequencies(grid, shortest, longest)));
    }

    /** The indices of those periods, from the longest. */
    static int[] frequencies(ResponseGrid grid, double shortest, double longest) {
        List<WaveResponse> periods = grid.firstHeading();
        int[] within = IntStream.range(0, periods.size())
                .filter(f ->
                        periods.get(f).period() >= shortest && periods.get(f).period() <= longest)
                .toArray();
        return Arrays.stream(spread(within.length, 9)).map(i -> within[i]).toArray();
    }

    /** The same, but the three longest periods stand in for a range that holds none. */
    List<WaveResponse> bandOrLongest(double shortest, double longest) {
        List<WaveResponse> band = band(shortest, longest);
        return band.isEmpty()
                ? responses(IntStream.range(0, Math.min(3, grid.firstHeading().size())))
                : band;
    }

    private List<WaveResponse> responses(IntStream frequencies) {
        return frequencies.mapToObj(grid::atFrequency).flatMap(List::stream).toList();
    }

    /** At most so many indices, evenly spread over a count. */
    static int[] spread(int count, int most) {
        int[] indices = new int[Math.min(count, most)];
        Arrays.setAll(indices, i -> (int) ((long) i * count / indices.length));
        return indices;
    }

    /** Zero if there are no values. */
    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    /** Adds a measurement to the line that the check gives. */
    void found(String finding) {
        findings.add(finding);
    }

    boolean hasLongWaves() {
        return grid.longest().period() >= LONG_WAVE;
    }

    boolean passed() {
        return passed;
    }

    void fail(String text) {
        passed = false;
        context.warn("Long-wave check: " + text);
    }
}
