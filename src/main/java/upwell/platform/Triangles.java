package upwell.platform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/**
 * The Delaunay triangles between field points, parted into those that may be interpolated over and those that span a
 * gap. Transfer function files do not say where the columns stand, but no points lie inside one: a triangle's circumcircle
 * holds no point, so an unusually large one marks a column.
 */
final class Triangles {
    /** Points are taken to the millimetre, so that those of a grid lie exactly in line. */
    private static final double PER_METRE = 1000;

    /** How many times the usual circumradius makes a gap. One point missing from a square grid gives 1.41. */
    private static final double GAP_IN_A_GRID = 1.3;

    private static final double GAP_IN_A_SCATTER = 2.1;

    /** A triangle whose circumradius is this many times its longest side is only three points in a row. */
    private static final double SLIVER = 8;

    /** The radius of a ring of eight points is 1.31 times their spacing, so a ratio above this finds such rings. */
    private static final double OCTAGON = 1.25;

    private record Circle(double x, double y, double radius) {
        double tolerance() {
            return 0.05 * radius;
        }

        boolean matches(Circle other) {
            return Math.abs(x - other.x) + Math.abs(y - other.y) + Math.abs(radius - other.radius) <= tolerance();
        }
    }

    private final List<FieldPoint> points;
    private final List<int[]> covered = new ArrayList<>();
    private final List<int[]> gaps = new ArrayList<>();

    /** Where the columns must be guessed. */
    Triangles(List<FieldPoint> points) {
        this.points = points;
        List<int[]> all = delaunay();
        if (!all.isEmpty()) {
            part(all);
        }
    }

    /**
     * About a known hull. The wall's vertices are numbered after the field points. Triangles inside the hull are left out,
     * and the only gaps are those at a wall with no field point in sight.
     */
    Triangles(List<FieldPoint> fieldPoints, List<WallVertices.Vertex> wall, Geometry waterplane) {
        points = new ArrayList<>(fieldPoints);
        wall.forEach(vertex -> points.add(new FieldPoint(0, vertex.x(), vertex.y())));
        IndexedPointInAreaLocator hull = new IndexedPointInAreaLocator(waterplane);
        for (int[] triangle : delaunay()) {
            Coordinate[] corners = corners(triangle);
            if (hull.locate(Triangle.centroid(corners[0], corners[1], corners[2])) == Location.EXTERIOR) {
                boolean known = true;
                for (int corner : triangle) {
                    known &= corner < fieldPoints.size()
                            || wall.get(corner - fieldPoints.size()).points().length > 0;
                }
                (known ? covered : gaps).add(triangle);
            }
        }
    }

    /** Each is three indices of points, anticlockwise. */
    List<int[]> covered() {
        return covered;
    }

    List<int[]> gaps() {
        return gaps;
    }

    double area(int[] triangle) {
        FieldPoint a = points.get(triangle[0]);
        FieldPoint b = points.get(triangle[1]);
        FieldPoint c = points.get(triangle[2]);
        return ((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x())) / 2;
    }

    /** From this corner to the next. */
    double side(int[] triangle, int corner) {
        FieldPoint from = points.get(triangle[corner]);
        FieldPoint to = points.get(triangle[(corner + 1) % 3]);
        return Math.sqrt((to.x() - from.x()) * (to.x() - from.x()) + (to.y() - from.y()) * (to.y() - from.y()));
    }

    double circumradius(int[] triangle) {
        return side(triangle, 0) * side(triangle, 1) * side(triangle, 2) / (4 * area(triangle));
    }

