package upwell.analysis.storms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import upwell.Assumption.Topic;
import upwell.Numbers;
import upwell.Parallel;
import upwell.Progress;
import upwell.analysis.Basis;
import upwell.analysis.DeckField;
import upwell.analysis.Interval;
import upwell.analysis.Study;
import upwell.analysis.storms.ScaledPoint.Level;
import upwell.platform.Layout;
import upwell.platform.ResolvedPlatform;
import upwell.response.PlatformAtSite;
import upwell.response.ShortTerm;
import upwell.response.Step;

/** Storm scaling on one study: its climate, and the way from that to a result. */
final class ScalingRun {
    /** Points that are solved together. Each takes about 50 kB while it is. */
    private static final int POINTS_AT_ONCE = 1024;

    final ScaledStorms options;
    final Study study;
    final ResolvedPlatform resolved;
    final StormClimate climate;

    ScalingRun(ScaledStorms options, Study study) {
        this.options = options;
        this.study = study;
        study.site().requireRecord(options.method());
        climate = StormClimate.of(study.site(), options);
        climate.requireStormWithin(study.returnPeriods().get(0));
        resolved = PlatformAtSite.forStorms(
                study.site(), study.platform(), () -> climate.history.requireDirections(options.method()));
    }

    /** Made anew for each use, so that a result that is kept does not hold the gains. */
    StormScaler scaler() {
        return StormScaler.of(climate, ShortTerm.of(study.site(), resolved));
    }

    /** Serves the study's return periods, and others up to so many years. */
    ScaledDeck solve(StormScaler scaler, double years, Progress progress) {
        return new ScaledDeck(scaler, Math.max(years, study.longestPeriod()), options.confidence, progress);
    }

    ScaledStormsResult result(Progress progress) {
        Layout layout = resolved.layout();
        int points = layout.points().size();
        List<Double> periods = study.returnPeriods();
        Level[][] levels = new Level[periods.size()][points];
        double[][] velocities = new double[periods.size()][points];
        double[] impact = new double[points];
        ObservedMismatch[][] mismatches = new ObservedMismatch[points][0];
        StormScaler scaler = scaler();
        for (int start = 0; start < points; start += POINTS_AT_ONCE) {
            int[] block = IntStream.range(start, Math.min(points, start + POINTS_AT_ONCE))
                    .toArray();
            ScaledDeck deck = solve(scaler.only(block), 0, progress);
            Parallel.forEach(block.length, "long-term levels", progress, index -> {
                ScaledPoint point = deck.at(index);
                for (int period = 0; period < levels.length; period++) {
                    levels[period][block[index]] = point.level(periods.get(period));
                }
                if (layout.underDeck(block[index])) {
                    mismatches[block[index]] = point.mismatches().toArray(new ObservedMismatch[0]);
                }
                layout.airGap(block[index])
                        .ifPresent(gap -> impact[block[index]] = -Math.expm1(-point.annualRate(gap)));
            });
            findRiseVelocities(deck, block, levels, velocities);
        }
        List<DeckField> fields = new ArrayList<>();
        for (int period = 0; period < levels.length; period++) {
            double[] velocity = velocities[period];
            fields.add(field(periods.get(period), levels[period]).withRiseVelocity(p -> velocity[p]));
        }
        int[] governing =
                fields.stream().mapToInt(field -> field.governing().index()).toArray();
        ScaledDeck atGoverning = solve(scaler.only(governing), 0, Progress.NONE);
        List<ExceedingStorms> exceeding = new ArrayList<>();
        for (int period = 0; period < levels.length; period++) {
            exceeding.add(atGoverning
                    .at(period)
                    .exceeding(fields.get(period).governing().upwell()));
        }
        Basis.Builder basis = basis().notices(new ScalingWarnings(this, atGoverning).about(fields, exceeding));
        ObservedMismatch.explain(
                        Arrays.stream(mismatches).flatMap(Arrays::stream).toList(),
                        fields.get(0).governing().point(),
                        options.hs100.isPresent())
                .ifPresent(basis::notice);
        return new ScaledStormsResult(this, basis.build(), fields, levels, impact, exceeding);
    }

