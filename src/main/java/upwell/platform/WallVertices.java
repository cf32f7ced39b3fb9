package upwell.platform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Vertices on a hull's waterline, by which the triangles between the field points reach the walls and never cross them.
 * The surface meets a wall that stands still with no slope, so each vertex takes the value in the water before it.
 */
final class WallVertices {
    /**
     * Its value is the weighted sum of those at one or two field points.
     *
     * @param points their indices; none where no field point is in sight, as in a moonpool that holds none
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Vertex(double x, double y, int[] points, double[] weights) {}

    /** Only this many of the nearest field points may give a vertex its value. */
    private static final int NEAREST = 8;

    /** In m. The triangulation cannot tell nearer vertices apart. */
    private static final double APART = 0.002;

    private static final int MOST_PASSES = 4;

    private final Coordinate[] points;
    private final List<LineSegment> walls = new ArrayList<>();
    private final Set<Coordinate> places = new LinkedHashSet<>();

    private WallVertices(List<FieldPoint> fieldPoints, Geometry waterplane) {
        points = fieldPoints.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
        Rings.of(waterplane).forEach(ring -> walls.addAll(segments(ring)));
        Geometry spanned =
                waterplane.getFactory().createMultiPointFromCoords(points).convexHull();
        if (spanned.getArea() > 0 && !walls.isEmpty()) {
            Geometry among = OverlayNGRobust.overlay(waterplane.getBoundary(), spanned, OverlayNG.INTERSECTION);
            List<LineSegment> pieces = new ArrayList<>();
            for (int line = 0; line < among.getNumGeometries(); line++) {
                pieces.addAll(segments(among.getGeometryN(line).getCoordinates()));
            }
            places.addAll(List.of(among.getCoordinates()));
            // A new vertex may in turn call for one on the wall opposite.
            for (int pass = 0, known = 0; pass < MOST_PASSES && known < places.size(); pass++) {
                known = places.size();
                List<Coordinate> sites = new ArrayList<>(List.of(points));
                sites.addAll(places);
                List<LineSegment> finer = new ArrayList<>();
                for (LineSegment piece : pieces) {
                    divide(piece, sites, finer);
                }
                pieces = finer;
            }
        }
    }

    /** On those parts of the walls that lie among the field points. */
    static List<Vertex> of(List<FieldPoint> points, Geometry waterplane) {
        WallVertices vertices = new WallVertices(points, waterplane);
        return vertices.places.stream().map(vertices::vertex).toList();
    }

    private static List<LineSegment> segments(Coordinate[] line) {
        return IntStream.range(1, line.length)
                .mapToObj(i -> new LineSegment(line[i - 1], line[i]))
                .toList();
    }

    /** A piece of wall is a side of a Delaunay triangle if the circle over it holds no site, so it is cut at any that does. */
    private void divide(LineSegment wall, List<Coordinate> sites, List<LineSegment> pieces) {
        List<Coordinate> within = new ArrayList<>();
        for (Coordinate site : sites) {
            if ((site.x - wall.p0.x) * (site.x - wall.p1.x) + (site.y - wall.p0.y) * (site.y - wall.p1.y) < 0) {
                Coordinate foot = wall.project(site);
                if (foot.distance(wall.p0) > APART && foot.distance(wall.p1) > APART) {
                    within.add(site);
                }
            }
        }
        if (within.isEmpty()) {
            pieces.add(wall);
        } else {
            Coordinate foot = wall.project(Collections.min(within, Comparator.comparingDouble(wall::distance)));
            places.add(foot);
            divide(new LineSegment(wall.p0, foot), within, pieces);
            divide(new LineSegment(foot, wall.p1), within, pieces);
        }
    }

    /** Between the nearest field point in sight, and the next that lies on the vertex's other side. */
    private Vertex vertex(Coordinate at) {
        int first = -1;
        for (int p : PlaceFinder.nearest(points, at.x, at.y, NEAREST)) {
            double share = first < 0 ? 1 : new LineSegment(points[first], points[p]).projectionFactor(at);
            if (share > 0 && isInSight(at, points[p])) {
                if (first >= 0) {
                    return new Vertex(at.x, at.y, new int[] {first, p}, new double[] {1 - share, share});
                }
                first = p;
            }
        }
        return first < 0
                ? new Vertex(at.x, at.y, new int[0], new double[0])
                : new Vertex(at.x, at.y, new int[] {first}, new double[] {1});
    }

    private boolean isInSight(Coordinate onWall, Coordinate point) {
        Coordinate offWall = new LineSegment(onWall, point).pointAlong(1e-3);
        LineIntersector crossing = new RobustLineIntersector();
        for (LineSegment wall : walls) {
            crossing.computeIntersection(offWall, point, wall.p0, wall.p1);
            if (crossing.hasIntersection()) {
                return false;
            }
        }
        return true;
    }
}
