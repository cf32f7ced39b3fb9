package upwell.platform;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import upwell.Assumption;
import upwell.Assumption.Topic;
import upwell.Numbers;

/** A platform's settings and assumptions in words. */
final class PlatformDescription {
    private PlatformDescription() {}

    static SortedMap<String, String> settings(ResolvedPlatform resolved) {
        Platform platform = resolved.platform();
        SortedMap<String, String> settings = new TreeMap<>();
        platform.solution().ifPresent(hull -> settings.putAll(hull.settings()));
        platform.transferFunctions().filter(given -> !platform.hasHull()).ifPresent(functions -> {
            settings.put("rao.format", functions.provenance().format());
            functions.provenance().conventions().forEach((name, value) -> settings.put("rao." + name, value));
        });
        platform.orientation().ifPresent(bow -> {
            settings.put("bearing", Numbers.plain(bow.bearing()));
            settings.put("heading", Numbers.plain(bow.heading()));
        });
        settings.put("deck", platform.deck().map(Outline::toString).orElse("none"));
        settings.put("airgap", airGap(resolved.layout()));
        settings.put("asymmetry", asymmetry(resolved));
        settings.put("crests", platform.crests().toString());
        settings.put("fixed", String.valueOf(platform.fixed()));
        settings.put("undisturbedWaves", String.valueOf(resolved.layout().undisturbed()));
        Tilt tilt = platform.tilt();
        settings.put("inclination", Numbers.plain(tilt.inclination()));
        settings.put("windHeel", tilt.heelPerWindSquared() == 0 ? "0" : windHeel(tilt));
        settings.put("slowMotions", slowMotions(tilt));
        platform.subsidence().ifPresent(metres -> settings.put("subsidence", Numbers.plain(metres)));
        platform.setDown().ifPresent(down -> settings.put("setDown", down.toString()));
        platform.impactCoefficient().ifPresent(value -> settings.put("impactCoefficient", Numbers.plain(value)));
        resolved.layout()
                .namedPoints()
                .forEach((name, place) -> settings.put(
                        "namedPoint." + name,
                        "at: [" + Numbers.plain(place.x) + ", " + Numbers.plain(place.y) + "]"
                                + (Double.isNaN(place.airGap) ? "" : ", airgap: " + Numbers.plain(place.airGap))));
        if (platform.areaFactor() != 1) {
            settings.put("areaFactor", Numbers.plain(platform.areaFactor()));
        }
        return settings;
    }

    static List<Assumption> assumptions(ResolvedPlatform resolved) {
        Platform platform = resolved.platform();
        Layout layout = resolved.layout();
        List<Assumption> lines = new ArrayList<>();
        platform.orientation().ifPresent(bow -> lines.add(new Assumption(Topic.ORIENTATION, bow.describe())));
        int points = layout.points().size();
        lines.add(new Assumption(
                Topic.PLATFORM,
                (platform.fixed() ? "fixed" : platform.tethered() ? "tied down" : "floating")
                        + (layout.undisturbed() ? ", in undisturbed waves" : "") + "; "
                        + (points == 1 ? "1 point" : points + " points")
                        + (layout.deck().isPresent()
                                ? ", " + layout.pointsUnderDeck().size() + " under the deck"
                                : ", no deck outline")
                        + (layout.hasAirGap() ? "; still-water air gap " + airGap(layout) + " m" : "")));
        platform.solution().ifPresent(hull -> lines.addAll(hull.assumptions()));
        Tilt tilt = platform.tilt();
        List<String> tilts = new ArrayList<>();
        if (tilt.inclination() > 0) {
            tilts.add(Numbers.plain(tilt.inclination()) + "° in each point's worst direction");
        }
        if (tilt.heelPerWindSquared() > 0) {
            tilts.add("wind heel " + windHeel(tilt));
        }
        if (tilt.slowRoll() + tilt.slowPitch() > 0) {
            tilts.add("slow motions in degrees, " + slowMotions(tilt));
        }
        if (!tilts.isEmpty()) {
            lines.add(new Assumption(Topic.TILT, String.join("; ", tilts)));
        }
        String crests = switch (platform.crests()) {
            case RAYLEIGH -> "Rayleigh, asymmetry " + asymmetry(resolved);
            case FORRISTALL -> "Forristall, second order";
            case FORRISTALL_SHORT_CRESTED -> "Forristall, second order and short-crested";
        };
        lines.add(new Assumption(Topic.CRESTS, crests + areaFactor(platform)));
        return lines;
    }

    private static String areaFactor(Platform platform) {
        return platform.areaFactor() == 1
                ? ""
                : "; times " + Numbers.plain(platform.areaFactor()) + " for the deck's area";
    }

    private static String windHeel(Tilt tilt) {
        return Numbers.significant(tilt.heelPerWindSquared() * 30 * 30, 6) + "° at 30 m/s";
    }

    private static String slowMotions(Tilt tilt) {
        return "roll: " + Numbers.plain(tilt.slowRoll()) + ", pitch: " + Numbers.plain(tilt.slowPitch());
    }

    private static String airGap(Layout layout) {
        if (!layout.hasAirGap()) {
            return "none";
        }
        return range(layout.pointsUnderDeck().stream()
                .mapToDouble(index -> layout.airGap(index).orElseThrow())
                .toArray());
    }

    private static String asymmetry(ResolvedPlatform resolved) {
        if (resolved.platform().crests().isForristall()) {
            return "none";
        }
        Asymmetry factors = resolved.platform().asymmetry().orElse(Asymmetry.DEFAULT);
        if (!factors.isFunction()) {
            return factors.toString();
        }
        int points = resolved.layout().points().size();
        return factors + "; values "
                + range(IntStream.range(0, resolved.functions().headings().length * points)
                        .mapToDouble(i -> resolved.asymmetry(i / points, i % points)
                                / resolved.platform().areaFactor())
                        .toArray());
    }

    /** One value; or the lowest and highest with a checksum of all, so that a changed function shows in a lock. */
    static String range(double[] values) {
        String lowest = Numbers.significant(Arrays.stream(values).min().orElseThrow(), 6);
        String highest = Numbers.significant(Arrays.stream(values).max().orElseThrow(), 6);
        if (lowest.equals(highest)) {
            return lowest;
        }
        CRC32 checksum = new CRC32();
        for (double value : values) {
            checksum.update((Numbers.fixed(value, 5) + " ").getBytes(StandardCharsets.US_ASCII));
        }
        return "(pattern " + Long.toHexString(checksum.getValue()) + ") " + lowest + " to " + highest;
    }
}
