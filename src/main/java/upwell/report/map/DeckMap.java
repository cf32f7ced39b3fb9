package upwell.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import upwell.analysis.PointUpwell;
import upwell.platform.Layout;
import upwell.platform.Overhang;
import upwell.platform.PointMesh;
import upwell.platform.Rings;
import upwell.report.chart.ColourScale;
import upwell.report.chart.Labels;
import upwell.report.chart.Legend;
import upwell.report.draw.Colours;
import upwell.report.draw.Drawing;
import upwell.report.draw.Figure;
import upwell.report.draw.Pen;
import upwell.report.draw.PenPath;
import upwell.report.draw.TextStyle;

/** A quantity over the deck, seen from above, as filled contours. */
final class DeckMap implements Figure, TextFigure {
    private static final int NO_POINTS = 0xc9ced5;
    private static final int HULL = 0x8b95a1;
    private static final Pen WATERLINE = new Pen(Colours.INK, 1);
    private static final Pen DECK = new Pen(Colours.INK, 1.8);

    /** More dots than this would hide the colours. */
    private static final int MOST_DOTS = 3000;

    /** Of the deck's longer side. The deck's own line hides an overhang that is narrower. */
    private static final double HIDDEN_OVERHANG = 0.005;

    private final Layout layout;
    private final PointMesh mesh;
    private final MappedQuantity quantity;
    private final Sheet sheet;
    private final Drawing.Plan plan;
    private final double[] values;
    private final DoubleSummaryStatistics range;
    private final ColourScale scale;

    /** Named points and low patches, each with the value in its label. */
    private final Map<PointUpwell, String> places = new LinkedHashMap<>();

    DeckMap(Layout layout, MappedQuantity quantity) {
        this.layout = layout;
        mesh = layout.mesh();
        this.quantity = quantity;
        sheet = new Sheet(layout);
        plan = sheet.plan;
        values = mesh.atVertices(quantity.values());
        range = shownRange();
        scale = quantity.scale(range.getMin(), range.getMax(), ColourScale.MOST_BANDS);
    }

    DeckMap marking(List<PointUpwell> marked, ToDoubleFunction<PointUpwell> metres) {
        marked.forEach(place -> places.put(place, MappedQuantity.metres(metres.applyAsDouble(place))));
        return this;
    }

    @Override
    public Drawing draw() {
        List<MappedQuantity.Limit> limits = quantity.limits().stream()
                .filter(limit -> limit.level() > range.getMin() && limit.level() <= range.getMax())
                .filter(limit -> limit.level() >= scale.level(0) && mesh.corners.length > 0)
                .toList();
        Legend legend = legend(limits);
        Drawing drawing = new Drawing(sheet.bottom + 52 + legend.height());
        drawing.plan(plan);
        drawing.fill(deck(new PenPath()), NO_POINTS);
        drawing.fill(gaps(), NO_POINTS);
        drawBands(drawing);
        for (int i = 0; i < limits.size(); i++) {
            drawCased(drawing, new Isolines(mesh, values, limits.get(i).level(), plan).line, limitPen(i));
        }
        if (quantity.deckOnly() && layout.deck().isPresent()) {
            PenPath frame = new PenPath().box(Sheet.LEFT, Sheet.TOP, Sheet.RIGHT, sheet.bottom);
            drawing.fill(deck(frame), Colours.PAPER);
        }
        layout.waterplane().ifPresent(waterplane -> {
            PenPath hull = outline(new PenPath(), waterplane);
            drawing.fill(hull, HULL);
            drawing.stroke(hull, WATERLINE);
        });
        drawCased(drawing, deck(new PenPath()), DECK);
        drawPoints(drawing);
        sheet.drawAxes(drawing);
        double barTop =
                layout.orientation().map(bow -> sheet.drawNorth(drawing, bow)).orElse(Sheet.TOP);
        scale.drawBar(drawing, Sheet.BAR_LEFT, barTop, sheet.bottom, quantity.label());
        for (int i = 0; i < limits.size(); i++) {
            double y = scale.y(limits.get(i).level(), barTop, sheet.bottom);
            drawing.stroke(new PenPath().segment(Sheet.BAR_LEFT - 4, y, Sheet.BAR_LEFT + 20, y), limitPen(i));
        }
        drawMarked(drawing);
        legend.draw(drawing, sheet.bottom + 50);
        return drawing;
    }

    @Override
    public String text(int width, boolean colour) {
        return TerminalMap.of(layout, quantity, width, colour);
    }

    /** On a map of the deck alone, the points just outside count too: the deck's rim is interpolated toward them. */
    private DoubleSummaryStatistics shownRange() {
        DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
        int points = layout.points().size();
        for (int p = 0; p < points; p++) {
            if (isShown(p)) {
                shown.accept(values[p]);
            }
        }
        for (int corner = 0; corner < mesh.corners.length; corner++) {
            int from = mesh.corners[corner];
            int to = mesh.corners[PointMesh.next(corner)];
            if (Math.max(from, to) < points && isShown(from) != isShown(to)) {
                shown.accept(values[isShown(from) ? to : from]);
            }
        }
        return shown;
    }

    private boolean isShown(int point) {
        return !quantity.deckOnly() || layout.underDeck(point);
    }

