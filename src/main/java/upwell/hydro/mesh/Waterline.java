package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import upwell.platform.Rings;

/** Where the whole hull, with all its images, pierces still water. Lengths are in m. */
public final class Waterline {
    private static final GeometryFactory PLANE = new GeometryFactory();

    private final Geometry waterplane;
    private final List<Coordinate[]> walls = new ArrayList<>();

    private Waterline(Geometry waterplane) {
        this.waterplane = waterplane;
        for (Polygon part : Rings.polygons(waterplane)) {
            walls.add(part.getExteriorRing().getCoordinates());
            for (int hole = 0; hole < part.getNumInteriorRing(); hole++) {
                walls.add(part.getInteriorRingN(hole).getCoordinates());
            }
        }
    }

    /** From the edges of the wetted panels at z = 0. A lid plays no part. */
    public static Waterline of(Mesh mesh) {
        List<Coordinate[]> rings = new ArrayList<>(WaterlineRings.of(mesh));
        rings.sort(Comparator.comparingDouble(Area::ofRing));
        List<Coordinate[]> moonpools = new ArrayList<>();
        List<Polygon> parts = new ArrayList<>();
        // From the smallest up, so that a moonpool goes to the nearest wall around it. JTS counts clockwise as
        // positive.
        for (Coordinate[] ring : rings) {
            if (Area.ofRingSigned(ring) > 0) {
                moonpools.add(ring);
            } else {
                List<Coordinate[]> own = moonpools.stream()
                        .filter(moonpool -> PointLocation.isInRing(moonpool[0], ring))
                        .toList();
                moonpools.removeAll(own);
                parts.add(PLANE.createPolygon(
                        PLANE.createLinearRing(ring),
                        own.stream().map(PLANE::createLinearRing).toArray(LinearRing[]::new)));
            }
        }
        Geometry all = PLANE.createMultiPolygon(parts.toArray(Polygon[]::new));
        return new Waterline(all.isValid() ? all : GeometryFixer.fix(all));
    }

    /** One polygon for each column or hull, with a hole for each moonpool. It is empty for a submerged body. */
    public Geometry waterplane() {
        return waterplane;
    }

    /** Whether the point lies inside the hull or on its wall. The water of a moonpool is outside. */
    public boolean contains(double x, double y) {
        return SimplePointInAreaLocator.isContained(new Coordinate(x, y), waterplane);
    }

    /** To the nearest wall, from either side of it. Infinite for a submerged body. */
    public double distance(double x, double y) {
        Coordinate point = new Coordinate(x, y);
        double nearest = Double.POSITIVE_INFINITY;
        for (Coordinate[] wall : walls) {
            for (int i = 1; i < wall.length; i++) {
                nearest = Math.min(nearest, Distance.pointToSegment(point, wall[i - 1], wall[i]));
            }
        }
        return nearest;
    }
}
