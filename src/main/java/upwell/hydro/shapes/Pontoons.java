package upwell.hydro.shapes;

import upwell.Numbers;
import upwell.Require;
import upwell.UpwellException;

/**
 * The pontoons of a semi-submersible, which are boxes in cross-section and centred on the origin.
 *
 * @param length overall, along x
 * @param spacing between the centrelines of the port and starboard pontoons
 */
public record Pontoons(Form form, double length, double width, double height, double spacing) {
    public enum Form {
        /** Two, along x. */
        SQUARE_ENDED,
        /** Two, along x, whose ends are half circles seen from above. */
        ROUND_ENDED,
        /** Two along x, and two of the same cross-section that join their ends. */
        RING
    }

    public Pontoons {
        Require.positive("pontoonWidth", width);
        Require.positive("pontoonLength", length);
        Require.positive("pontoonHeight", height);
        Require.positive("pontoonSpacing", spacing);
        if (spacing <= width) {
            throw new UpwellException(
                    "pontoons " + Numbers.plain(width) + " m wide touch or overlap when their centrelines are "
                            + Numbers.plain(spacing) + " m apart",
                    "Check pontoonWidth and the spacing across the hull");
        }
        if (form == Form.RING && length <= 2 * width) {
            throw new UpwellException(
                    "a ring " + Numbers.plain(length) + " m long has no opening between pontoons "
                            + Numbers.plain(width) + " m wide",
                    "Check pontoonWidth and the ring's length");
        }
        if (length < width) {
            throw new UpwellException(
                    "a pontoonLength of " + Numbers.plain(length) + " m is less than the pontoonWidth of "
                            + Numbers.plain(width) + " m",
                    "The length is along x, toward the bow");
        }
    }

    Member port() {
        return new Member(new Section(length, width, form == Form.ROUND_ENDED ? width / 2 : 0), 0, spacing / 2);
    }

    /** The one that joins the forward ends of a ring. */
    Member forward() {
        return new Member(new Section(width, spacing + width, 0), (length - width) / 2, 0);
    }
}
