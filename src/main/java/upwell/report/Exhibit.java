package upwell.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import upwell.Lazy;
import upwell.report.draw.Colours;
import upwell.report.draw.Drawing;
import upwell.report.draw.Figure;
import upwell.report.draw.TextStyle;

/**
 * A table or a figure, with what is needed to file it and to show it in the report. Exactly one of the makers is null.
 *
 * @param stem the file's name without its ending, such as "deck-100y". A table and a figure may share one
 * @param figureTitle empty for a table, which has its own
 * @param caption a sentence or two on how to read it; may be empty
 * @param undisturbed whether it says that diffraction was left out
 */
public record Exhibit(
        String stem,
        String figureTitle,
        String caption,
        Rank rank,
        boolean undisturbed,
        @Nullable Supplier<Table> tableMaker,
        @Nullable Supplier<? extends Figure> figureMaker) {
    /** Where it is shown. Every exhibit is also written as a file. */
    public enum Rank {
        /** In the terminal and the report. */
        HEADLINE,
        /** In the report. */
        DETAIL,
        /** In the report's chapter on the hull. */
        HULL,
        /** In the report's chapter on the transfer functions. */
        TRANSFER_FUNCTIONS,
        /** Too long to read: only its file is written. */
        DATA
    }

    /** What every output of a result in undisturbed waves says. */
    public static final String UNDISTURBED = "Undisturbed waves: diffraction by the platform is left out.";

    private static final String UNDISTURBED_COLUMN = "undisturbed_waves";

    /** A table for the terminal and the report. */
    public static Exhibit headline(String stem, String caption, Table table) {
        return new Exhibit(stem, "", caption, Rank.HEADLINE, false, () -> table, null);
    }

    /** A table for the report. It is made when it is first wanted, on any thread. */
    public static Exhibit table(String stem, String caption, Supplier<Table> table) {
        return new Exhibit(stem, "", caption, Rank.DETAIL, false, new Lazy<>(table), null);
    }

    /** The same for a table that is only written as CSV. */
    public static Exhibit data(String stem, String caption, Supplier<Table> table) {
        return new Exhibit(stem, "", caption, Rank.DATA, false, new Lazy<>(table), null);
    }

    /** The supplier is called only when the figure is wanted, on any thread. The title is drawn above it. */
    public static Exhibit figure(String stem, String title, String caption, Supplier<? extends Figure> figure) {
        return new Exhibit(stem, title, caption, Rank.DETAIL, false, null, figure);
    }

    public String title() {
        return table().map(Table::title).orElse(figureTitle);
    }

    public Optional<Table> table() {
        return Optional.ofNullable(tableMaker).map(Supplier::get);
    }

    public boolean isFigure() {
        return figureMaker != null;
    }

    /** Draws a figure under its title. The subject, such as the analysis's name, may be empty. */
    public Drawing draw(String subject) {
        Drawing drawing = Objects.requireNonNull(figureMaker, stem).get().draw();
        if (undisturbed) {
            drawing.heading(UNDISTURBED, TextStyle.LABEL.inBold().in(Colours.ALERT));
        }
        return drawing.heading(subject, TextStyle.TICK).title(figureTitle);
    }

    /** Says on its face that diffraction was left out: a figure under its title, a table in a note and in its CSV. */
    public Exhibit inUndisturbedWaves() {
        Supplier<Table> plain = tableMaker;
        Supplier<Table> marked = plain == null || undisturbed ? plain : new Lazy<>(() -> marked(plain.get()));
        return new Exhibit(stem, figureTitle, caption, rank, true, marked, figureMaker);
    }

    /** For a fixed deck that is taken not to disturb the waves. That needs no warning, so only a table's CSV says it. */
    public Exhibit markedInCsv() {
        Supplier<Table> plain = tableMaker;
        return plain == null
                ? this
                : new Exhibit(
                        stem,
                        figureTitle,
                        caption,
                        rank,
                        false,
                        new Lazy<>(() -> plain.get().marked(UNDISTURBED_COLUMN, List.of())),
                        null);
    }

    /** The table, saying on its face that diffraction was left out. */
    public static Table marked(Table table) {
        return table.marked(UNDISTURBED_COLUMN, List.of(UNDISTURBED));
    }

    /** A table that the terminal leaves to the report. */
    public Exhibit forReportOnly() {
        return new Exhibit(stem, figureTitle, caption, Rank.DETAIL, undisturbed, tableMaker, figureMaker);
    }

    /** A table or figure that shows the transfer functions, and not a result. */
    public Exhibit aboutTransferFunctions() {
        return new Exhibit(stem, figureTitle, caption, Rank.TRANSFER_FUNCTIONS, undisturbed, tableMaker, figureMaker);
    }

    /** A table or figure that shows a solved hull, and not a result. */
    public Exhibit aboutHull() {
        return new Exhibit(stem, figureTitle, caption, Rank.HULL, undisturbed, tableMaker, figureMaker);
    }

    /** One that the report leaves out. Its file is still written. */
    public Exhibit forFileOnly() {
        return new Exhibit(stem, figureTitle, caption, Rank.DATA, undisturbed, tableMaker, figureMaker);
    }

    public Exhibit withTitle(String other) {
        return new Exhibit(stem, other, caption, rank, undisturbed, tableMaker, figureMaker);
    }

    public Exhibit withStem(String other) {
        return new Exhibit(other, figureTitle, caption, rank, undisturbed, tableMaker, figureMaker);
    }

    @Override
    public String toString() {
        return table().map(Table::toString).orElse("figure '" + stem + "': " + figureTitle);
    }
}
