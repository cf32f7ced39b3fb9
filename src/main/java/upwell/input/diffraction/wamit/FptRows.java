package upwell.input.diffraction.wamit;

import java.util.BitSet;
import upwell.Internal;
import upwell.hydro.mesh.Xyz;
import upwell.input.text.Lines;

/** Streams the field points of WAMIT's .fpt file. */
@Internal
public final class FptRows {
    private static final int HIGHEST_NUMBER = 2_000_000;

    private final WamitRows rows;
    private final BitSet seen = new BitSet();
    private int number;
    private Xyz position = Xyz.ZERO;

    public FptRows(Lines lines) {
        rows = new WamitRows(lines);
    }

    /** Moves to the next point; false at the end of the file. */
    public boolean next() {
        if (!rows.next()) {
            return false;
        }
        number = rows.fields.integer(0, "the point's number");
        position = new Xyz(rows.fields.number(1, "x"), rows.fields.number(2, "y"), rows.fields.number(3, "z"));
        if (rows.fields.size() != 4 && !isInsideHull()) {
            throw rows.wrongWidth("the point's number, x, y and z");
        }
        if (number < 1 || number > HIGHEST_NUMBER) {
            throw rows.lines.error("the point's number must lie between 1 and 2,000,000, but is " + number + ".");
        }
        if (seen.get(number)) {
            throw rows.lines.error("point " + number + " comes a second time. Give each point a number of its own.");
        }
        seen.set(number);
        return true;
    }

    public int number() {
        return number;
    }

    /** In the run's unit of length and its global axes. */
    public Xyz position() {
        return position;
    }

    /** WAMIT marks a point inside the waterline by a fifth value of 0, and computes nothing there. */
    public boolean isInsideHull() {
        return rows.fields.size() == 5 && rows.fields.text(4).equals("0");
    }
}
