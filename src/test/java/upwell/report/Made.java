package upwell.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import upwell.Assumption;
import upwell.Notice;
import upwell.Provenance;
import upwell.analysis.Basis;
import upwell.analysis.DeckField;
import upwell.analysis.DeckResult;
import upwell.analysis.Interval;
import upwell.analysis.PlatformUse;
import upwell.analysis.PointColumn;
import upwell.platform.FieldPoint;
import upwell.platform.Layout;
import upwell.platform.Orientation;
import upwell.platform.Outline;
import upwell.platform.Platform;
import upwell.platform.ResolvedPlatform;
import upwell.platform.TransferFunctions;

/** A deck result with stated values, for testing outputs without an analysis. */
public record Made(Basis basis, List<DeckField> fields, Optional<PointColumn> impactProbability) implements DeckResult {
    @Override
    public List<PointColumn> columns() {
        return List.of(new PointColumn("scale", "Scale, m", fields.get(0).upwell()));
    }

    @Override
    public SortedMap<String, Double> figures() {
        return new TreeMap<>(Map.of("storms", 212.0));
    }

    /** A grid of 4 m over ±48 m, less nine points at each of four columns. */
    public static List<FieldPoint> semi() {
        List<FieldPoint> points = new ArrayList<>();
        for (int y = -48; y <= 48; y += 4) {
            for (int x = -48; x <= 48; x += 4) {
                if (Math.abs(Math.abs(x) - 28) > 4 || Math.abs(Math.abs(y) - 28) > 4) {
                    points.add(new FieldPoint(points.size() + 1, x, y));
                }
            }
        }
        return points;
    }

    public static Platform platform(List<FieldPoint> points) {
        TransferFunctions functions = TransferFunctions.of(
                new double[] {0.1, 2},
                new double[] {0},
                points,
                new double[1][2][6],
                new double[1][2][2 * points.size()],
                Provenance.NONE);
        return Platform.of(functions, new Orientation(247.5));
    }

    /** An 80 m square deck at 17.5 m. The 100-year upwell is 15 + x/20 + y/80: at most 17.5 m, at (40, 40). */
    public static Made slope() {
        Platform platform = platform(semi()).withDeck(Outline.rectangle(80, 80)).withAirGap(17.5);
        return of(platform, (x, y) -> 15 + x / 20 + y / 80);
    }

    /** The 10,000-year upwell is 1.25 times the 100-year. */
    public static Made of(Platform platform, DoubleBinaryOperator upwell) {
        Layout layout = ResolvedPlatform.of(platform, 300, List.of()).layout();
        double[] values = layout.points().stream()
                .mapToDouble(point -> upwell.applyAsDouble(point.x(), point.y()))
                .toArray();
        Basis basis = new Basis(
                "pot",
                new TreeMap<>(Map.of("analysis.threshold", "7")),
                List.of(new Assumption(Assumption.Topic.STORMS, "212 over 7 m")),
                List.of(Notice.warning("The record is short."), Notice.note("Headings were mirrored.")),
                List.of(),
                new PlatformUse(false, layout.undisturbed(), false, List.of()));
        return new Made(
                basis,
                List.of(
                        DeckField.ofReturnPeriod(layout, 100, values),
                        DeckField.ofReturnPeriod(
                                layout,
                                10_000,
                                Arrays.stream(values).map(v -> 1.25 * v).toArray())),
                Optional.empty());
    }

    public Made with(Basis other) {
        return new Made(other, fields, impactProbability);
    }

    /** With 90 % intervals from 4 % under to 6 % over, and probabilities that agree with the two fields. */
    public Made withUncertainty() {
        List<DeckField> wider = new ArrayList<>();
        for (DeckField field : fields) {
            List<Interval> intervals = Arrays.stream(field.upwell())
                    .mapToObj(v -> new Interval(0.96 * v, 1.06 * v))
                    .toList();
            wider.add(field.with(new DeckField.Confidence(
                    0.9, intervals, intervals.get(field.governing().index()))));
        }
        double[] probabilities = fields.get(0).upwell();
        Arrays.setAll(
                probabilities, p -> Math.pow(10, 6 - 8 * layout().airGap(p).orElseThrow() / probabilities[p]));
        return new Made(
                basis, wider, Optional.of(new PointColumn("impact_probability", "Annual probability", probabilities)));
    }
}
