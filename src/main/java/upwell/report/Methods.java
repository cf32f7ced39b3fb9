package upwell.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import upwell.analysis.DeckField;
import upwell.analysis.DeckResult;
import upwell.analysis.Result;
import upwell.analysis.design.DesignSeaResult;
import upwell.analysis.design.ModelTestResult;
import upwell.analysis.design.OperatingLimitResult;
import upwell.analysis.design.PointSpectraResult;
import upwell.analysis.design.SimulationResult;
import upwell.analysis.seastates.AllSeaStatesResult;
import upwell.analysis.seastates.ContourResult;
import upwell.analysis.seastates.HsExtremesResult;
import upwell.analysis.seastates.WaveClimateResult;
import upwell.analysis.storms.PotResult;
import upwell.analysis.storms.ScaledStormsResult;
import upwell.analysis.sweep.SweepResult;
import upwell.report.Presentation.Margins;
import upwell.report.Presentation.Quantity;
import upwell.report.design.DesignSeaExhibits;
import upwell.report.design.ModelTestExhibits;
import upwell.report.design.OperatingLimitExhibits;
import upwell.report.design.SimulationExhibits;
import upwell.report.design.SpectraExhibits;
import upwell.report.seastates.AllSeaStatesExhibits;
import upwell.report.seastates.ContourExhibits;
import upwell.report.seastates.HsExtremesExhibits;
import upwell.report.seastates.WaveClimateExhibits;
import upwell.report.storms.PotExhibits;
import upwell.report.storms.ScaledExhibits;
import upwell.report.sweep.SweepExhibits;

/** The one place that tells the methods' results apart. A test fails if one of Upwell's results is missing here. */
public final class Methods {
    static final List<Presentation<?>> ALL = List.of(
            Presentation.ofStorms(ScaledStormsResult.class, MethodAccounts.SCALED_STORMS, ScaledExhibits::new)
                    .explainedAs("scaledStorms extrapolates Hs and scales whole storms to it, so it computes the "
                            + "response at the longer periods of storms that the record lacks. Its sea is the mean of "
                            + "the storms that exceed the level."),
            Presentation.ofStorms(PotResult.class, MethodAccounts.POT, PotExhibits::new)
                    .explainedAs(
                            "pot extrapolates the upwell of the observed storms, and its sea is the worst of them. "
                                    + "It cannot see how the platform responds to higher storms with longer periods, and on "
                                    + "known climates is often 10 to 20 % low at 10,000 years."),
            Presentation.ofDeck(AllSeaStatesResult.class, MethodAccounts.ALL_SEA_STATES, AllSeaStatesExhibits::of)
                    .explainedAs("allSeaStates takes Hs and Tp from a joint model, which a fit shapes mostly by "
                            + "ordinary seas. It counts every three hours of a storm as an event of its own, which adds "
                            + "a little. Its sea is the mean of those that exceed the level."),
            Presentation.ofDeck(ContourResult.class, MethodAccounts.CONTOUR, ContourExhibits::of)
                    .explainedAs("contour takes the worst sea of a contour from the worst direction that "
                            + "it is allowed, however seldom storms come from there, and a chosen fractile of that "
                            + "sea's maximum."),
            Presentation.ofDeck(DesignSeaResult.class, MethodAccounts.SEA_STATE, DesignSeaExhibits::of)
                    .alsoFrom(MethodAccounts.NONLINEAR_CRESTS),
            Presentation.of(
                    HsExtremesResult.class,
                    MethodAccounts.HS_EXTREMES,
                    HsExtremesExhibits::of,
                    Margins.NONE,
                    Methods::extremes),
            Presentation.of(
                    WaveClimateResult.class,
                    MethodAccounts.WAVE_CLIMATE,
                    WaveClimateExhibits::of,
                    Margins.NONE,
                    Methods::extremes),
            Presentation.of(
                    ModelTestResult.class,
                    MethodAccounts.MODEL_TEST,
                    ModelTestExhibits::of,
                    Margins.UNJUDGED,
                    Methods::probes),
            Presentation.of(
                    OperatingLimitResult.class,
                    MethodAccounts.OPERATING_LIMIT,
                    OperatingLimitExhibits::of,
                    Margins.NONE,
                    result -> List.of()),
            Presentation.of(
                    SimulationResult.class,
                    MethodAccounts.SIMULATION,
                    SimulationExhibits::of,
                    Margins.NONE,
                    result -> List.of()),
            Presentation.of(
                    PointSpectraResult.class,
                    MethodAccounts.POINT_SPECTRA,
                    SpectraExhibits::of,
                    Margins.NONE,
                    result -> List.of()),
            Presentation.of(
                    SweepResult.class, MethodAccounts.SWEEP, SweepExhibits::of, Margins.UNJUDGED, result -> List.of()));

