package upwell.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.hydro.mesh.Waterline;
import upwell.platform.FieldPoint;
import upwell.platform.NamedPoint;
import upwell.platform.Platform;

/** The field points of a hull. Inside it the panel sums give no waves at all, which would look like a safe answer. */
final class HullPoints {
    /** A point on a curved wall may lie this far outside its flat panels: in m, and as a share of √waterplane. */
    private static final double WALL = 0.1;

    private static final double WALL_SHARE = 0.005;

    private HullPoints() {}

    /** Those given, and after them the named points that they do not cover; or else the default. */
    static List<FieldPoint> of(Platform platform, WettedHull hull, List<FieldPoint> given) {
        Waterline waterline = hull.waterline();
        double wall =
                Math.min(WALL, WALL_SHARE * Math.sqrt(waterline.waterplane().getArea()));
        for (NamedPoint named : platform.namedPoints()) {
            requireInWater(
                    waterline,
                    wall,
                    new FieldPoint(0, named.x(), named.y()),
                    () -> "the named point '" + named.name() + "'");
        }
        if (given.isEmpty()) {
            return DeckPoints.of(platform, waterline, hull.mesh().mirrors());
        }
        int last = 0;
        for (FieldPoint point : given) {
            requireInWater(waterline, wall, point, () -> "point " + point.number());
            last = Math.max(last, point.number());
        }
        List<FieldPoint> points = new ArrayList<>(given);
        while (true) {
            // One at a time, since a new point changes the triangles between the others.
            List<NamedPoint> beyond = NamedPoint.beyond(platform.namedPoints(), points, waterline.waterplane());
            if (beyond.isEmpty()) {
                return points;
            }
            points.add(new FieldPoint(++last, beyond.get(0).x(), beyond.get(0).y()));
        }
    }

    private static void requireInWater(Waterline waterline, double wall, FieldPoint point, Supplier<String> name) {
        boolean onWall = waterline.distance(point.x(), point.y()) <= wall;
        if (onWall || waterline.contains(point.x(), point.y())) {
            throw new UpwellException(
                    name.get() + " " + point.position() + " lies " + (onWall ? "on the wall, not outside" : "inside")
                            + " the hull, where there is no water surface",
                    "Move it into the water, some " + Numbers.significant(DeckPoints.standoff(waterline), 2)
                            + " m or more from the wall");
        }
    }
}
