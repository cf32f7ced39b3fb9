package upwell.report.hull;

import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/** A parallel view of a hull from off its starboard bow, fitted into a box of pixels with y down. */
final class HullView {
    private static final double AZIMUTH = Math.toRadians(35);
    private static final double ELEVATION = Math.toRadians(25);

    /** The room between the hull and its axes, as a share of its longest side. */
    private static final double ROOM = 0.03;

    /** A hull whose waterplane would hide its bottom, as a barge's does, is seen from below. */
    final boolean fromBelow;

    /** The opposite corners of the box along whose edges the axes run, m. */
    final Xyz low;

    final Xyz high;

    /** The height that the box takes, in pixels. */
    final double height;

    private final Xyz right = new Xyz(StrictMath.cos(AZIMUTH), StrictMath.sin(AZIMUTH), 0);
    private final Xyz towardViewer;
    private final Xyz up;
    private final Xyz light;
    private final double scale;
    private final double x0;
    private final double y0;

    /** The box is given in pixels. The hull is centred across it, and starts at its top. */
    HullView(Mesh mesh, double waterplaneArea, Envelope pixels) {
        Envelope plan = new Envelope();
        double walls = 0;
        for (Panel panel : mesh.hull()) {
            panel.corners().forEach(corner -> plan.expandToInclude(corner.x(), corner.y()));
            walls += mesh.mirrors().images()
                    * panel.area()
                    * Math.sqrt(
                            Math.max(0, 1 - panel.normal().z() * panel.normal().z()));
        }
        plan.expandToInclude(
                mesh.mirrors().x() ? -plan.getMinX() : plan.getMinX(),
                mesh.mirrors().y() ? -plan.getMinY() : plan.getMinY());
        plan.expandToInclude(
                mesh.mirrors().x() ? -plan.getMaxX() : plan.getMaxX(),
                mesh.mirrors().y() ? -plan.getMaxY() : plan.getMaxY());
        double draught = mesh.draught();
        plan.expandBy(ROOM * Math.max(plan.maxExtent(), draught));
        low = new Xyz(plan.getMinX(), plan.getMinY(), -draught);
        high = new Xyz(plan.getMaxX(), plan.getMaxY(), 0);

        fromBelow = !mesh.onBed() && waterplaneArea > 0.4 * walls;
        double rise = StrictMath.sin(fromBelow ? -ELEVATION : ELEVATION);
        double level = StrictMath.cos(ELEVATION);
        towardViewer = new Xyz(right.y() * level, -right.x() * level, rise);
        up = towardViewer.cross(right);
        Xyz lamp = towardViewer.plus(right.times(-0.55)).plus(up.times(fromBelow ? -0.3 : 0.7));
        light = lamp.times(1 / lamp.length());

        double across = extreme(right::dot) + extreme(corner -> -right.dot(corner));
        double tall = extreme(up::dot) + extreme(corner -> -up.dot(corner));
        scale = Math.min(pixels.getWidth() / across, pixels.getHeight() / tall);
        x0 = pixels.centre().x - scale * right.dot(low.toward(high, 0.5));
        y0 = pixels.getMinY() + scale * extreme(up::dot);
        height = scale * tall;
    }

    double x(Xyz at) {
        return x0 + scale * right.dot(at);
    }

    double y(Xyz at) {
        return y0 - scale * up.dot(at);
    }

    /** Greater toward the viewer, in pixels. */
    double nearness(Xyz at) {
        return scale * towardViewer.dot(at);
    }

    boolean faces(Xyz normal) {
        return normal.dot(towardViewer) > 0;
    }

    /** From 0 in shadow to 1 in full light. */
    double brightness(Xyz normal) {
        return Math.max(0, normal.dot(light));
    }

    /** The place on still water that is drawn at a pixel, m. */
    Coordinate onWater(double x, double y) {
        Xyz onScreen = right.times((x - x0) / scale).plus(up.times((y0 - y) / scale));
        Xyz at = onScreen.minus(towardViewer.times(onScreen.z() / towardViewer.z()));
        return new Coordinate(at.x(), at.y());
    }

    /** The largest over the box's corners. */
    private double extreme(ToDoubleFunction<Xyz> measure) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 8; corner++) {
            largest = Math.max(
                    largest,
                    measure.applyAsDouble(new Xyz(
                            ((corner & 1) == 0 ? low : high).x(),
                            ((corner & 2) == 0 ? low : high).y(),
                            ((corner & 4) == 0 ? low : high).z())));
        }
        return largest;
    }
}
