package upwell.report.hull;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import upwell.Numbers;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Waterline;
import upwell.hydro.mesh.Xyz;
import upwell.platform.Rings;
import upwell.report.chart.Legend;
import upwell.report.chart.Ticks;
import upwell.report.draw.Colours;
import upwell.report.draw.Drawing;
import upwell.report.draw.Figure;
import upwell.report.draw.Pen;
import upwell.report.draw.PenPath;
import upwell.report.draw.TextStyle;
import upwell.report.hull.VisiblePanels.Facet;
import upwell.report.map.TextFigure;

/** The whole wetted hull in three dimensions, shaded, with its panels' edges, its waterline and axes in m. */
public final class MeshFigure implements Figure, TextFigure {
    private static final Envelope BOX = new Envelope(76, Drawing.WIDTH - 44, 10, 500);
    private static final int SHADES = 16;
    private static final int SHADOW = 0x8f8a80;
    private static final int LIGHT = 0xf7f3ea;
    private static final int WATERPLANE = 0xd3e6f5;
    private static final Pen EDGE = new Pen(0x3c4148, 0.3);
    private static final Pen LID = new Pen(0x5b8fb8, 0.3);
    private static final Pen WATERLINE = new Pen(Colours.series(0), 1.6);

    /** From shadow to light, for a terminal. */
    private static final String SIGNS = "@#*+=:.";

    private static final char WATERPLANE_SIGN = '~';

    private final Mesh mesh;
    private final Waterline waterline;

    public MeshFigure(Mesh mesh, Waterline waterline) {
        this.mesh = mesh;
        this.waterline = waterline;
    }

    @Override
    public Drawing draw() {
        HullView view = view(BOX);
        double bottom = BOX.getMinY() + view.height;
        Legend legend = new Legend(BOX.getMinX()).add("Wetted panels", Legend.patch(shade(SHADES / 2)));
        boolean pierces = !waterline.waterplane().isEmpty();
        if (pierces) {
            legend.add("Waterline", Legend.line(WATERLINE));
        }
        if (pierces && !view.fromBelow) {
            legend.add(
                    mesh.lid().isEmpty() ? "Waterplane" : "Waterplane, with the lid's panels",
                    Legend.patch(WATERPLANE));
        }
        Drawing drawing = new Drawing(bottom + 42 + legend.height());
        drawAxes(drawing, view);
        for (List<Facet> layer : new VisiblePanels(mesh, view, Drawing.WIDTH, (int) bottom + 2).layers()) {
            drawLayer(drawing, layer);
        }
        if (!view.fromBelow) {
            drawWaterplane(drawing, view);
        }
        legend.draw(drawing, bottom + 40);
        return drawing.heading(seenFrom(view), TextStyle.TICK);
    }

    @Override
    public String text(int width, boolean colour) {
        int columns = Math.max(20, Math.min(76, width - 4));
        HullView view = view(new Envelope(0, columns, 0, 0.7 * columns));
        int rows = (int) view.height + 1;
        VisiblePanels panels = new VisiblePanels(mesh, view, columns, rows);
        StringBuilder text = new StringBuilder();
        // A character is twice as high as it is wide.
        for (int row = 0; row < rows; row += 2) {
            StringBuilder line = new StringBuilder("  ");
            for (int column = 0; column < columns; column++) {
                Coordinate water = view.onWater(column + 0.5, row + 0.5);
                line.append(
                        !view.fromBelow && waterline.contains(water.x, water.y)
                                ? WATERPLANE_SIGN
                                : panels.at(column, row)
                                        .map(facet -> SIGNS.charAt(level(facet, SIGNS.length())))
                                        .orElse(' '));
            }
            text.append(line.toString().isBlank() ? "" : line.toString().stripTrailing() + "\n");
        }
        return "The wetted hull, "
                + Numbers.grouped(mesh.hull().size() * mesh.mirrors().images()) + " panels\n" + text
                + "  " + seenFrom(view)
                + (text.indexOf(String.valueOf(WATERPLANE_SIGN)) < 0
                        ? ""
                        : "; " + WATERPLANE_SIGN + " is the waterplane")
                + ".\n";
    }

    private HullView view(Envelope pixels) {
        return new HullView(mesh, waterline.waterplane().getArea(), pixels);
    }

    private static String seenFrom(HullView view) {
        return "Seen from " + (view.fromBelow ? "below" : "above") + ", off the starboard bow";
    }

    private static int level(Facet facet, int levels) {
        return (int) Math.min(levels - 1, levels * facet.brightness);
    }

    private static int shade(int level) {
        return Colours.mix(SHADOW, LIGHT, level / (SHADES - 1.0));
    }

