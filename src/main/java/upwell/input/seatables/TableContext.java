package upwell.input.seatables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import upwell.Notice;
import upwell.Numbers;
import upwell.Provenance;
import upwell.ShortList;
import upwell.UpwellException;
import upwell.input.table.CellGrid;
import upwell.input.table.NoTableException;
import upwell.input.text.InputPaths;
import upwell.input.text.NumberScanner;

/** One reading of a file of tables: its sheets, the options, and what was assumed or left unused on the way. */
final class TableContext {
    private static final int MOST_NAMED = 8;

    final Path path;
    final TableOptions options;

    /** The file's name, for notices. */
    final String name;

    private final CellGrid.Book book;
    private final Set<Notice> notices = new LinkedHashSet<>();
    private final Map<String, String> conventions = new TreeMap<>();

    /** The options that the study stated and the table has had no use for so far. */
    private final Map<String, String> idle = new LinkedHashMap<>();

    private final Map<String, Set<String>> lists = new LinkedHashMap<>();

    private final List<String> remarks = new ArrayList<>();

    TableContext(Path path, TableOptions options) {
        this.path = InputPaths.requireFile(path);
        this.options = options;
        name = InputPaths.name(path);
        book = CellGrid.read(path);
        expect("directions", options.directions(), "it has no sectors");
        expect("tpOverTz", options.tpOverTz(), "its periods are Tp");
        expect("sectorWidth", options.sectorWidth(), "it has no sectors that are given by their centres");
        expect("returnPeriod", options.returnPeriod(), "it states its return periods itself");
        expect("classes", options.classes(), "its classes are ranges");
    }

    /** What the finder finds on the sheet that was asked for, or on all. The other sheets are named in a note. */
    <T> List<T> tables(Function<CellGrid, List<T>> finder, String expected) {
        List<CellGrid> grids = book.grids();
        String wanted = options.sheet();
        if (wanted != null && !book.workbook()) {
            throw UpwellException.in(path, "'sheet:' is for xlsx workbooks, and this is text. Leave it out.");
        }
        if (wanted != null && grids.stream().noneMatch(grid -> grid.sheet().equalsIgnoreCase(wanted))) {
            List<String> names = grids.stream()
                    .map(grid -> NumberScanner.quote(grid.sheet()))
                    .toList();
            throw UpwellException.in(
                    path, "no sheet is called '" + wanted + "'. It has " + ShortList.of(names, MOST_NAMED) + ".");
        }
        List<T> tables = new ArrayList<>();
        for (CellGrid grid : grids) {
            List<T> found = wanted == null || grid.sheet().equalsIgnoreCase(wanted) ? finder.apply(grid) : List.of();
            tables.addAll(found);
            if (found.isEmpty()) {
                list("Sheets of " + name + " that were not used", NumberScanner.quote(grid.sheet()));
            } else if (wanted != null) {
                record("sheet", grid.sheet());
            }
        }
        if (tables.isEmpty()) {
            boolean empty = !book.workbook() && grids.get(0).lines().isEmpty();
            throw new NoTableException(path, empty ? "the file is empty." : "found no " + expected);
        }
        return tables;
    }

    /** Records how the table was understood, under the name of the option that could say it. */
    void record(String option, Object value) {
        idle.remove(option);
        conventions.put(option, value instanceof Double number ? Numbers.plain(number) : value.toString());
    }

    /** Keeps a table's titles for the report. */
    void remark(Captions captions) {
        captions.all().stream().filter(title -> title.line() > 0).forEach(title -> remarks.add(title.text()));
    }

    void note(String text) {
        notices.add(Notice.note(text));
    }

    void warn(String text) {
        notices.add(Notice.warning(text));
    }

    /** Adds an item to a note that lists things under a heading, such as the columns that were not used. */
    void list(String heading, String item) {
        lists.computeIfAbsent(heading, key -> new LinkedHashSet<>()).add(item);
    }

    void unusedColumns(List<String> names) {
        names.forEach(column -> list("Columns of " + name + " that were not used", column));
    }

    /** What to do about two tables that give the same thing. */
    static String keepOne(CellGrid first, CellGrid second) {
        return first.sheet().equals(second.sheet())
                ? "Keep one, or give each a title that tells them apart, such as 'Sector 240°'."
                : "Name the sheet to read, as in: sheet: " + NumberScanner.quote(first.sheet())
                        + "; or give the sheets names that tell them apart, such as 'Sector 240°'.";
    }

    /** Call it last. It refuses an option that had no effect. */
    Provenance provenance(String layout) {
        idle.forEach((option, reason) -> {
            throw UpwellException.in(path, "'" + option + ":' does nothing here, since " + reason + ". Leave it out.");
        });
        lists.forEach((heading, items) -> note(heading + ": " + ShortList.of(List.copyOf(items), MOST_NAMED) + "."));
        return new Provenance(
                (book.workbook() ? "xlsx, " : "text, ") + layout,
                List.of(book.file().withRemarks(remarks)),
                conventions,
                List.copyOf(notices));
    }

    private void expect(String option, @Nullable Object value, String whyIdle) {
        if (value != null) {
            idle.put(option, whyIdle);
        }
    }
}
