package upwell.report.page;

import java.util.Optional;
import upwell.report.Exhibit;
import upwell.report.draw.Drawing;

/**
 * An exhibit made ready for the page, so that a figure is drawn once for its files and the page alike.
 *
 * @param analysis the name of its result; empty for an exhibit of the run as a whole
 * @param drawing empty for a table
 * @param markup the figure's SVG; empty for a table
 */
public record PagePanel(Optional<String> analysis, Exhibit exhibit, Optional<Drawing> drawing, String markup) {
    /** Draws a figure now. The subject stands under its title. */
    public static PagePanel of(Optional<String> analysis, Exhibit exhibit, String subject) {
        Optional<Drawing> drawing = exhibit.isFigure() ? Optional.of(exhibit.draw(subject)) : Optional.empty();
        return new PagePanel(
                analysis, exhibit, drawing, drawing.map(Drawing::svg).orElse(""));
    }

    Optional<Drawing.Plan> plan() {
        return drawing.flatMap(Drawing::plan);
    }
}
