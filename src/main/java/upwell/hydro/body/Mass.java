package upwell.hydro.body;

import java.util.Map;
import java.util.OptionalDouble;
import upwell.Numbers;
import upwell.Require;
import upwell.hydro.mesh.Xyz;

/**
 * A hull's mass as a study states it.
 *
 * @param kg empty for the displaced mass
 * @param cog the centre of gravity, m
 * @param gyration the radii of gyration about axes through the centre of gravity, m
 */
public record Mass(OptionalDouble kg, Xyz cog, Xyz gyration) implements MassSource {
    public Mass {
        kg.ifPresent(value -> Require.positive("the mass in kg", value));
        Require.positive("each radius of gyration", Math.min(gyration.x(), Math.min(gyration.y(), gyration.z())));
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(
                "kg", kg.isPresent() ? Numbers.plain(kg.getAsDouble()) : "displaced",
                "cog", BodyOptions.spell(cog),
                "gyration", BodyOptions.spell(gyration));
    }

    @Override
    public double[][] inertia(double displacement) {
        double mass = kg.orElse(displacement);
        Xyz r = gyration;
        return Matrices.fromPoint(
                Matrices.times(mass, Matrices.diagonal(1, 1, 1, r.x() * r.x(), r.y() * r.y(), r.z() * r.z())), cog);
    }
}
