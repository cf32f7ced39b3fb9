package upwell.platform;

import java.util.ArrayList;
import java.util.List;
import upwell.Notice;
import upwell.Numbers;

/** What a platform's description misses that can make its upwell too low. */
final class PlatformWarnings {
    /** Of the deck's longer side. Points laid at cell centres leave a rim narrower than this. */
    private static final double TOLERATED_OVERHANG = 0.05;

    // Storms have their energy between these periods, so a wide gap between the solver's could hide a resonance.
    private static final double SHORTEST_SECONDS = 6;
    private static final double LONGEST_SECONDS = 20;
    private static final double WIDEST_RATIO = 1.3;

    private final Layout layout;
    private final TransferFunctions functions;
    final List<Notice> notices;

    PlatformWarnings(ResolvedPlatform resolved) {
        Platform platform = resolved.platform();
        layout = resolved.layout();
        functions = resolved.functions();
        notices = new ArrayList<>(functions.provenance().notices());
        if (platform.undisturbedWaves()) {
            warn("Undisturbed waves: diffraction and radiation are left out. "
                    + "The hull raises the waves near its columns, so this upwell may be far too low.");
        }
        platform.transferFunctions().ifPresent(given -> gapInPeriods(given.omegas()));
        overhang(Overhang.of(layout));
        if (platform.hasHull() && !platform.fixed()) {
            tendonsAgainstSetDown(platform);
        }
        if (layout.airGapVaries()) {
            layout.survey().ifPresent(this::unsurveyed);
        }
        platform.asymmetry().ifPresent(this::idleZones);
    }

    private void tendonsAgainstSetDown(Platform platform) {
        if (platform.tethered() && platform.setDown().isEmpty()) {
            warn("The hull is tied down, but has no 'setDown'. Tendons pull it down as it is pushed aside, so the "
                    + "upwell is too low by that much. State it, if only as: setDown 0");
        } else if (!platform.tethered() && platform.setDown().isPresent()) {
            warn("The platform has 'setDown', but its hull heaves, rolls and pitches freely with the waves. "
                    + "For a tension-leg platform, which does not, add 'tendons'.");
        }
    }

    private void gapInPeriods(double[] omegas) {
        for (int f = 1; f < omegas.length; f++) {
            double longer = 2 * Math.PI / omegas[f - 1];
            double shorter = 2 * Math.PI / omegas[f];
            if (shorter < LONGEST_SECONDS && longer > SHORTEST_SECONDS && longer > WIDEST_RATIO * shorter) {
                warn("The transfer functions have no period between " + Numbers.significant(shorter, 3) + " and "
                        + Numbers.significant(longer, 3)
                        + " s. A resonance there is missed, so the upwell may be too low.");
                return;
            }
        }
    }

    private void overhang(Overhang overhang) {
        if (overhang.share() > TOLERATED_OVERHANG) {
            warn("The deck reaches " + Numbers.fixed(overhang.metres(), 1)
                    + " m beyond the field points. The upwell there is unknown and may be higher.");
        }
    }

    private void unsurveyed(DeckSurvey survey) {
        if (!survey.isComplete()) {
            warn(
                    "The airgap function gives no height at some places between the field points, so a low part of the deck there is missed. Give such a part a namedPoint.");
        } else if (survey.area() == 0) {
            warn(
                    "The airgap is a function, but the platform has no deck outline to search it over, so it counts at the field points alone. Add a deck.");
        }
    }

    /** A zone can fall between the field points or between the headings, and then raises nothing. */
    private void idleZones(Asymmetry factors) {
        List<FieldPoint> underDeck =
                layout.pointsUnderDeck().stream().map(layout.points()::get).toList();
        for (String zone : factors.idleZones(underDeck, functions.headings())) {
            warn("The asymmetry factor " + zone + " holds at no point under the deck for any heading of the transfer "
                    + "functions, so it changes no governing value. Widen the zone.");
        }
    }

    private void warn(String text) {
        notices.add(Notice.warning(text));
    }
}