    private static void drawLayer(Drawing drawing, List<Facet> layer) {
        Strands[] areas = new Strands[SHADES];
        Arrays.setAll(areas, level -> new Strands());
        Strands edges = new Strands();
        Strands atWater = new Strands();
        for (Facet facet : layer) {
            for (int from = 0; from < 4; from++) {
                int to = (from + 1) % 4;
                areas[level(facet, SHADES)].addBorder(facet.x[from], facet.y[from], facet.x[to], facet.y[to]);
                (facet.onWaterline[from] && facet.onWaterline[to] ? atWater : edges)
                        .addLine(facet.x[from], facet.y[from], facet.x[to], facet.y[to]);
            }
        }
        for (int level = 0; level < SHADES; level++) {
            drawing.fill(areas[level].path(), shade(level));
        }
        drawing.stroke(edges.path(), EDGE);
        drawing.stroke(atWater.path(), WATERLINE);
    }

    /** From above, nothing hides it. */
    private void drawWaterplane(Drawing drawing, HullView view) {
        PenPath outline = new PenPath();
        for (Coordinate[] ring : Rings.of(waterline.waterplane())) {
            double[] pixels = new double[2 * (ring.length - 1)];
            for (int i = 0; i < ring.length - 1; i++) {
                Xyz corner = new Xyz(ring[i].x, ring[i].y, 0);
                pixels[2 * i] = view.x(corner);
                pixels[2 * i + 1] = view.y(corner);
            }
            outline.polygon(pixels);
        }
        Strands lid = new Strands();
        for (int image = 0; image < mesh.mirrors().images(); image++) {
            for (Panel panel : mesh.lid()) {
                for (int c = 0; c < 4; c++) {
                    Xyz from = mesh.mirrors().image(image, panel.corner(c));
                    Xyz to = mesh.mirrors().image(image, panel.corner(c + 1));
                    lid.addLine(view.x(from), view.y(from), view.x(to), view.y(to));
                }
            }
        }
        drawing.fill(outline, WATERPLANE);
        drawing.stroke(lid.path(), LID);
        drawing.stroke(outline, WATERLINE);
    }

    /** Along those edges of the box that lie outside the hull as it is seen. */
    private static void drawAxes(Drawing drawing, HullView view) {
        Xyz low = view.low;
        Xyz high = view.high;
        double side = (view.fromBelow ? high : low).y();
        double end = (view.fromBelow ? low : high).x();
        int outward = view.fromBelow ? 1 : -1;
        drawAxis(
                drawing,
                view,
                "x, toward the bow (m)",
                low.x(),
                high.x(),
                x -> new Xyz(x, side, low.z()),
                0.5 * outward);
        drawAxis(drawing, view, "y, to port (m)", low.y(), high.y(), y -> new Xyz(end, y, low.z()), -0.7 * outward);
        drawAxis(drawing, view, "z (m)", low.z(), 0, z -> new Xyz(low.x(), low.y(), z), -1);
    }

    /** The last argument is how far to the right its ticks point, from -1 to 1; for the rest they point down. */
    private static void drawAxis(
            Drawing drawing,
            HullView view,
            String label,
            double from,
            double to,
            DoubleFunction<Xyz> place,
            double dx) {
        double dy = Math.sqrt(1 - dx * dx);
        Xyz start = place.apply(from);
        Xyz end = place.apply(to);
        PenPath lines = new PenPath().segment(view.x(start), view.y(start), view.x(end), view.y(end));
        double pixels = StrictMath.hypot(view.x(end) - view.x(start), view.y(end) - view.y(start));
        double step = Ticks.step(to - from, (int) Math.max(1, Math.min(8, pixels / (dy == 0 ? 14 : 28))));
        TextStyle style = dx < 0 ? TextStyle.TICK.ending() : TextStyle.TICK;
        for (double metres : Ticks.within(from, to, step)) {
            double x = view.x(place.apply(metres));
            double y = view.y(place.apply(metres));
            lines.segment(x, y, x + 5 * dx, y + 5 * dy);
            // The lowest number of the upright axis would run into the first of the next.
            if (dy > 0 || metres == 0 || view.y(start) - y > 4) {
                drawing.text(x + 8 * dx, y + 4 + 12 * dy, Ticks.label(metres, step), style);
            }
        }
        drawing.stroke(lines, new Pen(Colours.GREY, 1));
        Xyz middle = start.toward(end, 0.5);
        if (dy == 0) {
            drawing.text(view.x(middle) - 46, view.y(middle), label, TextStyle.LABEL.turned());
        } else {
            drawing.text(
                    view.x(middle) + 40 * dx,
                    view.y(middle) + 4 + 42 * dy,
                    label,
                    dx < 0 ? TextStyle.LABEL.ending() : TextStyle.LABEL);
        }
    }
}
