package upwell.report.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import upwell.Numbers;
import upwell.Physics;
import upwell.analysis.DeckField;
import upwell.analysis.DeckResult;
import upwell.platform.DeckSurvey;
import upwell.platform.FieldPoint;
import upwell.platform.Layout;
import upwell.report.DeckTables;
import upwell.report.Exhibit;
import upwell.report.Table;
import upwell.report.map.DeckMaps;

/** Where a margin is negative: how much of the deck the sea reaches, and how hard. */
public final class ImpactExhibits {

    private static final String CAPTION =
            "The speed of the surface toward the deck as it meets it, by linear theory. At each point it "
                    + "is exceeded as often as the upwell is. Steep crests rise faster.";

    private ImpactExhibits() {}

    /** None while the deck stays clear. */
    public static List<Exhibit> of(DeckResult result) {
        Layout layout = result.layout();
        List<DeckField> reached =
                result.fields().stream().filter(DeckField::reachesDeck).toList();
        if (reached.isEmpty()) {
            return List.of();
        }
        List<Exhibit> exhibits = new ArrayList<>(List.of(Exhibit.headline("impact", "", table(layout, reached))));
        DeckMaps maps = new DeckMaps(layout);
        for (DeckField field : reached) {
            field.riseVelocity()
                    .filter(velocity -> !field.ofDeck().isWholeDeck())
                    .ifPresent(velocity -> {
                        exhibits.add(Exhibit.figure(
                                "rise-velocity-" + field.label(),
                                field.title() + " rise velocity at impact",
                                CAPTION,
                                () -> maps.impact("Rise velocity", "m/s", 1, velocity)));
                        layout.impactCoefficient()
                                .ifPresent(coefficient -> exhibits.add(Exhibit.figure(
                                        "impact-pressure-" + field.label(),
                                        field.title() + " impact pressure",
                                        formula(coefficient),
                                        () -> maps.impact("Pressure", "kPa", 0, pressures(coefficient, velocity)))));
                    });
        }
        exhibits.add(Exhibit.data(
                "impact-points", "One row for each field point under the deck.", () -> points(layout, reached)));
        return exhibits;
    }

    private static Table points(Layout layout, List<DeckField> reached) {
        Table.Builder table = Table.builder("Impacts at every point under the deck")
                .integer("point", "Point")
                .number("x", "x", "m", 2)
                .number("y", "y", "m", 2);
        List<double[]> columns = new ArrayList<>();
        for (DeckField field : reached) {
            double[] velocity =
                    field.riseVelocity().orElse(new double[layout.points().size()]);
            table.number("rise_velocity_" + field.label(), field.title() + " rise velocity", "m/s", 2);
            columns.add(velocity);
            layout.impactCoefficient().ifPresent(coefficient -> {
                table.number("pressure_" + field.label(), field.title() + " pressure", "kPa", 1);
                columns.add(pressures(coefficient, velocity));
            });
        }
        for (int p : layout.pointsUnderDeck()) {
            FieldPoint point = layout.points().get(p);
            table.row(Stream.<Object>concat(
                            Stream.of(point.number(), point.x(), point.y()),
                            columns.stream().map(values -> values[p]))
                    .toList());
        }
        return table.build();
    }

    private static Table table(Layout layout, List<DeckField> reached) {
        DeckSurvey survey = layout.survey().orElseThrow();
        OptionalDouble coefficient = layout.impactCoefficient();
        Table.Builder table = Table.builder("Where the sea reaches the deck")
                .text("case", "Case")
                .number("area", "Area reached", "m²", 0)
                .number("share", "Of the deck", "%", 1)
                .number("rise_velocity", "Highest rise velocity", "m/s", 2)
                .integer("point", "Point");
        coefficient.ifPresent(
                value -> table.number("pressure", "Pressure", "kPa", 0).note(formula(value)));
        for (DeckField field : reached) {
            double area = survey.areaReached(field.upwell());
            Optional<double[]> velocity = field.riseVelocity();
            Optional<Integer> highest = velocity.map(values -> DeckTables.highestUnderDeck(layout, values));
            List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                    field.title(),
                    survey.area() == 0 ? null : area,
                    survey.area() == 0 ? null : 100 * area / survey.area(),
                    highest.map(p -> velocity.orElseThrow()[p]).orElse(null),
                    highest.filter(p -> !field.ofDeck().isWholeDeck())
                            .map(p -> layout.points().get(p).number())
                            .orElse(null)));
            coefficient.ifPresent(value -> row.add(highest.map(p -> pressures(value, velocity.orElseThrow())[p])
                    .orElse(null)));
            table.row(row);
        }
        if (reached.stream().anyMatch(field -> field.riseVelocity().isEmpty())) {
            table.note(
                    "Velocities are found at field points only. A row has none where the sea reaches the deck between them.");
        }
        if (survey.areaOverHull() > 0) {
            table.note("The hull stands under " + Numbers.fixed(100 * survey.areaOverHull() / survey.area(), 1)
                    + " % of the deck, so the sea can reach only the rest.");
        }
        return table.note("The area is where the margin is negative. No one wave need reach all of it.")
                .build();
    }

    private static String formula(double coefficient) {
        return "The pressure is ½ρCv², with the stated C of " + Numbers.plain(coefficient) + " and ρ = "
                + Numbers.plain(Physics.WATER_DENSITY) + " kg/m³.";
    }

    /** In kPa, from velocities in m/s. */
    private static double[] pressures(double coefficient, double[] velocities) {
        return Arrays.stream(velocities)
                .map(v -> Physics.WATER_DENSITY * coefficient * v * v / 2000)
                .toArray();
    }
}
