package upwell.report.map;

import org.locationtech.jts.geom.Envelope;
import upwell.Angles;
import upwell.Numbers;
import upwell.platform.FieldPoint;
import upwell.platform.Layout;
import upwell.platform.Orientation;
import upwell.report.chart.Ticks;
import upwell.report.draw.Colours;
import upwell.report.draw.Drawing;
import upwell.report.draw.Pen;
import upwell.report.draw.PenPath;
import upwell.report.draw.TextStyle;

/** The frame of a deck map, with one scale for both axes: the bow to the right and port up. */
final class Sheet {
    static final double LEFT = 62;
    static final double RIGHT = 572;
    static final double TOP = 10;
    static final double BAR_LEFT = 626;

    private static final double LEAST_HEIGHT = 330;

    /** In m: what is shown about a lone point. */
    private static final double LONE_POINT_SPAN = 20;

    final Drawing.Plan plan;
    final double bottom;

    Sheet(Layout layout) {
        Envelope box = extent(layout);
        double scale = (RIGHT - LEFT) / (1.06 * (box.maxExtent() > 0.01 ? box.maxExtent() : LONE_POINT_SPAN));
        double width = RIGHT - LEFT;
        bottom =
                TOP + Math.rint(Math.max(LEAST_HEIGHT, Math.min(width, box.getHeight() * scale + 0.06 / 1.06 * width)));
        plan = new Drawing.Plan(
                (LEFT + RIGHT) / 2 - scale * (box.getMinX() + box.getMaxX()) / 2,
                (TOP + bottom) / 2 + scale * (box.getMinY() + box.getMaxY()) / 2,
                scale);
    }

    /** Of the points, the deck and the waterplane, in m. */
    static Envelope extent(Layout layout) {
        Envelope box = new Envelope();
        for (FieldPoint point : layout.points()) {
            box.expandToInclude(point.x(), point.y());
        }
        layout.deck().ifPresent(deck -> box.expandToInclude(deck.geometry().getEnvelopeInternal()));
        layout.waterplane().ifPresent(hull -> box.expandToInclude(hull.getEnvelopeInternal()));
        return box;
    }

    void drawAxes(Drawing drawing) {
        PenPath lines = new PenPath().box(LEFT, TOP, RIGHT, bottom);
        double step = Ticks.step((RIGHT - LEFT) / plan.scale(), 12);
        for (double x : Ticks.within((LEFT - plan.x0()) / plan.scale(), (RIGHT - plan.x0()) / plan.scale(), step)) {
            lines.segment(plan.x(x), bottom, plan.x(x), bottom + 4);
            drawing.text(plan.x(x), bottom + 18, Ticks.label(x, step), TextStyle.TICK.centred());
        }
        for (double y : Ticks.within((plan.y0() - bottom) / plan.scale(), (plan.y0() - TOP) / plan.scale(), step)) {
            lines.segment(LEFT - 4, plan.y(y), LEFT, plan.y(y));
            drawing.text(LEFT - 8, plan.y(y) + 4, Ticks.label(y, step), TextStyle.TICK.ending());
        }
        drawing.stroke(lines, new Pen(Colours.GREY, 1));
        double middle = (TOP + bottom) / 2;
        drawing.text((LEFT + RIGHT) / 2, bottom + 39, "x, toward the bow (m)", TextStyle.LABEL.centred());
        drawing.text(25, middle, "y, to port (m)", TextStyle.LABEL.turned());
        drawing.fill(
                new PenPath().polygon(RIGHT + 7, middle - 13, RIGHT + 31, middle, RIGHT + 7, middle + 13), Colours.INK);
        drawing.text(RIGHT + 6, middle + 29, "Bow", TextStyle.LABEL.inBold());
    }

    /** Returns the height below which the colour bar may start. */
    double drawNorth(Drawing drawing, Orientation orientation) {
        double x = BAR_LEFT + 22;
        double y = TOP + 38;
        // The bearing runs clockwise from north to the bow, so north lies as far anticlockwise from the bow.
        double dx = StrictMath.cos(Math.toRadians(orientation.bearing()));
        double dy = -StrictMath.sin(Math.toRadians(orientation.bearing()));
        PenPath arrow = new PenPath()
                .polygon(
                        x + 24 * dx,
                        y + 24 * dy,
                        x - 18 * dx + 9 * dy,
                        y - 18 * dy - 9 * dx,
                        x - 10 * dx,
                        y - 10 * dy,
                        x - 18 * dx - 9 * dy,
                        y - 18 * dy + 9 * dx);
        drawing.stroke(new PenPath().circle(x, y, 25), new Pen(Colours.FAINT, 1));
        drawing.fill(arrow, Colours.INK);
        drawing.text(x + 35 * dx, y + 35 * dy + 5, "N", TextStyle.LABEL.inBold().centred());
        drawing.text(x, y + 58, "Bow toward", TextStyle.TICK.centred());
        String bearing = Numbers.significant(orientation.bearing(), 4);
        drawing.text(
                x,
                y + 72,
                bearing + "° (" + Angles.compassPoint(orientation.bearing()) + ")",
                TextStyle.TICK.centred());
        return y + 96;
    }
}
