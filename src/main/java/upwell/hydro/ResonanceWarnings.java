package upwell.hydro;

import java.util.ArrayList;
import java.util.List;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.Numbers;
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
        List<Notice> warnings = new ArrayList<>();
        for (Resonance one : equation.resonances()) {
            if (isDriven(one) && one.omega() <= highest && one.damping() < LIGHT && one.added() < STATED) {
                warnings.add(Notice.warning(
                        NoticeKind.UNDAMPED_RESONANCE,
                        "The " + one.mode() + " resonance at about " + Numbers.significant(one.period(), 2)
                                + " s lies within reach of the waves and is all but undamped, with "
                                + Numbers.fixed(100 * one.damping(), 1) + " % of critical damping. The solver knows "
                                + "no drag, so the height of that peak is arbitrary. Add damping, as in: "
                                + "damping critical: [" + one.mode() + ": 0.04]"));
            }
        }
        return warnings.stream().distinct().toList();
    }

    /** For periods that a study has given, which are solved as they stand. */
    static List<Notice> unresolved(MotionEquation equation, double[] omegas) {
        List<Notice> warnings = new ArrayList<>();
        for (Resonance one : equation.resonances()) {
            for (int f = 1; f < omegas.length && isDriven(one) && one.mode().isVertical(); f++) {
                if (omegas[f - 1] <= one.omega()
                        && one.omega() < omegas[f]
                        && omegas[f] - omegas[f - 1] > WIDEST_STEP * Math.max(LIGHT, one.damping()) * one.omega()) {
                    warnings.add(Notice.warning(
                            NoticeKind.UNRESOLVED_RESONANCE,
                            "The " + one.mode() + " resonance at " + Numbers.significant(one.period(), 3)
                                    + " s falls between the given periods of "
                                    + Numbers.significant(2 * Math.PI / omegas[f], 4) + " and "
                                    + Numbers.significant(2 * Math.PI / omegas[f - 1], 4)
                                    + " s, so its peak is missed. Give more periods there, or leave them to Upwell."));
                }
            }
        }
        return warnings;
    }

    private static boolean isDriven(Resonance one) {
        return one.period() <= LONGEST_WAVE && (one.mode() != Mode.YAW || one.radiation() > SILENT);
    }
}
