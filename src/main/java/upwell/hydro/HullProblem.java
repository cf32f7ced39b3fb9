package upwell.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import upwell.InputFile;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.Numbers;
import upwell.ShortList;
import upwell.UpwellException;
import upwell.hydro.body.BodyOptions;
import upwell.hydro.body.Equilibrium;
import upwell.hydro.body.MassSource;
import upwell.hydro.body.Mode;
import upwell.hydro.body.RigidBody;
import upwell.platform.FieldPoint;
import upwell.platform.NamedPoint;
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

    /** The indices of those that can govern: under the deck, or at a named point. */
    private final List<Integer> governing = new ArrayList<>();

    private final boolean anyUnderDeck;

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
        moving.ifPresent(this::refuseShareAsDamping);
        tellOfUnusedWords();
        points = HullPoints.of(platform, wetted, choices.points());
        List<NamedPoint> named = platform.namedPoints();
        boolean any = false;
        for (int p = 0; p < points.size(); p++) {
            FieldPoint at = points.get(p);
            boolean under =
                    platform.deck().map(deck -> deck.contains(at.x(), at.y())).orElse(true);
            any |= under;
            if (under || named.stream().anyMatch(one -> one.x() == at.x() && one.y() == at.y())) {
                governing.add(p);
            }
        }
        anyUnderDeck = any;
    }

    /** The indices of the points whose mesh error counts. */
    List<Integer> counted() {
        return anyUnderDeck
                ? governing
                : IntStream.range(0, points.size()).boxed().toList();
    }

    /** Refuses what only an analysis needs: a point under the deck, and the motions of a hull that floats. */
    void requireFitForAnalysis() {
        if (!fixed && moving.isEmpty()) {
            throw new UpwellException(
                    "the hull floats, but " + lackOfMass(),
                    "State it, as in: mass cog: [0, 0, 1.1], gyration: [34, 34, 42]. Or say 'fixed' if it does not move");
        }
        if (!anyUnderDeck) {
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
        return List.of(wetted, points, settings(), files, fixed, counted());
    }

    private String lackOfMass() {
        return body.isEmpty() ? "has no mass" : "its mass file leaves the mass or the radii of gyration at 0";
    }

    /** Less than 1 N s/m does nothing to a hull of over a tonne. */
    private void refuseShareAsDamping(RigidBody floating) {
        options.damping().forEach((mode, value) -> {
            if (value > 0 && value < 1 && floating.kg() > 1000) {
                String given = mode + ": " + Numbers.plain(value);
                throw new UpwellException(
                        "'damping " + given + "' is in SI units, and far too small for this hull",
                        "For a share of the critical, write: damping critical: [" + given + "]");
            }
        });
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
                    + ShortList.of(List.copyOf(held)) + " are not used."));
        }
    }
}
