package upwell.analysis;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import upwell.Assumption.Topic;
import upwell.Internal;
import upwell.Notice;
import upwell.Numbers;
import upwell.platform.Allowances;
import upwell.platform.LevelPart;
import upwell.platform.Platform;
import upwell.response.PlatformAtSite;
import upwell.sea.RecordedLevel;
import upwell.sea.Site;
import upwell.sea.WaterLevel;
import upwell.sea.WaveRecord;

/** States what the water level, subsidence, set-down and a factor on Hs add to a result, and warns of what is left out. */
@Internal
public final class LevelNotes {
    /** In m. A record whose mean lies further under its datum than this is not measured from mean sea level. */
    private static final double LOW_MEAN = -0.3;

    private static final double TOLERATED_SHARE_MISSING = 0.1;

    private LevelNotes() {}

    public static void state(Basis.Builder basis, Site site, Platform platform, Allowances allowances) {
        if (platform.risesWithWater()) {
            if (site.waterLevel().isPresent() || platform.subsidence().isPresent()) {
                basis.assume(
                        Topic.WATER_LEVEL,
                        "a floating platform rises with the water, so neither the water level nor "
                                + "subsidence is added. For a tension-leg platform, which does not, state "
                                + (platform.hasHull() ? "tendons and setDown" : "setDown"));
            }
            return;
        }
        if (!allowances.parts().isEmpty()) {
            basis.assume(
                    Topic.WATER_LEVEL,
                    "the upwell includes "
                            + allowances.parts().stream()
                                    .map(LevelNotes::describe)
                                    .collect(Collectors.joining(", "))
                            + (platform.fixed()
                                    ? ""
                                    : platform.tethered()
                                            ? "; the hull is tied down, and does not rise with the water"
                                            : "; with setDown the platform is taken to be held by tendons, and not to rise with the water"));
        }
        PlatformAtSite.recordedLevel(site, platform).ifPresent(recorded -> aboutRecord(basis, recorded));
        site.waveRecord()
                .map(WaveRecord::waterLevels)
                .filter(columns -> !columns.isEmpty())
                .ifPresent(columns -> unused(basis, site, columns.keySet()));
    }

    static void stateHsFactor(Basis.Builder basis, Site site) {
        if (site.hsFactor().isEmpty()) {
            return;
        }
        String factor = Numbers.plain(site.hsFactor().getAsDouble());
        if (site.hasWaveData()) {
            basis.assume(
                    Topic.HS_FACTOR,
                    "every Hs of the site's data is multiplied by " + factor
                            + ", but not an Hs that a method is given");
        } else {
            basis.notice(
                    Notice.warning(
                            "'hsFactor " + factor
                                    + "' does nothing, since the site has no wave data and an Hs that a method is given is taken as it stands. Multiply that Hs yourself."));
        }
    }

    private static String describe(LevelPart part) {
        return part.name() + (part.varies() ? " (by the sea state)" : " " + Numbers.plain(part.at(0)) + " m");
    }

    private static void aboutRecord(Basis.Builder basis, RecordedLevel recorded) {
        basis.notice(Notice.note("Storms take the recorded " + recorded.name()
                + " step by step. A sea state without a time takes the level that "
                + Numbers.plain(100 * RecordedLevel.HIGH_FRACTILE) + " % of the highest seas stay under, for its Hs."));
        String mean = "The recorded " + recorded.name() + " averages " + Numbers.fixed(recorded.mean(), 2)
                + " m. The air gap must be measured from the record's own datum";
        basis.notice(
                recorded.mean() < LOW_MEAN
                        ? Notice.warning(mean + "; if it is measured from mean sea level, the upwell is too low.")
                        : Notice.note(mean + "."));
        if (recorded.shareMissing() > 0) {
            String text = Numbers.significant(100 * recorded.shareMissing(), 2)
                    + " % of the highest seas have no recorded " + recorded.name() + ", and take that high level.";
            basis.notice(recorded.shareMissing() > TOLERATED_SHARE_MISSING ? Notice.warning(text) : Notice.note(text));
        }
    }

    private static void unused(Basis.Builder basis, Site site, Set<WaterLevel.Column> columns) {
        Optional<WaterLevel> level = site.waterLevel();
        if (level.filter(WaterLevel::fromRecord).isPresent()) {
            return;
        }
        String has = "The record's " + columns.stream().map(Object::toString).collect(Collectors.joining(" and "))
                + (columns.size() == 1 ? " is" : " are") + " not used";
        basis.notice(
                level.filter(stated -> stated.tide().isPresent()
                                        || stated.surge().isPresent())
                                .isPresent()
                        ? Notice.note(has + ": the stated water level holds instead.")
                        : Notice.warning(
                                has
                                        + ", and this deck does not rise with the water, so the upwell is too low. Add to the site: waterLevel fromRecord"));
    }
}
