package upwell.input.diffraction.wamit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import upwell.Internal;
import upwell.input.diffraction.Modes;
import upwell.input.diffraction.PlanPoint;
import upwell.input.text.Lines;

/**
 * What WAMIT's potential control file states. Its layout has changed between versions and with the configuration, and
 * nothing in it says which it has. So each layout is tried, and of those that fit the tidiest is taken.
 *
 * @param depth in the run's unit of length; zero or less for deep water
 * @param headings in degrees; empty if the layout is not known
 * @param layoutKnown false if only the lines of the depth and the bodies were made out
 */
@Internal
public record PotFile(double depth, List<Double> headings, List<WamitBody> bodies, boolean layoutKnown) {
    private static final Pattern GROUPS = Pattern.compile("(?i)npergroup\\s*=\\s*(\\d{1,3})\\b.*");
    private static final Pattern MESH_NAME = Pattern.compile("(?i)(?:.*[/\\\\])?['\"]?([^/\\\\]*?)\\.gdf\\b.*");
    private static final int MOST_LINES = 20_000;

    /**
     * Where the run places a body.
     *
     * @param origin XBODY's position, in the run's unit of length
     * @param height XBODY's z, in the same unit
     * @param turn XBODY's angle, in degrees
     * @param mesh the name of its .gdf file in lower case, without folder or extension; empty if none is named
     * @param generalisedModes NEWMDS, which version 6 allows in this file
     */
    @Internal
    public record WamitBody(PlanPoint origin, double height, double turn, String mesh, int generalisedModes) {
        WamitBody(double[] xbody, String mesh, int generalisedModes) {
            this(new PlanPoint(xbody[0], xbody[1]), xbody[2], xbody[3], mesh, generalisedModes);
        }
    }

    /** Empty if not even the depth can be made out. */
    public static Optional<PotFile> read(Lines file) {
        List<String> lines = FortranInput.lines(file.allowNul(), MOST_LINES);
        Optional<PotFile> best = Optional.empty();
        int least = Integer.MAX_VALUE;
        for (int layout = 0; layout < 24; layout++) {
            FortranInput input = new FortranInput(lines);
            Optional<PotFile> found = inLayout(input, layout % 2 == 1, layout / 2 % 3, layout / 6);
            if (found.isPresent() && input.untidiness() < least) {
                best = found;
                least = input.untidiness();
            }
        }
        return best.or(() -> loosely(lines));
    }

    /**
     * @param older whether XBODY follows the depth, as in the first form of versions 5 and 6, and no mesh is named
     * @param before how many lines of one option (ISOR, IRR) precede the depth
     * @param after 1 for a line with IQUAD, ILOG and IDIAG after the depth, 2 for one with IRR, 3 for both
     */
    private static Optional<PotFile> inLayout(FortranInput input, boolean older, int before, int after) {
        boolean fits = true;
        for (int option = 0; option < before; option++) {
            fits &= switches(input, 1, 0, 3);
        }
        double[] first = input.read(older ? 5 : 1).orElse(new double[0]);
        fits = fits
                && first.length > 0
                && (after % 2 == 0 || switches(input, 3, 0, 1))
                && (after < 2 || switches(input, 1, 0, 3))
                && switches(input, 2, -1, 1)
                && (!older || switches(input, Modes.RIGID, 0, 1))
                && skipPeriods(input);
        Optional<List<Double>> headings = fits ? series(input) : Optional.empty();
        if (headings.isEmpty()) {
            return Optional.empty();
        }
        List<WamitBody> bodies = older
                ? List.of(new WamitBody(Arrays.copyOfRange(first, 1, 5), "", generalisedModes(input)))
                : bodies(input);
        return bodies.isEmpty() ? Optional.empty() : Optional.of(new PotFile(first[0], headings.get(), bodies, true));
    }

    private static boolean switches(FortranInput input, int count, int lowest, int highest) {
        return input.read(count)
                .filter(values -> Arrays.stream(values)
                        .allMatch(value -> value == (int) value && value >= lowest && value <= highest))
                .isPresent();
    }

    private static boolean skipPeriods(FortranInput input) {
        Matcher groups = GROUPS.matcher(input.peek());
        if (!groups.matches()) {
            return series(input).isPresent();
        }
        input.readText();
        return IntStream.range(0, Integer.parseInt(groups.group(1)))
                .allMatch(group -> series(input).isPresent());
    }

    /** A count and then the values; or a negative count, the first value and the step. */
    private static Optional<List<Double>> series(FortranInput input) {
        double count = input.read(1).map(values -> values[0]).orElse(Double.NaN);
        if (count != (int) count || Math.abs(count) > 10_000) {
            return Optional.empty();
        }
        return input.readList(count < 0 ? 2 : (int) count)
                .map(values -> IntStream.range(0, Math.abs((int) count))
                        .mapToObj(i -> count < 0 ? values[0] + i * values[1] : values[i])
                        .toList());
    }

    /** NBODY, and for each body its mesh, XBODY and modes. Empty if they are not all there. */
    private static List<WamitBody> bodies(FortranInput input) {
        double count = input.read(1).map(values -> values[0]).orElse(0.0);
        List<WamitBody> bodies = new ArrayList<>();
        while (bodies.size() < count) {
            String name = input.readText();
            Optional<double[]> xbody = input.read(4);
            boolean named = MESH_NAME.matcher(name).matches()
                    || FortranInput.numbers(name).isEmpty();
            if (!named || xbody.isEmpty() || !switches(input, Modes.RIGID, 0, 1)) {
                return List.of();
            }
            bodies.add(new WamitBody(xbody.get(), mesh(name), generalisedModes(input)));
        }
        return bodies;
    }

    private static int generalisedModes(FortranInput input) {
        return input.peek().matches("(?i)\\d{1,3}(\\W+newmds.*)?")
                ? FortranInput.numbers(input.readText()).stream()
                        .findFirst()
                        .orElse(0.0)
                        .intValue()
                : 0;
    }

    private static String mesh(String line) {
        Matcher name = MESH_NAME.matcher(line);
        return name.matches() ? name.group(1).toLowerCase(Locale.ROOT) : "";
    }

    /** XBODY follows each line that names a mesh, or else the depth on one of the first lines. */
    private static Optional<PotFile> loosely(List<String> lines) {
        FortranInput input = new FortranInput(lines);
        Optional<Double> depth = FortranInput.numbers(input.peek()).stream().findFirst();
        List<WamitBody> bodies = new ArrayList<>();
        Optional<PotFile> older = Optional.empty();
        for (int line = 0; !input.peek().isEmpty(); line++) {
            String text = input.readText();
            double[] numbers = FortranInput.numbers(text).stream()
                    .mapToDouble(value -> value)
                    .toArray();
            if (numbers.length == 0 && MESH_NAME.matcher(text).matches()) {
                input.read(4).ifPresent(xbody -> bodies.add(new WamitBody(xbody, mesh(text), 0)));
            } else if (numbers.length == 5 && line < 4 && older.isEmpty()) {
                WamitBody body = new WamitBody(Arrays.copyOfRange(numbers, 1, 5), "", 0);
                older = Optional.of(new PotFile(numbers[0], List.of(), List.of(body), false));
            }
        }
        return bodies.isEmpty() && older.isPresent()
                ? older
                : depth.map(value -> new PotFile(value, List.of(), bodies, false));
    }
}
