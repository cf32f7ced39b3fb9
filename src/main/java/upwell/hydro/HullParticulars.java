package upwell.hydro;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import upwell.hydro.body.BodyOptions;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Waterline;

/**
 * What a result keeps of a solved hull. It is small, so a sweep can keep one for each case. Two are equal if their figures
 * and symmetry are.
 *
 * @param figures by name, each of which ends in its unit if it has one; those that do not apply are left out
 */
public record HullParticulars(Mesh mesh, Waterline waterline, Map<String, Double> figures) {
    static HullParticulars of(SolvedHull hull, WettedHull wetted) {
        Mesh mesh = hull.mesh();
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("draught_m", mesh.draught());
        figures.put("waterplane_m2", hull.waterline().waterplane().getArea());
        hull.hydrostatics().ifPresent(water -> {
            figures.putAll(HullDescription.hydrostatics(
                    wetted, hull.body().map(body -> body.options()).orElse(BodyOptions.NONE)));
            figures.put("flotation_x_m", water.centreOfFlotation().x());
            figures.put("flotation_y_m", water.centreOfFlotation().y());
        });
        hull.body().ifPresent(body -> {
            figures.put("cog_x_m", body.cog().x());
            figures.put("cog_y_m", body.cog().y());
            figures.put("cog_z_m", body.cog().z());
        });
        hull.naturalPeriods().forEach((mode, resonance) -> {
            figures.put("period_" + mode + "_s", resonance.period());
            figures.put("damping_" + mode, resonance.damping());
        });
        figures.put("panels", (double) mesh.hull().size() * mesh.mirrors().images());
        figures.put("lid_panels", (double) mesh.lid().size() * mesh.mirrors().images());
        figures.put("mesh_error", hull.meshError().share());
        return new HullParticulars(mesh, hull.waterline(), Collections.unmodifiableMap(figures));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HullParticulars hull
                && figures.equals(hull.figures)
                && mesh.mirrors().equals(hull.mesh.mirrors());
    }

    @Override
    public int hashCode() {
        return Objects.hash(figures, mesh.mirrors());
    }
}
