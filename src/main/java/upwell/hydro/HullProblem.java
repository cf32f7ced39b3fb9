package upwell.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import upwell.InputFile;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.UpwellException;
import upwell.hydro.body.BodyOptions;
import upwell.hydro.body.Equilibrium;
import upwell.hydro.body.MassSource;
import upwell.hydro.body.Mode;
import upwell.hydro.body.RigidBody;
import upwell.platform.FieldPoint;
import upwell.platform.Platform;
import upwell.platform.PlatformHull.Support;

/** A hull under its platform's deck, ready to solve. Making one refuses all that can be seen without a solution. */
final class HullProblem {
    final WettedHull wetted;
    final BodyOptions options;
    final DiffractionChoices choices;
    final Support support;
    final boolean fixed;

    /** Empty if the hull is fixed or has no mass. */
    final Optional<RigidBody> body;

    /** The same, and also empty if that mass has no inertia. */
    final Optional<RigidBody> moving;

    final List<FieldPoint> points;

    /** The indices of those under the deck. */
    final List<Integer> underDeck = new ArrayList<>();

    final List<InputFile> files = new ArrayList<>();
    final List<Notice> notices = new ArrayList<>();

    HullProblem(Hull hull, Platform platform, double depth) {
        wetted = hull.wetted(depth);
        options = hull.body();
        choices = hull.choices();
        support = hull.support(depth);
        fixed = platform.inWater(depth).fixed();
        body = fixed ? Optional.empty() : wetted.body(options);
        moving = body.filter(RigidBody::hasInertia);
        files.addAll(wetted.provenance().files());
        files.addAll(choices.source().files());
        options.mass().map(MassSource::files).ifPresent(files::addAll);
        notices.addAll(wetted.provenance().notices());
        notices.addAll(choices.source().notices());
        body.flatMap(floating -> options.mass()).map(MassSource::notices).ifPresent(notices::addAll);
        moving.map(Equilibrium::require).ifPresent(notices::addAll);
        tellOfUnusedWords();
        points = HullPoints.of(platform, wetted, choices.points());
        for (int p = 0; p < points.size(); p++) {
            FieldPoint point = points.get(p);
            if (platform.deck().map(deck -> deck.contains(point.x(), point.y())).orElse(true)) {
                underDeck.add(p);
            }
        }
    }

    /** Refuses what only an analysis needs: a point under the deck, and the motions of a hull that floats. */
    void requireMotions() {
        if (!fixed && moving.isEmpty()) {
            throw new UpwellException(
                    "the hull floats, but " + lackOfMass(),
                    "State it, as in: mass cog: [0, 0, 1.1], gyration: [34, 34, 42]. Or say 'fixed' if it does not move");
        }
        if (underDeck.isEmpty()) {
            throw new UpwellException(
                    "none of the " + points.size() + " field points lies under the deck",
                    "Give both in metres, in the axes of the hull");
        }
    }

    /** Each dimension, mass, spring and choice under a name of its own. Locks hold these names. */
    SortedMap<String, String> settings() {
        SortedMap<String, String> settings = new TreeMap<>(options.settings());
        settings.putAll(choices.settings());
        settings.put("hull.shape", wetted.provenance().format());
        wetted.provenance().conventions().forEach((name, value) -> settings.put("hull." + name, value));
        return settings;
    }

    /** Equal for two problems with the same answer. */
    List<Object> key() {
        return List.of(wetted, points, settings(), files, fixed, underDeck);
    }

    private String lackOfMass() {
        return body.isEmpty() ? "has no mass" : "its mass file leaves the mass or the radii of gyration at 0";
    }

    private void tellOfUnusedWords() {
        List<String> words = options.words();
        if (fixed && !words.isEmpty()) {
            notices.add(Notice.warning(
                    NoticeKind.UNUSED_MASS,
                    (support == Support.ON_BED ? "The hull stands on the sea bed" : "The platform is fixed")
                            + ", so it does not move, and '" + String.join("' and '", words)
                            + (words.size() == 1 ? "' is" : "' are") + " not used."));
        } else if (!fixed && moving.isEmpty()) {
            notices.add(Notice.warning(
                    NoticeKind.UNUSED_MASS,
                    "The hull floats, but " + lackOfMass() + ", so its motions and the waves about it are unknown."));
        }
        TreeSet<Mode> held = new TreeSet<>(options.critical().keySet());
        held.addAll(options.damping().keySet());
        held.addAll(options.springs().keySet());
        held.removeIf(mode -> moving.filter(floating -> floating.holds(mode)).isEmpty());
        if (!held.isEmpty()) {
            notices.add(Notice.note("The tendons hold heave, roll and pitch, so the springs and damping in "
                    + String.join(" and ", held.stream().map(Mode::toString).toList()) + " are not used."));
        }
    }
}
