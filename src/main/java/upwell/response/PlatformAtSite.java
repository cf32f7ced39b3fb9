package upwell.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import upwell.platform.Allowances;
import upwell.platform.LevelPart;
import upwell.platform.Platform;
import upwell.platform.ResolvedPlatform;
import upwell.sea.RecordedLevel;
import upwell.sea.Site;

/** Places a platform in a site's water: its depth and its level. */
public final class PlatformAtSite {
    private PlatformAtSite() {}

    /** For a method that knows a sea by its Hs and Tp alone. A recorded level is then the high one for that Hs. */
    public static ResolvedPlatform forSeaStates(Site site, Platform platform) {
        return ResolvedPlatform.of(platform, site.depth(), water(site, platform, recorded -> recorded::high));
    }

    /**
     * For a method that follows the record step by step. Its tables show the level that is typical of an Hs.
     *
     * @param requireDirections run if the waves' direction matters, and for a hull before the long work of solving it
     */
    public static ResolvedPlatform forStorms(Site site, Platform platform, Runnable requireDirections) {
        if (platform.hasHull()) {
            requireDirections.run();
        }
        ResolvedPlatform resolved =
                ResolvedPlatform.of(platform, site.depth(), water(site, platform, recorded -> recorded::typical));
        if (!resolved.isotropic()) {
            requireDirections.run();
        }
        return resolved;
    }

    /** Those of {@link #forSeaStates}, for a platform that needs no transfer functions. */
    public static Allowances allowances(Site site, Platform platform) {
        return Allowances.of(platform.inWater(site.depth()), water(site, platform, recorded -> recorded::high));
    }

    /** Empty unless the site takes its water level from the record and the platform feels it. */
    public static Optional<RecordedLevel> recordedLevel(Site site, Platform platform) {
        return site.waterLevel()
                .filter(level ->
                        level.fromRecord() && !platform.inWater(site.depth()).risesWithWater())
                .map(level -> new RecordedLevel(site.history("'waterLevel fromRecord'"), level));
    }

    private static List<LevelPart> water(
            Site site, Platform platform, Function<RecordedLevel, DoubleUnaryOperator> byHs) {
        List<LevelPart> parts = new ArrayList<>();
        recordedLevel(site, platform)
                .ifPresent(recorded ->
                        parts.add(new LevelPart("recorded " + recorded.name(), byHs.apply(recorded), true)));
        site.waterLevel().ifPresent(level -> {
            level.tide().ifPresent(metres -> parts.add(LevelPart.steady("tide", metres)));
            level.surge().ifPresent(metres -> parts.add(LevelPart.steady("surge", metres)));
            level.seaLevelRise().ifPresent(metres -> parts.add(LevelPart.steady("sea-level rise", metres)));
        });
        return parts;
    }
}
