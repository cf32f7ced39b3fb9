package upwell.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.Numbers;
import upwell.ShortList;
import upwell.hydro.body.Mode;
import upwell.hydro.body.MotionEquation;
import upwell.hydro.body.Resonance;

/** Warns of resonances that the waves can reach, and whose height is not to be trusted. */
final class ResonanceWarnings {
    /** In s. The longest swell has next to no energy beyond it. */
    private static final double LONGEST_WAVE = 35;

    // As shares of the critical. Drag alone gives a real hull about the first, so a peak with less is arbitrary,
    // unless the study has stated the second and so has thought of it.
    private static final double LIGHT = 0.02;
    private static final double STATED = 0.005;

    /** Yaw that makes fewer waves than this, like that of a spar, is not driven by any either. */
    private static final double SILENT = 1e-5;

    /** A step of more than so many times the damping ratio can miss the peak. */
    private static final double WIDEST_STEP = 4;

    private ResonanceWarnings() {}

    /** @param highest the frequency of the shortest waves that count, rad/s */
    static List<Notice> undamped(MotionEquation equation, double highest) {
        List<Resonance> found = equation.resonances().stream()
                .filter(one -> isDriven(one) && one.omega() <= highest && one.damping() < LIGHT && one.added() < STATED)
                .toList();
        if (found.isEmpty()) {
            return List.of();
        }
        List<String> each = found.stream()
                .map(one -> one.mode() + " at about " + Numbers.significant(one.period(), 2) + " s with "
                        + Numbers.fixed(100 * one.damping(), 1) + " %")
                .distinct()
                .toList();
        String remedy =
                found.stream().map(one -> one.mode() + ": 0.04").distinct().collect(Collectors.joining(", "));
        return List.of(Notice.warning(
                NoticeKind.UNDAMPED_RESONANCE,
                "The hull resonates within reach of the waves and is all but undamped: " + ShortList.of(each)
                        + " of critical damping. The solver knows no drag, so the height of such a peak is arbitrary. "
                        + "Add damping, as in: damping critical: [" + remedy + "]"));
    }

    /** For periods that a study has given, which are solved as they stand. */
    static List<Notice> unresolved(MotionEquation equation, double[] omegas) {
        List<String> missed = new ArrayList<>();
        for (Resonance one : equation.resonances()) {
            for (int f = 1; f < omegas.length && isDriven(one) && one.mode().isVertical(); f++) {
                if (omegas[f - 1] <= one.omega()
                        && one.omega() < omegas[f]
                        && omegas[f] - omegas[f - 1] > WIDEST_STEP * Math.max(LIGHT, one.damping()) * one.omega()) {
                    missed.add(one.mode() + " at " + Numbers.significant(one.period(), 3) + " s (between "
                            + Numbers.significant(2 * Math.PI / omegas[f], 4) + " and "
                            + Numbers.significant(2 * Math.PI / omegas[f - 1], 4) + " s)");
                }
            }
        }
        if (missed.isEmpty()) {
            return List.of();
        }
        return List.of(Notice.warning(
                NoticeKind.UNRESOLVED_RESONANCE,
                "The given periods miss the peak of the resonance in " + ShortList.of(missed)
                        + ". Give more periods there, or leave them to Upwell."));
    }

    private static boolean isDriven(Resonance one) {
        return one.period() <= LONGEST_WAVE && (one.mode() != Mode.YAW || one.radiation() > SILENT);
    }
}
