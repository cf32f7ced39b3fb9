package upwell.input.diffraction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import upwell.InputFile;
import upwell.Numbers;
import upwell.Provenance;
import upwell.ShortList;
import upwell.input.Inspection;
import upwell.input.Inspection.Item;
import upwell.input.diffraction.ResponseGrid.Peak;
import upwell.input.text.InputPaths;
import upwell.platform.FieldPoint;

/** What a set of transfer functions holds, in words. */
public final class DiffractionInspection {
    private static final int MOST_NAMES = 8;

    private DiffractionInspection() {}

    public static Inspection of(DiffractionLoader loaded) {
        ResponseGrid grid = loaded.grid;
        Provenance provenance = loaded.functions.provenance();
        List<Item> items = new ArrayList<>();
        items.add(new Item("Format", provenance.format()));
        items.add(new Item("Files", files(provenance.files())));
        provenance.conventions().forEach((name, value) -> items.add(new Item("Read with " + name, value)));
        items.add(new Item(
                "Converted to",
                "phase lead over the crest at the origin; headings that waves go to, anticlockwise from +x"));
        items.add(new Item("Periods", periods(grid.firstHeading())));
        items.add(new Item("Headings", headings(loaded.functions.headings())));
        items.add(new Item("Field points", points(grid.points())));
        if (!grid.points().isEmpty()) {
            Peak peak = grid.highestElevation();
            String where = PlanPoint.describe(grid.points().get(peak.point()));
            items.add(new Item("Largest elevation", largest(peak, false) + ", " + where));
        }
        for (int mode = Modes.HEAVE; mode <= Modes.PITCH && grid.hasMotions(); mode++) {
            items.add(new Item("Largest " + Modes.name(mode), largest(grid.largestMotion(mode), mode != Modes.HEAVE)));
        }
        items.add(new Item("Long-wave check", loaded.longWaves));
        return new Inspection("Transfer functions", items, provenance.notices());
    }

    private static String files(List<InputFile> files) {
        return ShortList.of(
                files.stream().map(file -> InputPaths.name(file.path())).toList(), MOST_NAMES);
    }

    private static String periods(List<WaveResponse> waves) {
        int last = waves.size() - 1;
        IntFunction<String> period = f -> waves.get(f).periodInWords();
        return IntStream.range(0, last)
                .boxed()
                .max(Comparator.comparingDouble(f -> waves.get(f + 1).omega / waves.get(f).omega))
                .map(widest -> waves.size() + ", from " + period.apply(last) + " to " + period.apply(0)
                        + "; coarsest between " + period.apply(widest + 1) + " and " + period.apply(widest))
                .orElse("1, at " + period.apply(0));
    }

    private static String headings(double[] headings) {
        int last = headings.length - 1;
        if (last == 0) {
            return "1, at " + Numbers.plain(headings[0]) + "°";
        }
        DoubleStream steps = IntStream.range(0, last).mapToDouble(h -> headings[h + 1] - headings[h]);
        return headings.length + ", from " + Numbers.plain(headings[0]) + "° to " + Numbers.plain(headings[last])
                + "° in steps of " + range(steps) + "°";
    }

    private static String points(List<FieldPoint> points) {
        if (points.isEmpty()) {
            return "none; a study must say 'undisturbedWaves' to use these motions, which leaves diffraction out";
        }
        return points.size() + " on the surface; x " + range(points.stream().mapToDouble(FieldPoint::x)) + " m, y "
                + range(points.stream().mapToDouble(FieldPoint::y)) + " m";
    }

    private static String range(DoubleStream stream) {
        DoubleSummaryStatistics values = stream.summaryStatistics();
        String lowest = PlanPoint.toThousandths(values.getMin());
        String highest = PlanPoint.toThousandths(values.getMax());
        return lowest.equals(highest) ? lowest : lowest + " to " + highest;
    }

    private static String largest(Peak peak, boolean tilt) {
        String size = Numbers.significant(tilt ? Math.toDegrees(peak.value()) : peak.value(), 3);
        return peak.value() == 0 ? "0" : size + (tilt ? " deg/m at " : " m/m at ") + peak.wave();
    }
}
