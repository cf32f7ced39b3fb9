package upwell.analysis.storms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import upwell.Assumption.Topic;
import upwell.Numbers;
import upwell.Parallel;
import upwell.Progress;
import upwell.UpwellException;
import upwell.analysis.Basis;
import upwell.analysis.DeckField;
import upwell.analysis.Study;
import upwell.platform.FieldPoint;
import upwell.platform.ResolvedPlatform;
import upwell.response.PlatformAtSite;
import upwell.sea.SeaHistory;
import upwell.sea.Storm;
import upwell.stats.Weibull;

/** The all-storms method on one study: its storms, and the way from them to a result. */
final class PotRun {
    final Pot options;
    final Study study;
    final SeaHistory history;
    final ResolvedPlatform resolved;
    final List<Storm> storms;

    /** The number of rows at or above the threshold. */
    final int stepCount;

    /** Events per observed year. */
    final double perYear;

    /** The low-frequency upwell at each point that must be added step by step, under a wind heel that varies; m. */
    final double[] slowInSteps;

    final StormAllowances allowances;

    PotRun(Pot options, Study study) {
        this.options = options;
        this.study = study;
        history = study.site().history("pot");
        storms = Storm.find(history.waveRecord(), history.picked(), options.threshold, options.mergeHours);
        requireEnoughStorms();
        stepCount = storms.stream().mapToInt(storm -> storm.rows().length).sum();
        perYear = (options.rate == Pot.Rate.STEPS ? stepCount : storms.size())
                / history.waveRecord().observedYears();
        requireStormWithin(study.returnPeriods().get(0));
        resolved = PlatformAtSite.forStorms(
                study.site(), study.platform(), () -> history.requireDirections(options.method()));
        allowances = new StormAllowances(study.site(), resolved, history);
        slowInSteps = allowances.slowInSteps(resolved.layout().points());
    }

    /** Made anew for each use, so that a result that is kept does not hold the gains. */
    StormSteps steps() {
        return new StormSteps(options, study.site(), history, resolved, allowances);
    }

    PotResult result(Progress progress) {
        List<FieldPoint> points = resolved.layout().points();
        StormSteps steps = steps();
        StormSample sample = new StormSample(storms, steps, points, slowInSteps, progress);
        List<Double> periods = study.returnPeriods();
        Weibull[] fits = new Weibull[points.size()];
        PointModel[] models = new PointModel[points.size()];
        double[][] upwell = new double[periods.size()][points.size()];
        Parallel.forEach(points.size(), p -> {
            fits[p] = fit(sample.mostProbable[p], points.get(p));
            models[p] = new PointModel(fits[p], sample.meanBeta(p), perYear, points.get(p), allowances.steady);
            for (int period = 0; period < upwell.length; period++) {
                upwell[period][p] = models[p].upwell(periods.get(period));
            }
        });
        PotImpacts impacts = new PotImpacts(this, sample.mostProbable);
        List<DeckField> fields = new ArrayList<>();
        for (int period = 0; period < upwell.length; period++) {
            fields.add(impacts.addTo(DeckField.ofReturnPeriod(resolved.layout(), periods.get(period), upwell[period])));
        }
        if (options.bootstrap.isPresent()) {
            fields = new Resampler(options.bootstrap.get(), sample, models, fields).run(progress);
        }
        ScalingCheck check = ScalingCheck.of(study, steps.shortTerm(), steps.forSwell(), fields);
        Basis.Builder basis = basis().notices(check.notices()).notices(new StormWarnings(this).aboutRecord());
        basis.notices(new FitWarnings(this, steps, sample, models).about(fields));
        return new PotResult(this, basis.build(), fields, sample.mostProbable, fits, models, check.shortfall());
    }

    void requireStormWithin(double years) {
        if (!(perYear * years > 1.1)) {
            throw new UpwellException(
                    "a storm over " + Numbers.plain(options.threshold) + " m comes once in "
                            + Numbers.significant(1 / perYear, 3) + " years, too seldom for a return period of "
                            + Numbers.plain(years) + " years",
                    "Lower the threshold");
        }
    }

    private Basis.Builder basis() {
        Basis.Builder basis =
                Basis.builder(options.method(), study).history(history).platform(resolved);
        options.state(basis);
        basis.assume(
                Topic.STORMS,
                storms.size() + " with Hs of " + Numbers.plain(options.threshold) + " m or more, "
                        + Numbers.fixed(storms.size() / history.waveRecord().observedYears(), 2)
                        + " a year; lulls of up to "
                        + Numbers.plain(options.mergeHours) + " h merged; "
                        + (options.mode == Pot.Mode.PEAKS ? "the peak step of each" : "all " + stepCount + " steps")
                        + (options.cycles == Pot.Cycles.WAVES ? "; cycles from the waves' period" : ""));
        options.bootstrap.ifPresent(bootstrap -> basis.assume(Topic.CONFIDENCE, bootstrap.describe()));
        return basis;
    }

    private static Weibull fit(double[] mostProbable, FieldPoint point) {
        try {
            return Weibull.fit(mostProbable);
        } catch (UpwellException e) {
            throw new UpwellException(
                    "for the storms' maxima at point " + point.number() + ", " + e.getMessage()
                            + ". Try another threshold",
                    e);
        }
    }

    private void requireEnoughStorms() {
        if (storms.size() >= ScaledStorms.FEWEST_STORMS) {
            return;
        }
        double[] heights = new double[history.picked().size()];
        Arrays.setAll(heights, history.picked()::hs);
        double highest = Arrays.stream(heights).max().orElse(0);
        String advice = "The record is too short for this method";
        double start = Math.min(highest, options.threshold);
        for (int halves = (int) Math.ceil(2 * start) - 1; halves > 0; halves--) {
            int found = Storm.find(history.waveRecord(), history.picked(), halves / 2.0, options.mergeHours)
                    .size();
            if (found >= StormWarnings.COMFORTABLE_STORMS) {
                advice = "Lower it: threshold: " + Numbers.plain(halves / 2.0) + " gives " + found;
                break;
            }
        }
        throw new UpwellException(
                "a threshold of " + Numbers.plain(options.threshold) + " m leaves " + storms.size()
                        + (storms.size() == 1 ? " storm" : " storms") + ", and the fit needs at least "
                        + ScaledStorms.FEWEST_STORMS
                        + " (the highest Hs is " + Numbers.significant(highest, 4) + " m)",
                advice);
    }
}
