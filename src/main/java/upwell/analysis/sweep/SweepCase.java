package upwell.analysis.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import upwell.Internal;
import upwell.Notice;
import upwell.UpwellException;
import upwell.analysis.DeckField;
import upwell.analysis.DeckResult;
import upwell.analysis.Interval;
import upwell.analysis.PointUpwell;
import upwell.hydro.HullParticulars;
import upwell.platform.Orientation;

/**
 * One combination of a sweep's values, and what came of it. Only the governing points are kept.
 *
 * @param values one for each parameter
 * @param outcomes one for each return period; empty when the case failed
 * @param storms how many the method used, if it works on storms
 * @param failure why the case has no result, and what to do about it
 * @param briefFailure the reason alone, for a table
 * @param hull empty unless Upwell solved one for it
 */
public record SweepCase(
        List<Object> values,
        List<Outcome> outcomes,
        Optional<Orientation> orientation,
        OptionalDouble storms,
        Optional<String> failure,
        @Internal Optional<String> briefFailure,
        @Internal List<String> warnings,
        @Internal Optional<HullParticulars> hull) {
    public SweepCase {
        values = List.copyOf(values);
        outcomes = List.copyOf(outcomes);
        warnings = List.copyOf(warnings);
    }

    /** The governing point of the {@link DeckField} with this label and title. */
    public record Outcome(String label, String title, PointUpwell governing, Optional<Interval> interval) {}

    /** The value of the numeric parameter with this index. */
    @Internal
    public double number(int parameter) {
        return ((Number) values.get(parameter)).doubleValue();
    }

    static SweepCase of(List<Object> values, DeckResult result) {
        List<Outcome> outcomes = result.fields().stream()
                .map(field -> new Outcome(field.label(), field.title(), field.worst(), field.interval(field.worst())))
                .toList();
        Double storms = result.figures().get("storms");
        return new SweepCase(
                values,
                outcomes,
                result.layout().orientation(),
                storms == null ? OptionalDouble.empty() : OptionalDouble.of(storms),
                Optional.empty(),
                Optional.empty(),
                result.basis().notices().stream()
                        .filter(notice -> notice.level() == Notice.Level.WARNING)
                        .map(Notice::text)
                        .toList(),
                result.basis().platform().hull());
    }

    static SweepCase failed(List<Object> values, UpwellException refusal) {
        return new SweepCase(
                values,
                List.of(),
                Optional.empty(),
                OptionalDouble.empty(),
                Optional.of(String.valueOf(refusal.getMessage())),
                Optional.of(refusal.reason()),
                List.of(),
                Optional.empty());
    }
}
