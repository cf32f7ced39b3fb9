package upwell.report.sweep;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import upwell.Angles;
import upwell.Numbers;
import upwell.analysis.sweep.SweepCase;
import upwell.analysis.sweep.SweepCase.Outcome;
import upwell.analysis.sweep.SweepParameter;
import upwell.analysis.sweep.SweepResult;
import upwell.platform.Orientation;
import upwell.report.Exhibit;
import upwell.report.Table;
import upwell.report.hull.HullTables;

/** The table of a sweep, and a figure for each of its parameters and return periods. */
public final class SweepExhibits {
    private final SweepResult sweep;

    /** Of a case that has a result; they give the labels and titles. */
    private final List<Outcome> fields;

    /** Each hull has field points of its own, so their numbers say nothing without their positions. */
    private final boolean hulls;

    private SweepExhibits(SweepResult sweep) {
        this.sweep = sweep;
        hulls = any(one -> one.hull().isPresent());
        fields = sweep.cases().stream()
                .filter(one -> one.failure().isEmpty())
                .findFirst()
                .orElseThrow()
                .outcomes();
    }

    public static List<Exhibit> of(SweepResult sweep) {
        return new SweepExhibits(sweep).all();
    }

    private List<Exhibit> all() {
        List<Exhibit> exhibits = new ArrayList<>(List.of(Exhibit.headline("sweep", "", table())));
        for (int index = 0; index < sweep.parameters().size(); index++) {
            SweepParameter parameter = sweep.parameters().get(index);
            for (int field = 0; parameter.values().size() > 1 && field < fields.size(); field++) {
                exhibits.add(figure(index, field, SweepQuantity.UPWELL));
                if (!parameter.turnsPlatform() && airGapVaries(field)) {
                    exhibits.add(figure(index, field, SweepQuantity.MARGIN));
                }
            }
        }
        if (any(one -> !one.warnings().isEmpty())) {
            exhibits.add(Exhibit.data("warnings", "", this::warnings));
        }
        if (sweep.basis().platform().hulls().size() > 1) {
            exhibits.add(Exhibit.table(
                    "hulls",
                    "GM leaves out any springs.",
                    () -> HullTables.ofSweep(byCase("The hull of each case"), sweep.cases())));
        }
        return exhibits;
    }

    private Exhibit figure(int index, int field, SweepQuantity quantity) {
        String parameter = sweep.parameters().get(index).name();
        SweepFigure figure = new SweepFigure(sweep, index, field, quantity);
        return Exhibit.figure(
                parameter.replaceAll("[^A-Za-z0-9]", "_") + quantity.suffix + "-"
                        + fields.get(field).label(),
                fields.get(field).title() + " " + quantity + " at the governing point, by " + parameter,
                figure.caption(),
                () -> figure);
    }

    /** If it does, as with the draught, the case with the lowest upwell need not be the safest. */
    private boolean airGapVaries(int field) {
        DoubleSummaryStatistics gaps = sweep.cases().stream()
                .flatMap(one -> outcome(one, field).stream())
                .mapToDouble(SweepQuantity::airGap)
                .filter(Double::isFinite)
                .summaryStatistics();
        return gaps.getMax() - gaps.getMin() > 0.01;
    }

    private Table table() {
        boolean storms = any(one -> one.storms().isPresent());
        boolean margins = anyOutcome(outcome -> outcome.governing().margin().isPresent());
        boolean intervals = anyOutcome(outcome -> outcome.interval().isPresent());
        boolean failures = any(one -> one.failure().isPresent());
        Table.Builder table = byCase("The governing point in each case");
        if (storms) {
            table.integer("storms", "Storms");
        }
        for (Outcome field : fields) {
            table.number("upwell_" + field.label(), field.title(), "m", 2);
            if (intervals) {
                table.number("lower_" + field.label(), "From", "m", 2).number("upper_" + field.label(), "To", "m", 2);
            }
            table.integer("point_" + field.label(), "Point");
            if (hulls) {
                table.number("x_" + field.label(), "x", "m", 2).number("y_" + field.label(), "y", "m", 2);
            }
            if (margins) {
                table.number("margin_" + field.label(), "Margin", "m", 2);
            }
        }
        if (failures) {
            table.text("failure", "No result, since");
        }
        for (SweepCase one : sweep.cases()) {
            List<@Nullable Object> row = new ArrayList<>(one.values());
            if (storms) {
                row.add(one.storms());
            }
            for (int field = 0; field < fields.size(); field++) {
                addCells(row, outcome(one, field), intervals, margins);
            }
            if (failures) {
                row.add(one.briefFailure().orElse(null));
            }
            table.row(row);
        }
        conclusions().forEach(table::note);
        return table.build();
    }

