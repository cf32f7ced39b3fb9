package upwell.hydro;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import upwell.Assumption;
import upwell.Assumption.Topic;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.hydro.body.BodyOptions;
import upwell.hydro.body.Equilibrium;
import upwell.hydro.body.Hydrostatics;
import upwell.hydro.body.Mode;
import upwell.hydro.body.Resonance;
import upwell.hydro.body.RigidBody;
import upwell.hydro.mesh.Xyz;

/** A hull in words and figures. */
public final class HullDescription {
    private HullDescription() {}

    /** By name, each of which ends in its unit. A hull that would sink or capsize has them too, to show why. */
    public static Map<String, Double> hydrostatics(WettedHull hull, BodyOptions options) {
        Hydrostatics water = hull.hydrostatics()
                .orElseThrow(() -> new UpwellException("the hull stands on the sea bed, so it has no hydrostatics"));
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("draught_m", hull.mesh().draught());
        figures.put("volume_m3", water.volume());
        figures.put("displacement_kg", water.displacement());
        figures.put("waterplane_m2", water.waterplaneArea());
        Xyz buoyancy = water.centreOfBuoyancy();
        figures.put("buoyancy_x_m", buoyancy.x() + 0.0);
        figures.put("buoyancy_y_m", buoyancy.y() + 0.0);
        figures.put("buoyancy_z_m", buoyancy.z());
        figures.put("metacentre_roll_z_m", water.metacentre(Mode.ROLL));
        figures.put("metacentre_pitch_z_m", water.metacentre(Mode.PITCH));
        hull.body(options).ifPresent(body -> {
            figures.put("mass_kg", body.kg());
            figures.put("gm_roll_m", body.gm(Mode.ROLL));
            figures.put("gm_pitch_m", body.gm(Mode.PITCH));
            if (body.isTethered()) {
                figures.put("pretension_n", body.pretension());
            }
        });
        return figures;
    }

    static List<Assumption> assumptions(SolvedHull hull) {
        double[] omegas = hull.omegas();
        List<Assumption> lines = new ArrayList<>();
        lines.add(new Assumption(
                Topic.HULL,
                hull.functions().provenance().format() + ", " + afloat(hull) + "; solved in "
                        + (Double.isFinite(hull.depth()) ? Numbers.plain(hull.depth()) + " m of" : "deep")
                        + " water at " + count(omegas.length, "period")
                        + (omegas.length == 1 ? " of " : " from " + period(omegas[omegas.length - 1]) + " to ")
                        + period(omegas[0]) + " s and " + count(hull.headings().length, "heading")));
        List<String> periods = new ArrayList<>();
        for (Resonance one : hull.naturalPeriods().values()) {
            periods.add(one.mode() + " " + period(one.omega()) + " s (" + Numbers.fixed(100 * one.damping(), 1)
                    + (periods.isEmpty() ? " % of critical damping)" : " %)"));
        }
        if (!periods.isEmpty()) {
            lines.add(new Assumption(Topic.NATURAL_PERIODS, String.join(", ", periods)));
        }
        lines.add(new Assumption(Topic.MESH, hull.meshError().statement()));
        return lines;
    }

    private static String afloat(SolvedHull hull) {
        if (hull.hydrostatics().isEmpty()) {
            return "on the sea bed";
        }
        return "draught " + Numbers.significant(hull.mesh().draught(), 4) + " m, displacing "
                + Equilibrium.weight(hull.hydrostatics().get().displacement())
                + hull.body().map(HullDescription::stability).orElse("");
    }

    private static String stability(RigidBody body) {
        if (body.isTethered()) {
            return ", tied down with a pretension of " + Numbers.significant(body.pretension() / 1e6, 3) + " MN";
        }
        return ", GM " + Numbers.significant(body.gm(Mode.ROLL), 3) + " m in roll and "
                + Numbers.significant(body.gm(Mode.PITCH), 3) + " m in pitch"
                + (body.hasTiltingSprings() ? " without the springs" : "");
    }

    private static String period(double omega) {
        return Numbers.significant(2 * Math.PI / omega, 3);
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
