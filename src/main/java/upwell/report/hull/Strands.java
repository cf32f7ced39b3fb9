package upwell.report.hull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import upwell.report.draw.PenPath;

/** Joins the edges of many panels into few long lines, which takes a fraction of the bytes. Positions are in pixels. */
final class Strands {
    /** In tenths of a pixel, as a path keeps it, with the corners that its edges lead to. */
    private static final class Corner {
        final int x;
        final int y;
        final List<Corner> leadsTo = new ArrayList<>(2);

        Corner(int x, int y) {
            this.x = x;
            this.y = y;
        }
    }

    private final Map<Integer, Corner> corners = new LinkedHashMap<>();

    /** Adds a line to be stroked, unless it is there. */
    void addLine(double x0, double y0, double x1, double y1) {
        Corner one = corner(x0, y0);
        Corner other = corner(x1, y1);
        if (one != other && !one.leadsTo.contains(other) && !other.leadsTo.contains(one)) {
            boolean forward = one.x != other.x ? one.x < other.x : one.y < other.y;
            (forward ? one : other).leadsTo.add(forward ? other : one);
        }
    }

    /** Adds an edge of an area to be filled. One that two areas share cancels, which leaves their common outline. */
    void addBorder(double x0, double y0, double x1, double y1) {
        Corner from = corner(x0, y0);
        Corner to = corner(x1, y1);
        if (from != to && !to.leadsTo.remove(from)) {
            from.leadsTo.add(to);
        }
    }

    /** Uses up the edges. Borders come out as rings that end where they start. */
    PenPath path() {
        PenPath path = new PenPath();
        for (Corner start : corners.values()) {
            while (!start.leadsTo.isEmpty()) {
                path.move(start.x / 10.0, start.y / 10.0);
                for (Corner at = start; !at.leadsTo.isEmpty(); ) {
                    at = at.leadsTo.remove(at.leadsTo.size() - 1);
                    path.line(at.x / 10.0, at.y / 10.0);
                }
            }
        }
        return path;
    }

    private Corner corner(double x, double y) {
        int across = (int) Math.round(10 * x);
        int down = (int) Math.round(10 * y);
        return corners.computeIfAbsent(across * 40_009 + down, key -> new Corner(across, down));
    }
}