    private Legend legend(List<MappedQuantity.Limit> limits) {
        Legend legend = new Legend(Sheet.LEFT).add(quantity.markedAs(), Labels::mark);
        if (!places.isEmpty()) {
            boolean solved = places.keySet().stream()
                    .allMatch(place ->
                            layout.isSolvedAt(place.point().x(), place.point().y()));
            legend.add(solved ? "Named point" : "Interpolated", DeckMap::drawPlace);
        }
        if (layout.deck().isPresent()) {
            legend.add("Deck", Legend.line(DECK));
        }
        for (int i = 0; i < limits.size(); i++) {
            legend.add(limits.get(i).name(), Legend.line(limitPen(i)));
        }
        if (layout.waterplane().isPresent()) {
            if (!layout.waterplane().get().isEmpty()) {
                legend.add("Hull at the waterline", Legend.patch(HULL));
            }
            if (!mesh.gaps.isEmpty() || Overhang.of(layout).share() > HIDDEN_OVERHANG) {
                legend.add("No points", Legend.patch(NO_POINTS));
            }
        } else if (!mesh.gaps.isEmpty() || (layout.deck().isPresent() && !layout.undisturbed())) {
            legend.add(mesh.gaps.isEmpty() ? "No points" : "Column or no points", Legend.patch(NO_POINTS));
        }
        return legend;
    }

    private static Pen limitPen(int index) {
        return new Pen(Colours.INK, 1.5, index == 0 ? 7 : 2.0 * index);
    }

    private PenPath gaps() {
        PenPath path = new PenPath();
        for (double[] gap : mesh.gaps) {
            double[] pixels = new double[gap.length];
            Arrays.setAll(pixels, i -> i % 2 == 0 ? plan.x(gap[i]) : plan.y(gap[i]));
            path.polygon(pixels);
        }
        return path;
    }

    private void drawBands(Drawing drawing) {
        List<PenPath> lines = new ArrayList<>();
        int lowest = scale.band(range.getMin());
        for (int band = lowest; band < scale.bands(); band++) {
            double level = band == lowest ? Double.NEGATIVE_INFINITY : scale.level(band);
            Isolines contour = new Isolines(mesh, values, level, plan);
            drawing.fill(contour.region, scale.colour(band));
            lines.add(contour.line);
        }
        for (int i = 1; i < lines.size(); i++) {
            drawing.stroke(lines.get(i), new Pen(Colours.mix(scale.colour(lowest + i), Colours.INK, 0.35), 0.5));
        }
    }

    /**
     * Adds the deck's outline to a path. Its outer rings turn the opposite way to {@link PenPath#box}, so that after a
     * box they cut a hole, and filling the path paints everything but the deck.
     */
    private PenPath deck(PenPath path) {
        return layout.deck().map(deck -> outline(path, deck.geometry())).orElse(path);
    }

    private PenPath outline(PenPath path, Geometry region) {
        for (Coordinate[] ring : Rings.of(region)) {
            double[] pixels = new double[2 * (ring.length - 1)];
            Arrays.setAll(pixels, i -> i % 2 == 0 ? plan.x(ring[i / 2].x) : plan.y(ring[i / 2].y));
            path.polygon(pixels);
        }
        return path;
    }

    private static void drawCased(Drawing drawing, PenPath line, Pen pen) {
        drawing.stroke(line, new Pen(Colours.PAPER, pen.width() + 1.6));
        drawing.stroke(line, pen);
    }

    /** Dots show where values were computed. A point with no contours about it carries its colour itself. */
    private void drawPoints(Drawing drawing) {
        int points = layout.points().size();
        for (int band = 0; band < scale.bands(); band++) {
            PenPath dots = new PenPath();
            PenPath discs = new PenPath();
            for (int p = 0; p < points; p++) {
                if (isShown(p) && (points <= MOST_DOTS || !mesh.meshed(p)) && scale.band(values[p]) == band) {
                    (mesh.meshed(p) ? dots : discs).move(plan.x(mesh.x[p]), plan.y(mesh.y[p]));
                }
            }
            int colour = scale.colour(band);
            double disc = mesh.corners.length == 0 ? 22 : 9;
            drawing.dots(dots, Colours.mix(colour, Colours.on(colour), 0.4), 2);
            drawing.dots(discs, Colours.GREY, disc + 1.5);
            drawing.dots(discs, colour, disc);
        }
    }

    private static void drawPlace(Drawing drawing, double x, double y) {
        drawing.fill(new PenPath().polygon(x - 8, y, x, y - 8, x + 8, y, x, y + 8), Colours.PAPER);
        drawing.fill(new PenPath().polygon(x - 5.5, y, x, y - 5.5, x + 5.5, y, x, y + 5.5), Colours.INK);
    }

    private void drawMarked(Drawing drawing) {
        double x = plan.x(mesh.x[quantity.marked()]);
        double y = plan.y(mesh.y[quantity.marked()]);
        Labels labels = new Labels(Sheet.LEFT + 3, Sheet.TOP + 3, Sheet.RIGHT - 3, sheet.bottom - 3);
        // The label goes where it hides least of the deck, and least of all the worst part of it.
        double spread = Math.max(range.getMax() - range.getMin(), 1e-9);
        for (int p = 0; p < layout.points().size(); p++) {
            if (layout.underDeck(p)) {
                double likeness = 1 - Math.min(1, Math.abs(values[p] - values[quantity.marked()]) / spread);
                labels.avoid(plan.x(mesh.x[p]), plan.y(mesh.y[p]), 0.5 + 2 * likeness * likeness);
            }
        }
        places.keySet()
                .forEach(place -> labels.avoid(
                        plan.x(place.point().x()), plan.y(place.point().y()), 8));
        labels.place(drawing, x, y, quantity.callout());
        places.forEach((place, value) -> {
            double across = plan.x(place.point().x());
            double down = plan.y(place.point().y());
            labels.place(drawing, across, down, List.of(value, TextStyle.TICK.fit(place.name(), 140)));
            drawPlace(drawing, across, down);
        });
        Labels.mark(drawing, x, y);
    }
}