    /** For the points of a block at which the sea reaches the deck. Both arrays are [return period][point]. */
    private void findRiseVelocities(ScaledDeck deck, int[] block, Level[][] levels, double[][] velocities) {
        Layout layout = resolved.layout();
        int[] reached = IntStream.range(0, block.length)
                .filter(index -> levels[levels.length - 1][block[index]].upwell()
                        > layout.airGap(block[index]).orElse(Double.POSITIVE_INFINITY))
                .toArray();
        Step[] peaks = reached.length == 0 ? new Step[0] : deck.scaler.peakSteps(deck.catalogue);
        Parallel.forEach(reached.length, r -> {
            int p = block[reached[r]];
            ScaledPoint point = deck.at(reached[r]);
            for (int period = 0; period < levels.length; period++) {
                velocities[period][p] = point.riseVelocity(
                        layout.airGap(p).orElseThrow(), study.returnPeriods().get(period), peaks);
            }
        });
    }

    private DeckField field(double years, Level[] levels) {
        Layout layout = resolved.layout();
        DeckField field = DeckField.ofReturnPeriod(
                layout, years, Arrays.stream(levels).mapToDouble(Level::upwell).toArray());
        // One tail of Hs moves all points together, so each limit of the deck's worst is the worst of the points'
        // limits.
        double gap = layout.airGap(field.governing().index()).orElse(0);
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.NEGATIVE_INFINITY;
        for (int p : layout.pointsUnderDeck()) {
            double lowerDeck = gap - layout.airGap(p).orElse(0);
            lower = Math.max(lower, levels[p].interval().lower() + lowerDeck);
            upper = Math.max(upper, levels[p].interval().upper() + lowerDeck);
        }
        return field.with(new DeckField.Confidence(
                options.confidence, Arrays.stream(levels).map(Level::interval).toList(), new Interval(lower, upper)));
    }

    private Basis.Builder basis() {
        Basis.Builder basis = Basis.builder(options.method(), study)
                .history(climate.history, climate.history.choice().describeSystems())
                .platform(resolved);
        options.settings().forEach(basis::option);
        HsTail tail = climate.tail;
        basis.assume(
                Topic.TAIL_OF_HS,
                "generalised Pareto, from the " + tail.count() + " storms whose whole sea peaks over "
                        + Numbers.fixed(tail.threshold(), 1) + " m, with "
                        + options.prior
                                .map(prior -> "a prior shape of " + Numbers.plain(prior.mean()) + " ± "
                                        + Numbers.plain(prior.deviation()))
                                .orElse("the default prior")
                        + (options.hs100.isPresent()
                                ? "; made to pass through a 100-year Hs of "
                                        + Numbers.plain(options.hs100.getAsDouble()) + " m"
                                : ""));
        double highestHs = climate.scaling.highestHs();
        basis.assume(
                Topic.SCALING,
                "the " + climate.scaledCount + " highest storms, with Tp in proportion to Hs^"
                        + Numbers.fixed(climate.scaling.periodExponent(), 2) + "; "
                        + (Double.isFinite(highestHs)
                                ? "the depth holds Hs to " + Numbers.fixed(highestHs, 1) + " m"
                                : "no depth limits Hs"));
        return basis.assume(
                Topic.CONFIDENCE,
                Numbers.plain(100 * options.confidence) + " % intervals for "
                        + (options.hs100.isPresent()
                                ? "the shape of the tail, with the stated Hs taken as exact"
                                : "the tail of Hs")
                        + ", the choice of storms and the growth of Tp. They do not cover errors of the hindcast or the "
                        + "hydrodynamics, nor a kind of storm that the record lacks");
    }
}
