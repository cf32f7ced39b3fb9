package upwell.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import upwell.UpwellException;
import upwell.analysis.Basis;
import upwell.analysis.PointUpwell;
import upwell.analysis.Result;
import upwell.report.Presentation.Quantity;

/** One table that sets analyses side by side, each against the first that gives the same quantity. */
public final class Comparison {
    private static final int MOST_DIFFERENCES = 4;

    private record Entry(String analysis, Basis basis, Quantity value) {}

    private Comparison() {}

    public static Exhibit of(Map<String, ? extends Result> results) {
        if (results.size() < 2) {
            throw new UpwellException("a comparison needs at least two analyses, but has " + results.size());
        }
        Map<String, List<Entry>> byQuantity = new LinkedHashMap<>();
        results.forEach((name, result) -> collect(name, result, byQuantity));
        Table.Builder table = Table.builder("Comparison")
                .text("quantity", "Quantity")
                .text("analysis", "Analysis")
                .number("value", "Value", "m", 2)
                .number("difference", "Difference", "m", 2)
                .integer("point", "Point")
                .number("margin", "Margin", "m", 2)
                .text("differs_in", "Settings that differ");
        List<String> notes = results.values().stream()
                .flatMap(result -> Methods.of(result).explanation().stream())
                .distinct()
                .toList();
        boolean explains = notes.size() > 1;
        if (explains) {
            table.number("extreme_hs", "Extreme Hs", "m", 1)
                    .number("sea_hs", "Sea: Hs", "m", 1)
                    .number("sea_tp", "Tp", "s", 1)
                    .number("sea_direction", "From", "°", 0)
                    .note("Extreme Hs is that of the return period by each method's own fit, and the sea is what gives "
                            + "the upwell. Methods that differ in Hs disagree about the site; those that differ in Tp "
                            + "or direction meet the platform differently.");
            notes.forEach(table::note);
        }
        boolean twoPlaces = byQuantity.values().stream()
                .flatMap(List::stream)
                .anyMatch(entry ->
                        entry.value().at().filter(PointUpwell::isBetweenPoints).isPresent());
        if (twoPlaces) {
            table.integer("value_point", "Value is at point")
                    .number("upwell_at_margin", "Upwell at the margin", "m", 2)
                    .note("The value is the upwell at the governing field point. The margin is the least of all. Where "
                            + "that is at a named point or a low patch, the last two columns tell the places apart.");
        }
        byQuantity.forEach((quantity, entries) -> {
            Entry first = entries.get(0);
            for (Entry entry : entries) {
                PointUpwell at = entry.value().at().orElse(null);
                List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                        quantity,
                        entry.analysis(),
                        entry.value().metres(),
                        entry.equals(first)
                                ? null
                                : entry.value().metres() - first.value().metres(),
                        at == null ? null : at.label(),
                        at == null ? null : at.margin(),
                        differences(first.basis(), entry.basis())));
                if (explains) {
                    row.addAll(entry.value()
                            .origin()
                            .<List<@Nullable Object>>map(
                                    sea -> Arrays.asList(sea.extremeHs(), sea.hs(), sea.tp(), sea.comingFrom()))
                            .orElse(Arrays.asList(new Object[4])));
                }
                if (twoPlaces) {
                    row.add(entry.value().governing().map(PointUpwell::label).orElse(null));
                    row.add(at == null ? null : at.upwell());
                }
                table.row(row);
            }
        });
        Exhibit exhibit = Exhibit.headline("comparison", "", table.build());
        return results.values().stream().anyMatch(Exhibits::undisturbed) ? exhibit.inUndisturbedWaves() : exhibit;
    }

    /** Whether a result gives a value to compare. */
    public static boolean takes(Result result) {
        return !Methods.of(result).quantitiesOf(result).isEmpty();
    }

    private static void collect(String name, Result result, Map<String, List<Entry>> byQuantity) {
        List<Quantity> quantities = Methods.of(result).quantitiesOf(result);
        if (quantities.isEmpty()) {
            throw new UpwellException("'" + name + "' gives no single upwell or extreme Hs, so it cannot be compared");
        }
        quantities.forEach(quantity -> byQuantity
                .computeIfAbsent(quantity.name(), key -> new ArrayList<>())
                .add(new Entry(name, result.basis(), quantity)));
    }

    private static String differences(Basis first, Basis other) {
        List<String> found = new ArrayList<>();
        boolean sameMethod = first.method().equals(other.method());
        if (!sameMethod) {
            found.add("method " + other.method());
        }
        TreeSet<String> names = new TreeSet<>(other.settings().keySet());
        // The heading says all that the bearing does, and the options of two methods cannot be compared.
        names.removeIf(name -> name.equals("platform.bearing")
                || name.equals("returnPeriods")
                || (!sameMethod
                        && (name.startsWith("analysis.") || !first.settings().containsKey(name))));
        for (String name : names) {
            String value = other.settings().getOrDefault(name, "");
            if (!value.equals(first.settings().get(name))) {
                found.add(name.substring(name.indexOf('.') + 1) + " " + value);
            }
        }
        if (!first.inputs().equals(other.inputs())) {
            found.add("input files");
        }
        int more = found.size() - MOST_DIFFERENCES;
        return more > 0
                ? String.join("; ", found.subList(0, MOST_DIFFERENCES)) + "; " + more + " more"
                : String.join("; ", found);
    }
}
