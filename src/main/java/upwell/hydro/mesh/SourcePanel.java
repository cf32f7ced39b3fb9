package upwell.hydro.mesh;

import java.util.List;

/**
 * A panel that remembers where in its file it came from, for messages.
 *
 * @param line counted from 1; in a binary file, the number of the triangle
 * @param part which of the hull's separate surfaces it belongs to, once that is known
 */
public record SourcePanel(Panel panel, int line, int part) {
    public SourcePanel(Panel panel, int line) {
        this(panel, line, 0);
    }

    /** Another panel from the same place. */
    SourcePanel with(Panel other) {
        return new SourcePanel(other, line, part);
    }

    static List<Panel> bare(List<SourcePanel> panels) {
        return panels.stream().map(SourcePanel::panel).toList();
    }

    /** In m². */
    static double area(List<SourcePanel> panels) {
        double area = 0;
        for (SourcePanel one : panels) {
            area += one.panel.area();
        }
        return area;
    }
}
