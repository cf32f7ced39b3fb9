package upwell.report.map;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import upwell.Numbers;
import upwell.analysis.DeckField;
import upwell.analysis.PointUpwell;
import upwell.platform.FieldPoint;
import upwell.platform.Layout;
import upwell.platform.PointMesh;
import upwell.platform.Rings;
import upwell.report.Exhibit;
import upwell.report.chart.ColourScale;

/** A deck map in characters, to scale where a character is twice as high as it is wide. */
public final class TerminalMap {
    private static final int MOST_COLUMNS = 54;
    private static final int LEAST_COLUMNS = 12;

    /** The columns that the bow and the key take. */
    private static final int BESIDE = 26;

    /** What marks each band in plain text. A logarithmic scale may have more than nine. */
    private static final String SIGNS = "123456789abcdefghijk";

    private static final char HULL = '#';

    private static final int MOST_BANDS = 8;

    private static final String RESET = "\u001b[0m";
    private static final int[] CUBE = {0, 95, 135, 175, 215, 255};
    private static final String[] DIRECTIONS = {
        "right", "up and right", "up", "up and left", "left", "down and left", "down", "down and right"
    };

    private final Layout layout;
    private final MappedQuantity quantity;
    private final boolean colour;
    private final Envelope box;
    private final double cell;
    private final ColourScale scale;
    private final int[][] bands;
    private final char[][] marks;

    private TerminalMap(Layout layout, MappedQuantity quantity, int width, boolean colour) {
        this.layout = layout;
        this.quantity = quantity;
        this.colour = colour;
        box = Sheet.extent(layout);
        int most = Math.max(LEAST_COLUMNS, Math.min(MOST_COLUMNS, width - BESIDE));
        cell = Math.max(box.maxExtent(), 1) / (most - 1);
        DoubleSummaryStatistics range = IntStream.range(0, layout.points().size())
                .filter(this::isShown)
                .mapToDouble(p -> quantity.values()[p])
                .summaryStatistics();
        scale = quantity.scale(range.getMin(), range.getMax(), MOST_BANDS);
        bands = new int[row(box.getMinY()) + 1][column(box.getMaxX()) + 1];
        marks = new char[bands.length][bands[0].length];
        for (int row = 0; row < bands.length; row++) {
            Arrays.fill(bands[row], -1);
            Arrays.fill(marks[row], ' ');
        }
    }

    /** Draws a field's upwell. The width and the colour are as for {@link TextFigure#text}. */
    public static String of(DeckField field, int width, boolean colour) {
        PointUpwell at = field.governing();
        String governs = "governs: " + Numbers.fixed(at.upwell(), 2) + " m at point "
                + at.point().number() + " "
                + MappedQuantity.position(at.point())
                + (at.margin().isPresent()
                        ? ", margin " + Numbers.fixed(at.margin().getAsDouble(), 2) + " m"
                        : "");
        PointUpwell worst = field.worst();
        if (worst.isBetweenPoints()) {
            governs += "; but " + worst.describe() + " has "
                    + Numbers.fixed(worst.margin().orElseThrow(), 2) + " m";
        }
        return new TerminalMap(field.layout(), MappedQuantity.upwell(field), width, colour)
                .text(field.title() + " upwell, m", governs);
    }

    static String of(Layout layout, MappedQuantity quantity, int width, boolean colour) {
        return new TerminalMap(layout, quantity, width, colour)
                .text(quantity.label(), quantity.markedAs() + ": " + String.join(", ", quantity.callout()));
    }

    private boolean isShown(int point) {
        return !quantity.deckOnly() || layout.underDeck(point);
    }

    private boolean isShown(double x, double y) {
        return !quantity.deckOnly()
                || layout.deck().map(deck -> deck.contains(x, y)).orElse(true);
    }

    private int column(double x) {
        return (int) Math.round((x - box.getMinX()) / cell);
    }

    private int row(double y) {
        return (int) Math.round((box.getMaxY() - y) / (2 * cell));
    }

    private void paint() {
        PointMesh mesh = layout.mesh();
        double[] values = mesh.atVertices(quantity.values());
        for (int triangle = 0; triangle < mesh.corners.length; triangle += 3) {
            paint(mesh, values, mesh.corners[triangle], mesh.corners[triangle + 1], mesh.corners[triangle + 2]);
        }
        // A cell that holds points shows the worst of them, so that no peak is lost between cells.
        for (int p = 0; p < layout.points().size(); p++) {
            int[] row = bands[row(mesh.y[p])];
            int column = column(mesh.x[p]);
            if (isShown(p) && (row[column] >= 0 || !mesh.meshed(p) || quantity.deckOnly())) {
                int band = scale.band(values[p]);
                boolean lowIsWorst = quantity.kind() == MappedQuantity.Kind.MARGIN && row[column] >= 0;
                row[column] = lowIsWorst ? Math.min(row[column], band) : Math.max(row[column], band);
            }
        }
    }