    /** The run gives a warning that cases share only once, so this keeps the numbers of each. */
    private Table warnings() {
        Table.Builder table = byCase("The warnings of each case").text("warning", "Warning");
        for (SweepCase one : sweep.cases()) {
            one.warnings()
                    .forEach(text -> table.row(Stream.concat(one.values().stream(), Stream.of(text))
                            .toList()));
        }
        return table.build();
    }

    /** Starts a table with a column for each parameter. */
    private Table.Builder byCase(String title) {
        Table.Builder table = Table.builder(title);
        for (SweepParameter parameter : sweep.parameters()) {
            if (parameter.isNumeric()) {
                table.plain(parameter.name(), parameter.name(), parameter.unit());
            } else {
                table.text(parameter.name(), parameter.name());
            }
        }
        return table;
    }

    private void addCells(List<@Nullable Object> row, Optional<Outcome> outcome, boolean intervals, boolean margins) {
        row.add(outcome.map(o -> o.governing().upwell()).orElse(null));
        if (intervals) {
            row.add(outcome.flatMap(Outcome::interval).map(i -> i.lower()).orElse(null));
            row.add(outcome.flatMap(Outcome::interval).map(i -> i.upper()).orElse(null));
        }
        row.add(outcome.map(o -> o.governing().label()).orElse(null));
        if (hulls) {
            row.add(outcome.map(o -> o.governing().point().x()).orElse(null));
            row.add(outcome.map(o -> o.governing().point().y()).orElse(null));
        }
        if (margins) {
            row.add(outcome.map(o -> o.governing().margin()).orElse(OptionalDouble.empty()));
        }
    }

    private List<String> conclusions() {
        List<String> lines = new ArrayList<>();
        List<SweepCase> best = sweep.bestOrientations();
        for (int field = 0; field < best.size(); field++) {
            Orientation bow = best.get(field).orientation().orElseThrow();
            Outcome outcome = best.get(field).outcomes().get(field);
            lines.add("Best orientation for the " + outcome.title() + " upwell: heading " + Numbers.plain(bow.heading())
                    + ", bow toward " + Numbers.plain(bow.bearing()) + "° (" + Angles.compassPoint(bow.bearing())
                    + "), with " + Numbers.fixed(outcome.governing().upwell(), 2) + " m"
                    + (sweep.parameters().size() > 1 ? " in its worst case." : "."));
        }
        if (sweep.orientationIsIdle()) {
            lines.add("Every orientation gives the same result, so none is best.");
        }
        if (sweep.indexOf(p -> p.isThreshold() && p.values().size() > 2) >= 0) {
            String spread = Numbers.plain(100 * SweepResult.STABLE_SPREAD) + " %";
            lines.add(sweep.stableThresholds()
                    .map(range -> "Stable within " + spread + " for thresholds from " + Numbers.plain(range.lowest())
                            + " to " + Numbers.plain(range.highest()) + " m.")
                    .orElse("No three neighbouring thresholds agree within " + spread
                            + ", so the result depends on the threshold."));
        }
        return lines;
    }

    static Optional<Outcome> outcome(SweepCase one, int field) {
        return one.failure().isPresent()
                ? Optional.empty()
                : Optional.of(one.outcomes().get(field));
    }

    private boolean any(Predicate<SweepCase> condition) {
        return sweep.cases().stream().anyMatch(condition);
    }

    private boolean anyOutcome(Predicate<Outcome> condition) {
        return any(one -> one.outcomes().stream().anyMatch(condition));
    }
}
