package upwell.report.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import upwell.InputFile;
import upwell.Notice;
import upwell.Numbers;
import upwell.Version;
import upwell.analysis.Basis;
import upwell.analysis.DeckField;
import upwell.analysis.DeckResult;
import upwell.analysis.Interval;
import upwell.analysis.PointColumn;
import upwell.analysis.PointUpwell;
import upwell.analysis.Result;
import upwell.platform.FieldPoint;
import upwell.platform.Layout;
import upwell.report.Column;
import upwell.report.DeckTables;
import upwell.report.Exhibits;
import upwell.report.JsonObject;
import upwell.report.Run;
import upwell.report.deck.DeckFigures;
import upwell.report.hull.HullTables;

/** Writes results.json, which docs/outputs.md describes. Numbers are rounded, since their last bits vary by machine. */
public final class ResultsJson {
    public static final int FORMAT_VERSION = 1;

    private static final int COLUMN_DIGITS = 6;

    private ResultsJson() {}

    static String of(Run run) {
        JsonObject json = new JsonObject()
                .with("formatVersion", FORMAT_VERSION)
                .with("upwellVersion", Version.NUMBER)
                .with("study", run.name())
                .with(
                        "scripts",
                        files(run.byPath(
                                run.scripts().stream().map(Run.Script::file).toList())))
                .with("parameters", run.parameters());
        if (!run.ownFiles().isEmpty()) {
            json.with("inputs", files(run.byPath(run.ownFiles())));
        }
        if (!run.titleBlock().stated().isEmpty()) {
            json.with("report", run.titleBlock().stated());
        }
        if (!run.designBasis().isEmpty()) {
            json.with("designBasis", run.designBasis());
        }
        List<JsonObject> analyses = new ArrayList<>();
        run.results().forEach((name, result) -> analyses.add(analysis(run, name, result)));
        return json.with(
                        "requirements",
                        run.requirements().stream()
                                .map(ResultsJson::requirement)
                                .toList())
                .with("warnings", run.notices(Notice.Level.WARNING))
                .with("notes", run.notices(Notice.Level.NOTE))
                .with("analyses", analyses)
                .text();
    }

    private static JsonObject requirement(Run.Requirement requirement) {
        return new JsonObject()
                .with("statement", requirement.statement())
                .with("holds", requirement.holds())
                .with("finding", requirement.finding());
    }

    private static JsonObject analysis(Run run, String name, Result result) {
        Basis basis = result.basis();
        JsonObject json = new JsonObject()
                .with("name", name)
                .with("method", basis.method())
                .with("undisturbedWaves", Exhibits.undisturbed(result))
                .with("settings", basis.settings())
                .with("inputs", files(run.byPath(basis.inputs())))
                .with("assumptions", basis.assumptions())
                .with("warnings", notices(basis, Notice.Level.WARNING))
                .with("notes", notices(basis, Notice.Level.NOTE))
                .figures(DeckFigures.of(result));
        basis.platform().hull().ifPresent(hull -> json.with("hull", HullTables.json(hull)));
        if (!(result instanceof DeckResult deck)) {
            return json.with("fields", List.of());
        }
        JsonObject columns = new JsonObject();
        for (PointColumn column : DeckTables.furtherColumns(deck)) {
            double[] values = column.values();
            columns.verbatim(column.name(), row(values.length, p -> Column.significant(values[p], COLUMN_DIGITS)));
        }
        return json.with(
                        "fields", deck.fields().stream().map(ResultsJson::field).toList())
                .with("points", points(deck.layout()))
                .with("columns", columns);
    }

    private static JsonObject field(DeckField field) {
        JsonObject json = new JsonObject().with("label", field.label()).with("title", field.title());
        field.returnPeriod().ifPresent(years -> json.verbatim("returnPeriod", Numbers.plain(years)));
        PointUpwell at = field.governing();
        JsonObject governing = new JsonObject()
                .with("point", at.point().number())
                .length("x", at.point().x())
                .length("y", at.point().y())
                .length("upwell", at.upwell())
                .length("airgap", field.layout().airGap(at.index()))
                .length("margin", at.margin());
        double[] upwell = field.upwell();
        json.with("governing", governing).verbatim("upwell", lengths(upwell.length, p -> upwell[p]));
        field.confidence().ifPresent(confidence -> json.with("confidence", confidence(confidence)));
        return json;
    }

    private static JsonObject confidence(DeckField.Confidence confidence) {
        List<Interval> points = confidence.points();
        return new JsonObject()
                .verbatim("level", Numbers.plain(confidence.level()))
                .length("governingLower", confidence.governing().lower())
                .length("governingUpper", confidence.governing().upper())
                .verbatim("lower", lengths(points.size(), p -> points.get(p).lower()))
                .verbatim("upper", lengths(points.size(), p -> points.get(p).upper()));
    }

    private static JsonObject points(Layout layout) {
        List<FieldPoint> points = layout.points();
        int count = points.size();
        JsonObject json = new JsonObject()
                .verbatim(
                        "point", row(count, p -> Integer.toString(points.get(p).number())))
                .verbatim("x", lengths(count, p -> points.get(p).x()))
                .verbatim("y", lengths(count, p -> points.get(p).y()))
                .verbatim("underDeck", row(count, p -> Boolean.toString(layout.underDeck(p))));
        return layout.hasAirGap()
                ? json.verbatim("airgap", lengths(count, p -> layout.airGap(p).orElseThrow()))
                : json;
    }

    private static String lengths(int count, IntToDoubleFunction metres) {
        return row(count, p -> Numbers.fixed(metres.applyAsDouble(p), 4));
    }

    /** One value for each point, on one line so that the rest of the file can be read. */
    private static String row(int count, IntFunction<String> value) {
        return IntStream.range(0, count).mapToObj(value).collect(Collectors.joining(",", "[", "]"));
    }

    private static List<JsonObject> files(Map<String, InputFile> byPath) {
        List<JsonObject> files = new ArrayList<>();
        byPath.forEach((path, file) -> {
            JsonObject json = new JsonObject().with("path", path).with("sha256", file.sha256());
            files.add(file.remarks().isEmpty() ? json : json.with("remarks", file.remarks()));
        });
        return files;
    }

    private static List<String> notices(Basis basis, Notice.Level level) {
        return basis.notices().stream()
                .filter(n -> n.level() == level)
                .map(Notice::text)
                .toList();
    }
}