    private Methods() {}

    /** The result of a user's own {@code Analysis} has no exhibits of its own. */
    public static Presentation<?> of(Result result) {
        for (Presentation<?> presentation : ALL) {
            if (presentation.type().isInstance(result)) {
                return presentation;
            }
        }
        MethodAccount own = account(result.basis().method());
        return result instanceof DeckResult
                ? Presentation.ofDeck(DeckResult.class, own, deck -> List.of())
                : Presentation.of(Result.class, own, other -> List.of(), Margins.NONE, other -> List.of());
    }

    /** Of each method that these results used, once, after those of the panel method and the short-term response if any rests on them. */
    public static List<MethodAccount> accounts(Collection<Result> results) {
        Set<MethodAccount> accounts = new LinkedHashSet<>();
        if (results.stream()
                .anyMatch(result -> !result.basis().platform().hulls().isEmpty())) {
            accounts.add(MethodAccounts.PANEL_METHOD);
        }
        if (results.stream().anyMatch(Methods::involvesPlatform)) {
            accounts.add(MethodAccounts.RESPONSE);
        }
        for (Result result : results) {
            result.methods().forEach(word -> accounts.add(account(word)));
        }
        List<DeckField> fields = results.stream()
                .flatMap(result -> result instanceof DeckResult deck ? deck.fields().stream() : Stream.empty())
                .toList();
        if (fields.stream()
                .anyMatch(field -> !field.layout().allowances().parts().isEmpty())) {
            accounts.add(MethodAccounts.WATER_LEVEL);
        }
        if (fields.stream().anyMatch(DeckField::reachesDeck)) {
            accounts.add(MethodAccounts.IMPACT);
        }
        return List.copyOf(accounts);
    }

    /** Of the method with this word. */
    public static MethodAccount account(String word) {
        return ALL.stream()
                .flatMap(presentation -> presentation.accounts().stream())
                .filter(account -> account.word().equals(word))
                .findFirst()
                .orElseGet(() -> MethodAccount.of(
                        word,
                        "The study's own method",
                        "This method is not part of Upwell. The study's code defines it.",
                        "Upwell knows nothing of its limits."));
    }

    public static boolean involvesPlatform(Result result) {
        return result.basis().platform().any();
    }

    private static List<Quantity> extremes(HsExtremesResult result) {
        return result.returnPeriods().stream()
                .map(years -> Quantity.hs(
                        years,
                        result.allDirections().extreme(years).orElseThrow().hs()))
                .toList();
    }

    private static List<Quantity> extremes(WaveClimateResult result) {
        return result.contours().stream()
                .map(contour -> Quantity.hs(contour.years(), result.model().hsExtreme(contour.years())))
                .toList();
    }

    private static List<Quantity> probes(ModelTestResult result) {
        return result.probes().stream()
                .map(at -> Quantity.of(
                        "upwell " + at.probe().name().replace('_', ' '),
                        at.upwell().expectedMaximum()))
                .sorted(Comparator.comparing(Quantity::name))
                .toList();
    }
}
