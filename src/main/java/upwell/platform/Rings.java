package upwell.platform;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import upwell.Internal;

/** The closed lines that bound a region, such as a deck or a waterplane. */
@Internal
public final class Rings {
    private Rings() {}

    /** Each ends where it starts and has the region on its left: an outer ring runs anticlockwise, and a hole clockwise. */
    public static List<Coordinate[]> of(Geometry region) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Polygon polygon : polygons(region)) {
            rings.add(turned(polygon.getExteriorRing(), true));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                rings.add(turned(polygon.getInteriorRingN(hole), false));
            }
        }
        return rings;
    }

    /** The separate parts of a region, without the lines and points that an overlay may leave. */
    public static List<Polygon> polygons(Geometry region) {
        List<Polygon> parts = new ArrayList<>();
        for (int i = 0; i < region.getNumGeometries(); i++) {
            if (region.getGeometryN(i) instanceof Polygon part && !part.isEmpty()) {
                parts.add(part);
            }
        }
        return parts;
    }

    private static Coordinate[] turned(LinearRing ring, boolean anticlockwise) {
        Coordinate[] corners =
                CoordinateArrays.removeRepeatedPoints(ring.getCoordinates().clone());
        if (Orientation.isCCW(corners) != anticlockwise) {
            CoordinateArrays.reverse(corners);
        }
        return corners;
    }
}
