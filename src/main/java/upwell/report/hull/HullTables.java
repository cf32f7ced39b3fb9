package upwell.report.hull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import upwell.analysis.sweep.SweepCase;
import upwell.hydro.HullParticulars;
import upwell.hydro.body.Mode;
import upwell.hydro.mesh.Mirrors;
import upwell.report.Column;
import upwell.report.JsonObject;
import upwell.report.Table;

/** A hull's particulars as tables and as JSON. */
public final class HullTables {
    /** A figure of {@link HullParticulars}, shown to this many significant digits after it is multiplied by the factor. */
    private record Row(String figure, String heading, String unit, double factor, int digits) {
        Row(String figure, String heading, String unit) {
            this(figure, heading, unit, 1, 4);
        }

        @Nullable
        Double of(HullParticulars hull) {
            Double value = hull.figures().get(figure);
            return value == null ? null : factor * withoutNoise(value);
        }

        /** One column holds every quantity, so it cannot round them itself. Lengths are shown to the millimetre. */
        Double rounded(double value) {
            double steps = unit.equals("%") ? 100 : unit.equals("m") ? 1000 : 1e9;
            return Double.valueOf(Column.significant(Math.rint(steps * value) / steps, digits));
        }
    }

    /** Anything smaller, in SI units, is the rounding of a sum that is zero by symmetry. */
    private static final double NOISE = 1e-9;

    private static final List<Row> ROWS = rows();

    private static final Set<String> IN_A_SWEEP = Set.of(
            "displacement_kg",
            "waterplane_m2",
            "gm_roll_m",
            "gm_pitch_m",
            "period_heave_s",
            "period_roll_s",
            "period_pitch_s",
            "panels",
            "mesh_error");

    private HullTables() {}

    /** With a row for each quantity that applies, and a column for each hull under its name. */
    static Table particulars(Map<HullParticulars, String> hulls) {
        Table.Builder table = Table.builder(hulls.size() == 1 ? "Particulars of the hull" : "Particulars of the hulls")
                .text("quantity", "Quantity")
                .text("unit", "Unit");
        int count = 0;
        for (String name : hulls.values()) {
            table.plain(++count == 1 ? "value" : "value_" + count, hulls.size() == 1 ? "Value" : name, "");
        }
        for (Row row : ROWS) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(row.heading, row.unit));
            for (HullParticulars hull : hulls.keySet()) {
                Double value = row.of(hull);
                cells.add(value == null ? null : row.rounded(value));
            }
            if (hulls.keySet().stream().anyMatch(hull -> row.of(hull) != null)) {
                table.row(cells);
            }
        }
        List<Object> symmetry = new ArrayList<>(List.of("Planes of symmetry", ""));
        hulls.keySet().forEach(hull -> symmetry.add(planes(hull.mesh().mirrors())));
        table.row(symmetry);
        if (hulls.size() > 1) {
            List<Object> names = new ArrayList<>(List.of("First used by", ""));
            names.addAll(hulls.values());
            table.row(names);
        }
        return table.build();
    }

    /** Adds the main figures, and a row for each case, to a table that has a column for each parameter. */
    public static Table ofSweep(Table.Builder table, List<SweepCase> cases) {
        List<Row> shown = ROWS.stream()
                .filter(row -> IN_A_SWEEP.contains(row.figure))
                .filter(row ->
                        cases.stream().anyMatch(one -> one.hull().map(row::of).isPresent()))
                .toList();
        for (Row row : shown) {
            String name = row.figure.replace("_kg", "_t") + (row.unit.equals("%") ? "_percent" : "");
            table.significant(name, row.heading.replace("Natural period", "Period"), row.unit, row.digits);
        }
        for (SweepCase one : cases) {
            List<@Nullable Object> cells = new ArrayList<>(one.values());
            for (Row row : shown) {
                cells.add(one.hull().map(row::of).orElse(null));
            }
            table.row(cells);
        }
        return table.build();
    }

    public static JsonObject json(HullParticulars hull) {
        JsonObject json = new JsonObject();
        hull.figures().forEach((name, value) -> json.verbatim(name, Column.significant(withoutNoise(value), 8)));
        return json.with("symmetry", planes(hull.mesh().mirrors()));
    }

    private static double withoutNoise(double value) {
        return Math.abs(value) < NOISE ? 0 : value;
    }

    private static String planes(Mirrors mirrors) {
        return mirrors.x() && mirrors.y() ? "x = 0 and y = 0" : mirrors.x() ? "x = 0" : mirrors.y() ? "y = 0" : "none";
    }

    private static List<Row> rows() {
        List<Row> rows = new ArrayList<>(List.of(
                new Row("draught_m", "Draught", "m"),
                new Row("volume_m3", "Displaced volume", "m³", 1, 5),
                new Row("displacement_kg", "Displacement", "t", 1e-3, 5),
                new Row("mass_kg", "Mass", "t", 1e-3, 5),
                new Row("pretension_n", "Pretension", "kN", 1e-3, 5),
                new Row("waterplane_m2", "Waterplane area", "m²")));
        for (List<String> centre : List.of(
                List.of("flotation", "flotation"), List.of("buoyancy", "buoyancy"), List.of("cog", "gravity"))) {
            for (String axis : List.of("x", "y", "z")) {
                rows.add(new Row(centre.get(0) + "_" + axis + "_m", "Centre of " + centre.get(1) + ", " + axis, "m"));
            }
        }
        rows.add(new Row("gm_roll_m", "GM in roll", "m", 1, 3));
        rows.add(new Row("gm_pitch_m", "GM in pitch", "m", 1, 3));
        for (Mode mode : Mode.values()) {
            rows.add(new Row("period_" + mode + "_s", "Natural period in " + mode, "s", 1, 3));
        }
        for (Mode mode : Mode.values()) {
            rows.add(new Row("damping_" + mode, "Damping in " + mode, "%", 100, 2));
        }
        rows.add(new Row("panels", "Wetted panels", "", 1, 9));
        rows.add(new Row("lid_panels", "Panels of the lid", "", 1, 9));
        rows.add(new Row("mesh_error", "Mesh error", "%", 100, 2));
        return List.copyOf(rows);
    }
}
