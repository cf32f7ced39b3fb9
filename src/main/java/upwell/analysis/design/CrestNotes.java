package upwell.analysis.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import upwell.Assumption.Topic;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.Numbers;
import upwell.Physics;
import upwell.analysis.Basis;
import upwell.analysis.DeckField;
import upwell.analysis.Study;
import upwell.platform.Platform;
import upwell.sea.Site;
import upwell.sea.Spectrum;

/** What Sweetman's predictions assume, and what they make of the study's other settings. */
final class CrestNotes {
    /** A second-order crest this many times that of deep water earns a warning. */
    private static final double SHALLOW = 1.05;

    private CrestNotes() {}

    /** The fields start with first order and end with Stokes. */
    static Basis complete(Basis.Builder builder, Study study, DesignSea sea, List<DeckField> fields) {
        Platform platform = study.platform().inWater(study.site().depth());
        builder.assume(Topic.MAXIMUM, "the expected value, which about 43 % of such sea states exceed");
        if (!platform.fixed()) {
            builder.assume(
                    Topic.MOTIONS,
                    "linear. Stokes holds them with their phases. Hermite and narrow band add their "
                            + "whole correction of the largest earth-fixed crest to the largest first-order upwell, "
                            + "which errs high");
        }
        if (platform.asymmetry().isPresent() || platform.crests().isForristall()) {
            builder.notice(Notice.note("The platform's "
                    + (platform.crests().isForristall() ? "Forristall crests are" : "asymmetry is")
                    + " not applied: each of Sweetman's predictions has its own crests."));
        }
        if (!fields.get(0).layout().undisturbed()) {
            builder.notice(Notice.note(
                    "No prediction holds second-order diffraction. In Sweetman's model tests first order was too low nearly "
                            + "everywhere, and Stokes too low near the columns."));
        }
        spreading(study.site(), sea).ifPresent(builder::notice);
        stokesBelowFirstOrder(fields.get(0), fields.get(fields.size() - 1)).ifPresent(builder::notice);
        // The linear platform behind the predictions has Rayleigh crests with a factor of 1, which would mislead.
        String area = platform.areaFactor() == 1
                ? ""
                : "; each crest times " + Numbers.plain(platform.areaFactor()) + " for the deck's area";
        return builder.without("platform.asymmetry")
                .without("platform.crests")
                .restate(Topic.CRESTS, "Sweetman's predictions for deep water, in place of an asymmetry factor" + area)
                .notices(ofWaves(study.site(), sea.tp()))
                .build();
    }

    /** Where the site is not the deep water and JONSWAP sea that Sweetman's formulas are for. */
    static List<Notice> ofWaves(Site site, double tp) {
        List<Notice> notices = new ArrayList<>();
        if (site.spectrum().equals(Spectrum.torsethaugen())) {
            notices.add(Notice.warning("The Hermite skewness and kurtosis were fitted to JONSWAP seas. "
                    + "They are used here with the γ of the Torsethaugen spectrum's main peak."));
        }
        double kd = Physics.waveNumber(2 * Math.PI / tp, site.depth()) * site.depth();
        double tanh = Math.tanh(kd);
        double raised = (3 - tanh * tanh) / (2 * Math.pow(tanh, 4));
        if (raised > SHALLOW) {
            notices.add(Notice.warning(
                    NoticeKind.SHALLOW_FOR_CRESTS,
                    "Sweetman's corrections are for deep water. At a depth of "
                            + Numbers.plain(site.depth())
                            + " m the second-order crest of a regular wave of period Tp is "
                            + Numbers.fixed(raised, 2) + " times as high, so they may be too low."));
        }
        return notices;
    }

    private static Optional<Notice> spreading(Site site, DesignSea sea) {
        if (site.spreading().power() == 0) {
            return Optional.empty();
        }
        String text = "The site's spreading " + site.spreading() + " is not applied: Sweetman's seas are long-crested.";
        return Optional.of(
                sea.comingFrom().isEmpty()
                        ? Notice.note(text)
                        : Notice.warning(text + " Points sheltered from this one direction may come out too low; "
                                + "leave out 'comingFrom' to take each point's worst heading."));
    }

    private static Optional<Notice> stokesBelowFirstOrder(DeckField firstOrder, DeckField stokes) {
        long count = stokes.layout().pointsUnderDeck().stream()
                .filter(p -> stokes.at(p).upwell() < firstOrder.at(p).upwell() - 0.005)
                .count();
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        Notice.warning(
                                NoticeKind.STOKES_BELOW_FIRST_ORDER,
                                "Stokes lies below first order at " + count + " of the points under the "
                                        + "deck, where the upwell is out of phase with the incident wave. Do not design on it there."));
    }
}