    private void paint(PointMesh mesh, double[] values, int a, int b, int c) {
        double[] xs = mesh.x;
        double[] ys = mesh.y;
        double area = (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
        int lastRow = row(Math.min(ys[a], Math.min(ys[b], ys[c])));
        int lastColumn = column(Math.max(xs[a], Math.max(xs[b], xs[c])));
        for (int row = row(Math.max(ys[a], Math.max(ys[b], ys[c]))); row <= lastRow; row++) {
            for (int column = column(Math.min(xs[a], Math.min(xs[b], xs[c]))); column <= lastColumn; column++) {
                double dx = Math.min(box.getMinX() + column * cell, box.getMaxX()) - xs[a];
                double dy = Math.max(box.getMaxY() - row * 2 * cell, box.getMinY()) - ys[a];
                double towardB = (dx * (ys[c] - ys[a]) - dy * (xs[c] - xs[a])) / area;
                double towardC = (dy * (xs[b] - xs[a]) - dx * (ys[b] - ys[a])) / area;
                if (towardB >= -1e-6
                        && towardC >= -1e-6
                        && towardB + towardC <= 1 + 1e-6
                        && isShown(xs[a] + dx, ys[a] + dy)) {
                    bands[row][column] = scale.band(
                            values[a] + towardB * (values[b] - values[a]) + towardC * (values[c] - values[a]));
                }
            }
        }
    }

    /** A column that is thinner than a character still gets one. */
    private void markHull(Geometry waterplane) {
        IndexedPointInAreaLocator hull = new IndexedPointInAreaLocator(waterplane);
        for (int row = 0; row < bands.length; row++) {
            for (int column = 0; column < bands[row].length; column++) {
                Coordinate at = new Coordinate(box.getMinX() + column * cell, box.getMaxY() - row * 2 * cell);
                if (hull.locate(at) != Location.EXTERIOR) {
                    markHull(row, column);
                }
            }
        }
        for (Polygon part : Rings.polygons(waterplane)) {
            Point inside = part.getInteriorPoint();
            markHull(row(inside.getY()), column(inside.getX()));
        }
    }

    private void markHull(int row, int column) {
        bands[row][column] = -1;
        marks[row][column] = HULL;
    }

    private void outline(Geometry rings) {
        for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
            Coordinate[] corners = rings.getGeometryN(ring).getCoordinates();
            for (int i = 1; i < corners.length; i++) {
                double dx = corners[i].x - corners[i - 1].x;
                double dy = corners[i].y - corners[i - 1].y;
                int steps = (int) Math.ceil(2 * Math.hypot(dx, dy) / cell);
                for (int step = 0; step < steps; step++) {
                    marks[row(corners[i - 1].y + dy * step / steps)][column(corners[i - 1].x + dx * step / steps)] =
                            Math.abs(dx) >= Math.abs(dy) ? '-' : '|';
                }
            }
        }
    }

    /** The second text says what the X marks. */
    private String text(String title, String marked) {
        paint();
        layout.waterplane().ifPresent(this::markHull);
        layout.deck().ifPresent(deck -> outline(deck.geometry().getBoundary()));
        FieldPoint point = layout.points().get(quantity.marked());
        marks[row(point.y())][column(point.x())] = 'X';
        StringBuilder text = new StringBuilder(title + "\n");
        for (int row = 0; row < Math.max(bands.length, scale.bands()); row++) {
            StringBuilder line = new StringBuilder("  ");
            line.append(row < bands.length ? cells(bands[row], marks[row]) : " ".repeat(bands[0].length));
            line.append(row == (bands.length - 1) / 2 ? " > bow " : "       ");
            int band = scale.bands() - 1 - row;
            if (band >= 0) {
                line.append(colour ? ansi(scale.colour(band)) + "  " + RESET : SIGNS.charAt(band) + ":");
                line.append((" " + scale.label(band) + " to " + scale.label(band + 1)).replace('−', '-'));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        text.append("  X " + marked.replace('−', '-') + "\n  Port is up");
        layout.orientation()
                .ifPresent(bow ->
                        text.append("; north is roughly " + DIRECTIONS[(int) Math.round(bow.bearing() / 45) % 8]));
        text.append(
                layout.waterplane().filter(hull -> !hull.isEmpty()).isPresent() ? "; " + HULL + " is the hull" : "");
        text.append(layout.deck().isPresent() ? "; lines mark the deck.\n" : ".\n");
        return text.append(layout.undisturbed() ? "  " + Exhibit.UNDISTURBED + "\n" : "")
                .toString();
    }

    private String cells(int[] row, char[] over) {
        StringBuilder text = new StringBuilder();
        int shown = -1;
        for (int column = 0; column < row.length; column++) {
            int band = row[column];
            if (colour && band != shown) {
                text.append(band < 0 ? RESET : ansi(scale.colour(band)));
                shown = band;
            }
            text.append(over[column] != ' ' || colour || band < 0 ? over[column] : SIGNS.charAt(band));
        }
        return text.append(shown < 0 ? "" : RESET).toString();
    }

    /** As the background, under black or white text. */
    private static String ansi(int rgb) {
        int index = 0;
        for (int shift = 16; shift >= 0; shift -= 8) {
            int nearest = 0;
            for (int level = 1; level < CUBE.length; level++) {
                nearest = 2 * (rgb >> shift & 0xff) >= CUBE[level - 1] + CUBE[level] ? level : nearest;
            }
            index = 6 * index + nearest;
        }
        return "\u001b[48;5;" + (16 + index) + ";38;5;" + ((rgb >> 8 & 0xff) > 150 ? 16 : 231) + "m";
    }
}
