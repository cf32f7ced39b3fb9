package upwell.report.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import upwell.Numbers;
import upwell.analysis.Interval;
import upwell.analysis.sweep.SweepCase;
import upwell.analysis.sweep.SweepParameter;
import upwell.analysis.sweep.SweepResult;
import upwell.report.chart.Axis;
import upwell.report.chart.Chart;
import upwell.report.chart.PolarChart;
import upwell.report.draw.Colours;
import upwell.report.draw.Drawing;
import upwell.report.draw.Figure;

/** The governing upwell or margin of one return period against one parameter, with a line for each combination of the others. */
final class SweepFigure implements Figure {
    /** Each colour serves a solid and a dashed line. Of more lines than that, only the highest and lowest are drawn. */
    private static final int MOST_LINES = 2 * Colours.seriesCount();

    /** The case at each value of the parameter, in the order of the axis. */
    private record Line(String name, List<SweepCase> cases) {}

    private final SweepResult sweep;
    private final SweepParameter parameter;
    private final int index;
    private final int field;
    private final SweepQuantity quantity;

    /** The indices are those of the parameter and of the return period. */
    SweepFigure(SweepResult sweep, int index, int field, SweepQuantity quantity) {
        this.sweep = sweep;
        this.index = index;
        this.field = field;
        this.quantity = quantity;
        parameter = sweep.parameters().get(index);
    }

    String caption() {
        int lines = sweep.cases().size() / parameter.values().size();
        return lines <= MOST_LINES
                ? ""
                : "The highest and the lowest of the " + lines + " combinations of the other parameters. The table has "
                        + "every case.";
    }

    @Override
    public Drawing draw() {
        return (parameter.turnsPlatform() ? polar() : chart()).draw();
    }

    private List<Line> lines() {
        List<List<SweepCase>> rows = sweep.rows(index).stream()
                .map(row -> row.stream()
                        .sorted(Comparator.comparingDouble(this::place))
                        .toList())
                .toList();
        return rows.size() <= MOST_LINES
                ? rows.stream().map(row -> new Line(others(row.get(0)), row)).toList()
                : List.of(new Line("Highest", envelope(rows, 1)), new Line("Lowest", envelope(rows, -1)));
    }

    /** At each value, the case in which the quantity times this sign is greatest. One with no result comes last. */
    private List<SweepCase> envelope(List<List<SweepCase>> rows, int sign) {
        Comparator<SweepCase> order = Comparator.comparingDouble(
                one -> one.failure().isPresent() ? Double.NEGATIVE_INFINITY : sign * level(one));
        return IntStream.range(0, parameter.values().size())
                .mapToObj(value ->
                        rows.stream().map(row -> row.get(value)).max(order).orElseThrow())
                .toList();
    }

    private Figure polar() {
        PolarChart chart = new PolarChart("Upwell (m) by bearing of the bow");
        for (Line line : lines()) {
            chart.line(line.name(), each(line, this::bearing), each(line, this::level));
        }
        List<SweepCase> best = sweep.bestOrientations();
        if (!best.isEmpty()) {
            SweepCase winner = best.get(field);
            String label = "Best: heading "
                    + Numbers.plain(winner.orientation().orElseThrow().heading());
            chart.point(label, bearing(winner), level(winner));
        }
        return chart;
    }

    private Figure chart() {
        String label = parameter.name() + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")");
        List<String> names =
                parameter.values().stream().map(SweepParameter::spell).toList();
        boolean intervals = sweep.cases().stream().anyMatch(one -> interval(one).isPresent());
        Chart chart = new Chart(
                parameter.isNumeric() ? Axis.linear(label) : Axis.categories(label, names),
                quantity == SweepQuantity.UPWELL ? upwellAxis(intervals) : Axis.linear("Margin (m)"));
        if (quantity == SweepQuantity.MARGIN) {
            chart.horizontal("The sea reaches the deck", 0);
        }
        for (Line line : lines()) {
            double[] x = each(line, this::place);
            chart.markers(line.name(), x, each(line, this::level));
            if (parameter.isNumeric()) {
                chart.line("", x, each(line, this::level)).sameColour();
            }
            if (intervals) {
                double[] lower =
                        each(line, one -> interval(one).map(Interval::lower).orElse(Double.NaN));
                double[] upper =
                        each(line, one -> interval(one).map(Interval::upper).orElse(Double.NaN));
                chart.errorBars("", x, lower, upper).sameColour();
            }
        }
        if (parameter.isThreshold()) {
            sweep.stableThresholds()
                    .ifPresent(range ->
                            chart.vertical("Stable from", range.lowest()).vertical("Stable to", range.highest()));
        }
        return chart;
    }

    /** Spans at least a tenth of the upwell, so that a result that hardly changes looks flat. */
    private Axis upwellAxis(boolean intervals) {
        DoubleSummaryStatistics values = sweep.cases().stream()
                .mapToDouble(this::level)
                .filter(Double::isFinite)
                .summaryStatistics();
        double middle = (values.getMin() + values.getMax()) / 2;
        Axis axis = Axis.linear("Upwell (m)");
        return intervals || values.getMax() - values.getMin() > 0.09 * middle
                ? axis
                : axis.from(0.95 * middle).to(1.05 * middle);
    }

    /** The values of the other parameters, which name a line. */
    private String others(SweepCase one) {
        List<SweepParameter> parameters = new ArrayList<>(sweep.parameters());
        List<Object> values = new ArrayList<>(one.values());
        parameters.remove(index);
        values.remove(index);
        return SweepParameter.describe(parameters, values);
    }

    private double place(SweepCase one) {
        return parameter.isNumeric()
                ? one.number(index)
                : parameter.values().indexOf(one.values().get(index));
    }

    private double bearing(SweepCase one) {
        return parameter.orientation(one.number(index)).bearing();
    }

    /** NaN for a case with no result. */
    private double level(SweepCase one) {
        return SweepExhibits.outcome(one, field).map(quantity::of).orElse(Double.NaN);
    }

    private Optional<Interval> interval(SweepCase one) {
        return SweepExhibits.outcome(one, field).flatMap(quantity::interval);
    }

    private static double[] each(Line line, ToDoubleFunction<SweepCase> value) {
        return line.cases().stream().mapToDouble(value).toArray();
    }
}
