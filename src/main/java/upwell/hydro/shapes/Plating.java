package upwell.hydro.shapes;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.LineSegment;
import upwell.UpwellException;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/** The panels of a hull, gathered face by face. */
final class Plating {
    /** Their equations would fill more than 600 GB. */
    private static final int MOST_PANELS = 200_000;

    private final List<Panel> panels = new ArrayList<>();

    List<Panel> panels() {
        return panels;
    }

    /** @param levels z of each cut, from the bottom up */
    void addColumn(Member column, Footprint footprint, PanelSizes sizes, double[] levels) {
        addWalls(
                footprint,
                sizes.alongColumn(column.section(), column.aft(), column.fore()),
                sizes.alongColumn(column.section(), column.starboard(), column.port()),
                levels);
    }

    /**
     * Upright walls on the sides of a footprint. A slanting side is one facet of an arc, and is not cut further.
     *
     * @param levels z of each cut, from the bottom up
     */
    void addWalls(Footprint footprint, Grading alongX, Grading alongY, double[] levels) {
        for (LineSegment side : footprint.sides()) {
            double[] cuts = side.isHorizontal()
                    ? alongX.cuts(side.p0.x, side.p1.x)
                    : side.isVertical() ? alongY.cuts(side.p0.y, side.p1.y) : new double[] {side.p0.x, side.p1.x};
            Xyz[][] grid = new Xyz[cuts.length][levels.length];
            for (int i = 0; i < cuts.length; i++) {
                double x = side.isVertical() ? side.p0.x : cuts[i];
                double y = side.isVertical() ? cuts[i] : i == 0 ? side.p0.y : side.p1.y;
                for (int j = 0; j < levels.length; j++) {
                    grid[i][j] = new Xyz(x, y, levels[j]);
                }
            }
            addGrid(grid, false);
        }
    }

    /**
     * The bottom of a round column, in rings.
     *
     * @param radii of each cut, from 0 to the column's
     */
    void addDisc(Footprint footprint, Xyz centre, double[] radii) {
        for (LineSegment side : footprint.sides()) {
            Xyz[] rim = {new Xyz(side.p0.x, side.p0.y, centre.z()), new Xyz(side.p1.x, side.p1.y, centre.z())};
            Xyz[][] grid = new Xyz[2][radii.length];
            for (int i = 0; i < 2; i++) {
                for (int j = 0; j < radii.length - 1; j++) {
                    grid[i][j] = centre.toward(rim[i], radii[j] / radii[radii.length - 1]);
                }
                grid[i][radii.length - 1] = rim[i];
            }
            addGrid(grid, false);
        }
    }

    /** Seen from the water, the first index runs to the right and the second upward, unless it is reversed. */
    void addGrid(Xyz[][] grid, boolean reversed) {
        for (int i = 1; i < grid.length; i++) {
            for (int j = 1; j < grid[i].length; j++) {
                Panel panel = new Panel(grid[i - 1][j - 1], grid[i][j - 1], grid[i][j], grid[i - 1][j]);
                if (panel.area() > 0) {
                    panels.add(reversed ? panel.reversed() : panel);
                }
            }
        }
        if (panels.size() > MOST_PANELS) {
            throw new UpwellException(
                    "the hull is too large to mesh: it would need more than 200,000 panels",
                    "Check that its dimensions are in m, or lower its fineness");
        }
    }
}
