package upwell.input.text;

import java.nio.file.Path;
import java.util.Locale;
import upwell.UpwellException;

/** How much Upwell reads. Each limit lies well above real use, and is reached before a heap of 512 MB is full. */
public enum Limits {
    LINE_BYTES(1_000_000, "bytes on one line", "Check that it is a text file with line ends"),
    LINES(30_000_000, "lines", "Check that it is the right file"),
    UNPACKED_BYTES(1_000_000_000, "bytes when unpacked", "Check that it is the right file"),
    /** For binary formats, which are read whole. */
    BINARY_BYTES(150_000_000, "bytes in a binary format", "Extract the one point and the variables that you need"),
    /** For text that is read whole, such as a study. */
    SCRIPT_BYTES(2_000_000, "bytes of script", "Keep data in files of its own"),
    FILES(10_000, "files", "Name fewer of them with a pattern such as 'waves/*.csv'"),
    /** Of one wave record, over all its files, or of one model test. */
    ROWS(2_500_000, "rows", "Shorten the series or use a longer time step"),
    /** Each is examined for a second header, which is slow. */
    REMARKS(50_000, "comments or repeated headers among the rows", "Remove them"),
    COLUMNS(2_000, "columns", "Keep only the columns that you need"),
    /** Rows times columns of one model test. */
    SERIES_VALUES(25_000_000, "values", "Keep fewer probes or use a longer time step"),
    SECTORS(360, "sectors", "Check that it is a joint model"),
    /** Of contours or a scatter diagram, in text or on one sheet. */
    TABLE_BYTES(4_000_000, "bytes in a table of sea states", "A wave record is read by 'hindcast'"),
    CONTOUR_POINTS(5_000, "sea states on one contour", "A few hundred are enough"),
    POINTS(20_000, "field points", "Keep the points under and near the deck"),
    /** Field points times frequencies times headings. */
    TRANSFER_VALUES(12_000_000, "transfer function values", "Keep the points under and near the deck"),
    /** In a mesh file, wet or dry. */
    PANELS(300_000, "panels or corners in a mesh", "Export a coarser mesh, of the wetted hull alone"),
    INCLUDE_DEPTH(20, "levels of include", "Include the files from one place");

    private final int most;
    private final String what;
    private final String fix;

    Limits(int most, String what, String fix) {
        this.most = most;
        this.what = what;
        this.fix = fix;
    }

    public int most() {
        return most;
    }

    /** Refuses a count past this limit. Call it before taking memory for that many. */
    public void check(Path file, long count) {
        if (count > most) {
            throw UpwellException.in(file, refusal());
        }
    }

    /** The cause and the fix, to follow a file's name. */
    public String refusal() {
        return String.format(Locale.ROOT, "more than %,d %s, which is Upwell's limit. %s.", most, what, fix);
    }
}
