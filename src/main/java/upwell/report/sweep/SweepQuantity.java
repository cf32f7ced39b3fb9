package upwell.report.sweep;

import java.util.Locale;
import java.util.Optional;
import upwell.analysis.Interval;
import upwell.analysis.sweep.SweepCase.Outcome;

/** What a sweep's plot shows of each governing point, in m. */
enum SweepQuantity {
    UPWELL(""),
    MARGIN("-margin");

    /** Follows the parameter in the name of the plot's file. */
    final String suffix;

    SweepQuantity(String suffix) {
        this.suffix = suffix;
    }

    /** NaN if the platform states none. */
    static double airGap(Outcome outcome) {
        return UPWELL.of(outcome) + MARGIN.of(outcome);
    }

    double of(Outcome outcome) {
        return this == UPWELL
                ? outcome.governing().upwell()
                : outcome.governing().margin().orElse(Double.NaN);
    }

    Optional<Interval> interval(Outcome outcome) {
        double gap = airGap(outcome);
        return outcome.interval()
                .map(upwell -> this == UPWELL ? upwell : new Interval(gap - upwell.upper(), gap - upwell.lower()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
