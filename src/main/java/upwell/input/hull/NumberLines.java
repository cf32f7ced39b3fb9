package upwell.input.hull;

import java.util.Arrays;
import java.util.regex.Pattern;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.hydro.mesh.Xyz;
import upwell.input.text.Lines;
import upwell.input.text.NumberScanner;

/**
 * Streams the numbers that start each line of a file in Fortran's free format. Blanks, tabs or commas part them, "3*0."
 * stands for three zeros, and the first thing that is no number starts a comment.
 */
final class NumberLines {
    /** No hull has such a coordinate in any unit, and its square would overflow. */
    private static final double FARTHEST = 1e9;

    private static final int MOST_ON_A_LINE = 10_000;
    private static final Pattern DECIMAL_COMMAS =
            Pattern.compile("\\s*+[-+]?\\d++,\\d++(?:[eE][-+]?\\d++)?[\\s;]++[-+]?\\d[^.]*+");

    final Lines lines;

    private double[] values = new double[16];
    private int size;
    private int wholeAtEnd;
    private int commentStart;

    NumberLines(Lines lines) {
        this.lines = lines;
    }

    /** Moves to the next line that is neither blank nor a comment that starts with ! or #; false at the end. */
    boolean next() {
        while (lines.next()) {
            split();
            if (size > 0 || (commentStart < lines.end() && !startsComment(lines.bytes()[commentStart]))) {
                return true;
            }
        }
        size = 0;
        return false;
    }

    /** Moves to the next line, and gives the first so many of its numbers, which are named for messages. */
    double[] require(int count, String names) {
        if (!next()) {
            throw UpwellException.in(lines.path(), "the file ends before " + names + ". It seems to be cut off.");
        }
        if (size < count) {
            throw lacking(names);
        }
        return Arrays.copyOf(values, count);
    }

    /** The mistake of a line with too few numbers. */
    UpwellException lacking(String names) {
        String word = comment().split("[\\s,]", 2)[0];
        return lines.error("this line must hold " + names + ", but "
                + (word.isEmpty()
                        ? "it ends after " + size + (size == 1 ? " value." : " values.")
                        : "value " + (size + 1) + " is " + NumberScanner.fault(word) + ".")
                + (lines.hasLineEnd() ? "" : " The file seems to be cut off."));
    }

    int size() {
        return size;
    }

    double value(int index) {
        return values[index];
    }

    /** Whether the last number is spelt as a whole one, and the one before it is not. */
    boolean endsWithLoneWholeNumber() {
        return wholeAtEnd == 1 && size > 1;
    }

    /** What follows the numbers. */
    String comment() {
        return lines.text(commentStart, lines.end()).strip();
    }

    /** A value that must be a whole number within these bounds. */
    int whole(double value, String name, int lowest, int highest) {
        if (value != (int) value || value < lowest || value > highest) {
            throw lines.error(name + " must be "
                    + (highest == lowest + 1
                            ? lowest + " or " + highest
                            : "a whole number from " + lowest + " to " + highest)
                    + ", but is " + Numbers.plain(value) + ".");
        }
        return (int) value;
    }

    /** From three values, the first at this index. */
    Xyz corner(double[] coordinates, int first) {
        return corner(coordinates[first], coordinates[first + 1], coordinates[first + 2], lines);
    }

    static Xyz corner(double x, double y, double z, Lines lines) {
        if (!isCorner(x, y, z)) {
            throw lines.error("a coordinate is far too large for a hull. " + NumberScanner.MEND);
        }
        return new Xyz(x, y, z);
    }

    /** False for NaN too. */
    static boolean isCorner(double x, double y, double z) {
        return Math.abs(x) + Math.abs(y) + Math.abs(z) < FARTHEST;
    }

    private void split() {
        byte[] bytes = lines.bytes();
        int end = lines.end();
        boolean commas = false;
        size = 0;
        wholeAtEnd = 0;
        int at = lines.start();
        while (size < MOST_ON_A_LINE) {
            for (; at < end && isSeparator(bytes[at]); at++) {
                commas |= bytes[at] == ',';
            }
            int from = at;
            int star = -1;
            boolean whole = true;
            for (; at < end && !isSeparator(bytes[at]) && !startsComment(bytes[at]); at++) {
                star = bytes[at] == '*' ? at : star;
                whole &= bytes[at] != '.';
            }
            double value = NumberScanner.parse(bytes, star < 0 ? from : star + 1, at);
            double repeats = star < 0 ? 1 : NumberScanner.parse(bytes, from, star);
            if (Double.isNaN(value) || repeats != (int) repeats || repeats < 1 || repeats > MOST_ON_A_LINE) {
                at = from;
                break;
            }
            for (int i = 0; i < repeats; i++) {
                values = size < values.length ? values : Arrays.copyOf(values, 2 * size);
                values[size++] = value;
            }
            wholeAtEnd = whole && star < 0 ? wholeAtEnd + 1 : 0;
        }
        commentStart = at;
        if (commas && DECIMAL_COMMAS.matcher(lines.text(lines.start(), at)).matches()) {
            throw lines.error("these numbers seem to have decimal commas. Write the file with decimal points.");
        }
    }

    private static boolean isSeparator(byte letter) {
        return (letter & 0xFF) <= ' ' || letter == ',' || letter == ';';
    }

    private static boolean startsComment(byte letter) {
        return letter == '!' || letter == '#' || letter == '(' || letter == '/';
    }
}
