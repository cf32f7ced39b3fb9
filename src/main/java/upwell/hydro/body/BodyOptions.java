package upwell.hydro.body;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import upwell.Numbers;
import upwell.Require;
import upwell.UpwellException;
import upwell.hydro.mesh.Xyz;

/**
 * What a study says of a hull besides its shape. None of it changes the panel solution.
 *
 * @param critical damping as a share of the critical
 * @param damping at the origin, in N s/m and N m s/rad
 * @param springs at the origin, in N/m and N m/rad
 */
public record BodyOptions(
        Optional<MassSource> mass,
        Map<Mode, Double> critical,
        Map<Mode, Double> damping,
        Map<Mode, Double> springs,
        Optional<Tendons> tendons) {
    public static final BodyOptions NONE =
            new BodyOptions(Optional.empty(), Map.of(), Map.of(), Map.of(), Optional.empty());

    public BodyOptions {
        critical = Collections.unmodifiableMap(new TreeMap<>(critical));
        damping = Collections.unmodifiableMap(new TreeMap<>(damping));
        springs = Collections.unmodifiableMap(new TreeMap<>(springs));
    }

    public BodyOptions withMass(MassSource source) {
        return new BodyOptions(Optional.of(source), critical, damping, springs, tendons);
    }

    public BodyOptions withDamping(Map<Mode, Double> shares, Map<Mode, Double> linear) {
        shares.forEach((mode, share) -> {
            if (!(share >= 0 && share < 1)) {
                throw new UpwellException("critical damping is a share from 0 to under 1, such as 0.04 for 4 %, but "
                        + mode + " is given " + Numbers.plain(share));
            }
        });
        linear.forEach((mode, value) -> Require.notNegative("the damping in " + mode, value));
        return new BodyOptions(mass, shares, linear, springs, tendons);
    }

    /** A spring in roll or pitch may be negative, as for slack tanks. */
    public BodyOptions withSprings(Map<Mode, Double> stiffness) {
        stiffness.forEach((mode, value) -> {
            if (mode != Mode.ROLL && mode != Mode.PITCH) {
                Require.notNegative("the spring in " + mode, value);
            }
        });
        return new BodyOptions(mass, critical, damping, stiffness, tendons);
    }

    public BodyOptions withTendons(Tendons stated) {
        return new BodyOptions(mass, critical, damping, springs, Optional.of(stated));
    }

    /** The words of a study that have been used, for a message. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        mass.ifPresent(stated -> words.add("mass"));
        if (!critical.isEmpty() || !damping.isEmpty()) {
            words.add("damping");
        }
        if (!springs.isEmpty()) {
            words.add("springs");
        }
        tendons.ifPresent(stated -> words.add("tendons"));
        return words;
    }

    /** Each stated value under a name of its own. Locks hold these names. */
    public SortedMap<String, String> settings() {
        SortedMap<String, String> settings = new TreeMap<>();
        mass.ifPresent(source -> source.settings().forEach((name, value) -> settings.put("mass." + name, value)));
        critical.forEach((mode, share) -> settings.put("damping.critical." + mode, Numbers.plain(share)));
        damping.forEach((mode, value) -> settings.put("damping." + mode, Numbers.plain(value)));
        springs.forEach((mode, value) -> settings.put("springs." + mode, Numbers.plain(value)));
        tendons.ifPresent(stated -> {
            List<String> places = new ArrayList<>();
            stated.at().forEach(at -> places.add("[" + Numbers.listed(List.of(at.x(), at.y())) + "]"));
            settings.put("tendons.at", String.join(", ", places));
            settings.put(
                    "tendons.length",
                    stated.length().isPresent() ? Numbers.plain(stated.length().getAsDouble()) : "to the sea bed");
        });
        return settings;
    }

    static String spell(Xyz values) {
        return "[" + Numbers.listed(List.of(values.x(), values.y(), values.z())) + "]";
    }
}
