package upwell.report.deck;

import java.util.ArrayList;
import java.util.List;
import upwell.analysis.DeckField;
import upwell.analysis.DeckResult;
import upwell.analysis.PointUpwell;
import upwell.platform.Layout;
import upwell.report.Exhibit;
import upwell.report.Table;

/** The upwell and margin at named points. */
public final class NamedPointTables {
    private NamedPointTables() {}

    /** None without named points. */
    public static List<Exhibit> of(DeckResult result) {
        return result.layout().namedPoints().isEmpty()
                ? List.of()
                : List.of(Exhibit.headline("named-points", "", table(result)));
    }

    private static Table table(DeckResult result) {
        List<DeckField> fields = result.fields();
        Table.Builder table = Table.builder("Named points")
                .text("name", "Name")
                .number("x", "x", "m", 2)
                .number("y", "y", "m", 2)
                .number("airgap", "Air gap", "m", 2);
        fields.forEach(field -> table.number("upwell_" + field.label(), field.title() + " upwell", "m", 2));
        fields.forEach(field -> table.number("margin_" + field.label(), field.title() + " margin", "m", 2));
        List<List<PointUpwell>> byField =
                fields.stream().map(DeckField::namedPoints).toList();
        for (int i = 0; i < byField.get(0).size(); i++) {
            PointUpwell first = byField.get(0).get(i);
            List<Object> row = new ArrayList<>(
                    List.of(first.name(), first.point().x(), first.point().y(), first.airGap()));
            for (List<PointUpwell> points : byField) {
                row.add(points.get(i).upwell());
            }
            for (List<PointUpwell> points : byField) {
                row.add(points.get(i).margin());
            }
            table.row(row);
        }
        Layout layout = result.layout();
        boolean solved = layout.namedPoints().values().stream().allMatch(at -> layout.isSolvedAt(at.x, at.y));
        return (layout.undisturbed() || solved
                        ? table
                        : table.note("The upwell is interpolated between the field points."))
                .build();
    }
}
