package upwell.analysis.design;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import upwell.Assumption.Topic;
import upwell.Notice;
import upwell.Numbers;
import upwell.Progress;
import upwell.Require;
import upwell.UpwellException;
import upwell.analysis.Analysis;
import upwell.analysis.Basis;
import upwell.analysis.LevelNotes;
import upwell.analysis.Study;
import upwell.analysis.design.ModelTestResult.AtProbe;
import upwell.analysis.design.Probe.Reading;
import upwell.platform.Allowances;
import upwell.platform.Tilt;
import upwell.response.PlatformAtSite;
import upwell.response.crest.CrestModel;
import upwell.response.crest.Hermite;
import upwell.response.crest.LinearMaximum;
import upwell.sea.Spectrum;

/**
 * Sweetman's prediction from model tests: the expected maximum at a probe is the incident wave's, from the Hermite
 * model, times the ratio of the standard deviations of their measured peaks. The site gives the spectrum, and the
 * platform its still-water air gap.
 *
 * @param runs realisations of one sea state, whose peaks are pooled
 * @param tp the peak period of that sea state, s
 * @param hs the significant wave height to predict for, m; empty for the one measured
 * @param hours the duration to predict for
 */
public record ModelTest(
        List<ModelTestRun> runs, List<Probe> probes, Reading reading, double tp, OptionalDouble hs, double hours)
        implements Analysis<ModelTestResult> {
    /** The change of Hs beyond which an amplification that is linear by assumption earns a warning. */
    private static final double FAR_RESCALING = 0.2;

    public ModelTest {
        runs = List.copyOf(runs);
        probes = List.copyOf(probes);
        if (runs.isEmpty() || probes.isEmpty()) {
            throw new UpwellException("modelTest needs at least one " + (runs.isEmpty() ? "run" : "probe"));
        }
        if (probes.stream().map(Probe::name).distinct().count() < probes.size()) {
            throw new UpwellException("two probes have the same name");
        }
        Require.between("tp in seconds at full scale", tp, 1, 40);
    }

    /** For three hours of the sea that was measured. */
    public static ModelTest of(List<ModelTestRun> runs, List<Probe> probes, Reading reading, double tp) {
        return new ModelTest(runs, probes, reading, tp, OptionalDouble.empty(), 3);
    }

    /** For another Hs in m, with the same Tp and γ. */
    public ModelTest withHs(double metres) {
        return new ModelTest(runs, probes, reading, tp, OptionalDouble.of(metres), hours);
    }

    public ModelTest withHours(double duration) {
        return new ModelTest(runs, probes, reading, tp, hs, duration);
    }

    @Override
    public String method() {
        return "modelTest";
    }

    @Override
    public ModelTestResult run(Study stated, Progress progress) {
        Study study =
                stated.withPlatform(stated.platform().inWater(stated.site().depth()));
        ModelTestRegression regression = new ModelTestRegression(runs, reading, study.platform());
        Spectrum spectrum = study.site().spectrum();
        double gamma = spectrum.gamma(regression.hs(), tp);
        double tz = CrestModel.zeroCrossingPeriod(spectrum.of(regression.hs(), tp), tp);
        regression.warnings.checkPeriod(tz, tp);
        DesignSea sea = DesignSea.of(hs.orElse(regression.hs()), tp).withHours(hours);
        double incident = incidentMaximum(sea.hs(), gamma, sea.seconds() / tz);
        double asTested = incidentMaximum(regression.hs(), gamma, regression.seconds() / runs.size() / tz);
        Allowances allowances = PlatformAtSite.allowances(study.site(), study.platform());
        double level = allowances.parts().stream()
                .mapToDouble(part -> part.at(sea.hs()))
                .sum();
        List<AtProbe> results = new ArrayList<>();
        SortedMap<String, Double> figures = new TreeMap<>();
        for (Probe probe : probes) {
            AtProbe at = regression.regress(probe, incident, asTested, level);
            results.add(at);
            figures.put("amplification_" + probe.name(), at.elevation().amplification());
            figures.put("elevation_" + probe.name(), at.elevation().expectedMaximum());
            figures.put("upwell_" + probe.name(), at.upwell().expectedMaximum());
            at.margin().ifPresent(margin -> figures.put("margin_" + probe.name(), margin));
        }
        figures.put("gamma", gamma);
        figures.put("hs", sea.hs());
        figures.put("hs_measured", regression.hs());
        figures.put("incident_maximum", incident);
        figures.put("incident_peaks", (double) regression.incidentPeaks());
        return new ModelTestResult(basis(study, regression, sea, gamma, allowances), figures, results);
    }

    private double incidentMaximum(double height, double gamma, double cycles) {
        return new LinearMaximum(height / 4, cycles).hermite(Hermite.ofWaves(height, tp, gamma));
    }

    private Basis basis(
            Study study, ModelTestRegression regression, DesignSea sea, double gamma, Allowances allowances) {
        Basis.Builder basis = Basis.builder(method(), study)
                .option("tp", tp)
                .option("hs", hs.isPresent() ? hs.getAsDouble() : "measured")
                .option("hours", hours)
                .option("reading", reading)
                .option("fixed", study.platform().fixed())
                .option("probes", probes.stream().map(regression::describe).collect(Collectors.joining("; ")))
                .assume(
                        Topic.MODEL_TEST,
                        runs.size() + (runs.size() == 1 ? " run" : " runs pooled") + ", "
                                + Numbers.fixed(regression.seconds() / 3600, 2) + " h and " + regression.incidentPeaks()
                                + " incident peaks in all; measured Hs " + Numbers.fixed(regression.hs(), 2) + " m")
                .assume(
                        Topic.SEA_STATE,
                        "Hs " + Numbers.fixed(sea.hs(), 2) + " m, Tp " + Numbers.plain(tp) + " s, γ "
                                + Numbers.significant(gamma, 3) + ", for " + Numbers.plain(hours)
                                + " h; it has no return period")
                .assume(
                        Topic.MAXIMUM,
                        "the expected value, as the ratio of the peaks' standard deviations times the "
                                + "incident wave's Hermite maximum")
                .assume(
                        Topic.MOTIONS,
                        (study.platform().fixed() ? "none, the platform is fixed" : "as measured")
                                + "; the upwell has a regression of its own");
        for (ModelTestRun run : runs) {
            basis.inputs(run.provenance().files()).notices(run.provenance().notices());
            run.provenance().conventions().forEach(basis::option);
        }
        if (Math.abs(sea.hs() / regression.hs() - 1) > FAR_RESCALING) {
            basis.notice(Notice.warning("Hs " + Numbers.plain(sea.hs()) + " m is far from the measured "
                    + Numbers.fixed(regression.hs(), 2) + " m. The amplification is taken not to change with Hs, "
                    + "which holds only to first order."));
        }
        if (study.platform().asymmetry().isPresent() || !study.platform().tilt().equals(Tilt.NONE)) {
            basis.notice(Notice.note("The platform's asymmetry and tilt are not applied to a model test: "
                    + "the result holds only what happened in the basin."));
        }
        if (study.platform().areaFactor() != 1) {
            basis.notice(Notice.note(
                    "The areaFactor is not applied to a model test, which gives the maxima at its probes."));
        }
        LevelNotes.state(basis, study.site(), study.platform(), allowances);
        study.platform().subsidence().ifPresent(metres -> basis.option("subsidence", metres));
        study.platform().setDown().ifPresent(down -> basis.option("setDown", down));
        return basis.notices(regression.warnings.notices)
                .notices(CrestNotes.ofWaves(study.site(), tp))
                .build();
    }
}
