package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import upwell.Lazy;

/**
 * Tells hull from water, by counting the walls that a level ray leaves and enters. A level ray needs neither a lid nor a
 * bottom. One ray may slip through a slit, so there are three.
 */
final class HullSolid {
    /** In rad from x. No wall is likely to run along them. */
    private static final double[] BEARINGS = {0.7137, 0.2291, 1.3163};

    /** A triangle as a ray sees it: x is along the ray, and y across it. */
    private record Wall(Xyz a, Xyz b, Xyz c) {
        /** 1 if the ray from this point leaves the hull here, -1 if it enters, and 0 if it misses. */
        int crossing(Xyz from) {
            double nearA = turn(from, b, c);
            double nearB = turn(from, c, a);
            double nearC = turn(from, a, b);
            double all = nearA + nearB + nearC;
            boolean hit = nearA * all > 0 && nearB * all > 0 && nearC * all > 0;
            return hit && (nearA * a.x() + nearB * b.x() + nearC * c.x()) / all > from.x() ? (all > 0 ? 1 : -1) : 0;
        }

        private static double turn(Xyz from, Xyz one, Xyz other) {
            return (one.y() - from.y()) * (other.z() - from.z()) - (one.z() - from.z()) * (other.y() - from.y());
        }
    }

    private final Mirrors mirrors;
    private final Xyz side;
    private final List<Xyz> directions = new ArrayList<>();
    private final List<Lazy<STRtree>> views = new ArrayList<>();

    HullSolid(List<Panel> panels, Mirrors mirrors) {
        this.mirrors = mirrors;
        side = side(panels);
        for (double bearing : BEARINGS) {
            // Away from the planes of symmetry, so that no ray meets an image.
            Xyz direction = new Xyz(
                    Math.copySign(StrictMath.cos(bearing), side.x()),
                    Math.copySign(StrictMath.sin(bearing), side.y()),
                    0);
            directions.add(direction);
            views.add(new Lazy<>(() -> view(panels, direction)));
        }
    }

    /** Its signs tell on which side of each plane of symmetry the panels lie. */
    static Xyz side(List<Panel> panels) {
        Xyz side = Xyz.ZERO;
        for (Panel panel : panels) {
            side = side.plus(panel.centroid().times(panel.area()));
        }
        return side;
    }

    /** A point this far off a panel toward the water, in m. It avoids the simple fractions at which other panels end. */
    static Xyz off(Panel panel, double distance) {
        Xyz a = panel.corner(0);
        Xyz diagonal = panel.corner(2).minus(a);
        Xyz first = panel.corner(1).minus(a).cross(diagonal);
        Xyz second = diagonal.cross(panel.corner(3).minus(a));
        boolean inFirst = first.dot(panel.normal()) > second.dot(panel.normal());
        Xyz normal = inFirst ? first : second;
        return a.plus(diagonal.times(0.3137))
                .plus(panel.corner(inFirst ? 1 : 3).minus(a).times(0.3571))
                .plus(normal.times(distance / normal.length()));
    }

    /** Whether some ray finds the point within so many surfaces: 0 for water, and 1 for the inside of the hull. */
    boolean isWithin(int surfaces, Xyz point) {
        Xyz own = new Xyz(
                mirrors.x() ? Math.copySign(point.x(), side.x()) : point.x(),
                mirrors.y() ? Math.copySign(point.y(), side.y()) : point.y(),
                point.z());
        for (int ray = 0; ray < views.size(); ray++) {
            Xyz from = seen(own, directions.get(ray));
            int count = 0;
            for (Object wall : views.get(ray).get().query(new Envelope(from.y(), from.y(), from.z(), from.z()))) {
                count += ((Wall) wall).crossing(from);
            }
            if (count == surfaces) {
                return true;
            }
        }
        return false;
    }

    private static STRtree view(List<Panel> panels, Xyz direction) {
        STRtree tree = new STRtree();
        for (Panel panel : panels) {
            for (int half = 1; half <= 2 && AxisPlane.Z.lowest(panel) < AxisPlane.Z.highest(panel); half++) {
                Wall wall = new Wall(
                        seen(panel.corner(0), direction),
                        seen(panel.corner(half), direction),
                        seen(panel.corner(half + 1), direction));
                Envelope box = new Envelope(wall.a.y(), wall.b.y(), wall.a.z(), wall.b.z());
                box.expandToInclude(wall.c.y(), wall.c.z());
                tree.insert(box, wall);
            }
        }
        return tree;
    }

    private static Xyz seen(Xyz point, Xyz direction) {
        return new Xyz(point.dot(direction), direction.x() * point.y() - direction.y() * point.x(), point.z());
    }
}