    private List<int[]> delaunay() {
        Map<Coordinate, Integer> indices = new LinkedHashMap<>();
        for (int p = 0; p < points.size(); p++) {
            // Adding zero turns -0.0 into 0.0, which hashes differently.
            double x = Math.rint(points.get(p).x() * PER_METRE) + 0.0;
            double y = Math.rint(points.get(p).y() * PER_METRE) + 0.0;
            indices.putIfAbsent(new Coordinate(x, y), p);
        }
        List<int[]> triangles = new ArrayList<>();
        if (indices.size() < 3) {
            return triangles;
        }
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setSites(indices.keySet());
        for (Object found : builder.getSubdivision().getTriangleCoordinates(false)) {
            Coordinate[] corners = (Coordinate[]) found;
            int[] triangle = new int[3];
            Arrays.setAll(triangle, corner -> indices.getOrDefault(corners[corner], 0));
            if (area(triangle) < 0) {
                triangle = new int[] {triangle[0], triangle[2], triangle[1]};
            }
            double longest = Math.max(side(triangle, 0), Math.max(side(triangle, 1), side(triangle, 2)));
            if (area(triangle) > 0 && circumradius(triangle) < SLIVER * longest) {
                triangles.add(triangle);
            }
        }
        return triangles;
    }

    /**
     * A triangle spans a gap if it is large compared both with the mesh's usual triangle and with the finest triangles
     * near it. The second test keeps a part of the mesh that is merely coarse from counting as a gap.
     */
    private void part(List<int[]> all) {
        double[] radii = new double[all.size()];
        double[] finest = new double[points.size()];
        Arrays.fill(finest, Double.POSITIVE_INFINITY);
        for (int t = 0; t < radii.length; t++) {
            radii[t] = circumradius(all.get(t));
            for (int corner : all.get(t)) {
                finest[corner] = Math.min(finest[corner], radii[t]);
            }
        }
        double[] nearby = new double[points.size()];
        for (int[] triangle : all) {
            for (int corner : triangle) {
                nearby[corner] = Math.max(nearby[corner], largest(finest, triangle));
            }
        }
        double[] sorted = radii.clone();
        Arrays.sort(sorted);
        double usual = sorted[(sorted.length - 1) / 2];
        boolean grid = sorted[0] > 0.97 * usual;
        List<Circle> rings = grid ? List.of() : rings(all);
        for (int t = 0; t < radii.length; t++) {
            int[] triangle = all.get(t);
            double local = largest(nearby, triangle);
            boolean gap = radii[t] > (grid ? GAP_IN_A_GRID : GAP_IN_A_SCATTER) * Math.max(usual, local);
            for (Circle ring : rings) {
                gap = gap || ring.matches(circle(triangle));
            }
            (gap ? gaps : covered).add(triangle);
        }
    }

    private static double largest(double[] atPoints, int[] triangle) {
        return Math.max(atPoints[triangle[0]], Math.max(atPoints[triangle[1]], atPoints[triangle[2]]));
    }

    /** Circles of eight or more points with none inside. Those are laid about a column, whatever its size. */
    private List<Circle> rings(List<int[]> all) {
        List<Circle> circles = new ArrayList<>();
        for (int[] triangle : all) {
            double shortest = Math.min(side(triangle, 0), Math.min(side(triangle, 1), side(triangle, 2)));
            if (circumradius(triangle) > OCTAGON * shortest) {
                circles.add(circle(triangle));
            }
        }
        circles.sort(Comparator.comparingDouble(Circle::x));
        List<Circle> rings = new ArrayList<>();
        for (int i = 0; i < circles.size(); i++) {
            Circle circle = circles.get(i);
            int sharing = 0;
            for (int j = i; j < circles.size() && circles.get(j).x() - circle.x() <= circle.tolerance(); j++) {
                sharing += circle.matches(circles.get(j)) ? 1 : 0;
            }
            if (sharing >= 4 && rings.stream().noneMatch(circle::matches)) {
                rings.add(circle);
            }
        }
        return rings;
    }

    private Coordinate[] corners(int[] triangle) {
        Coordinate[] corners = new Coordinate[3];
        Arrays.setAll(
                corners,
                c -> new Coordinate(
                        points.get(triangle[c]).x(), points.get(triangle[c]).y()));
        return corners;
    }

    private Circle circle(int[] triangle) {
        Coordinate[] corners = corners(triangle);
        Coordinate centre = Triangle.circumcentre(corners[0], corners[1], corners[2]);
        return new Circle(centre.x, centre.y, circumradius(triangle));
    }
}
