package upwell.platform;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the field points about any position, on the same triangles that the maps are drawn on. */
final class PlaceFinder {
    /** In m. A position this close to a triangle or a field point is on it. */
    static final double EDGE = 1e-3;

    private static final int NEAREST = 4;

    private final Coordinate[] points;
    private final PointMesh mesh;
    private final STRtree triangles = new STRtree();

    PlaceFinder(List<FieldPoint> points, PointMesh mesh) {
        this.points = points.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
        this.mesh = mesh;
        for (int first = 0; first < mesh.corners.length; first += 3) {
            Envelope box = new Envelope();
            for (int corner = first; corner < first + 3; corner++) {
                box.expandToInclude(mesh.x[mesh.corners[corner]], mesh.y[mesh.corners[corner]]);
            }
            box.expandBy(EDGE);
            triangles.insert(box, first);
        }
        triangles.build();
    }

    /** With the air gap there in m, or NaN. */
    DeckPlace at(double x, double y, double airGap) {
        for (Object first : triangles.query(new Envelope(x, x, y, y))) {
            DeckPlace within = within((Integer) first, x, y, airGap);
            if (within != null) {
                return within;
            }
        }
        int[] nearest = nearest(points, x, y, NEAREST);
        return distanceSquared(points[nearest[0]], x, y) <= EDGE * EDGE
                ? new DeckPlace(x, y, airGap, new int[] {nearest[0]}, new double[] {1})
                : new DeckPlace(x, y, airGap, nearest, null);
    }

    /** Null outside the triangle that starts at this corner. */
    private @Nullable DeckPlace within(int first, double x, double y, double airGap) {
        double[] areas = new double[3];
        for (int i = 0; i < 3; i++) {
            int from = mesh.corners[first + (i + 1) % 3];
            int to = mesh.corners[first + (i + 2) % 3];
            double alongX = mesh.x[to] - mesh.x[from];
            double alongY = mesh.y[to] - mesh.y[from];
            double area = alongX * (y - mesh.y[from]) - alongY * (x - mesh.x[from]);
            if (area < 0 && area * area > EDGE * EDGE * (alongX * alongX + alongY * alongY)) {
                return null;
            }
            areas[i] = Math.max(0, area);
        }
        // At most one vertex is the centre of a cell, and it stands for four points. One on a wall stands for two.
        int[] sources = new int[6];
        double[] weights = new double[6];
        int count = 0;
        for (int i = 0; i < 3; i++) {
            int vertex = mesh.corners[first + i];
            int[] ofVertex = mesh.pointsOf(vertex);
            for (int place = 0; place < ofVertex.length; place++) {
                sources[count] = ofVertex[place];
                weights[count++] = areas[i] / (areas[0] + areas[1] + areas[2]) * mesh.share(vertex, place);
            }
        }
        return new DeckPlace(x, y, airGap, Arrays.copyOf(sources, count), weights);
    }

    /** The indices of at most this many points, the nearest first. */
    static int[] nearest(Coordinate[] points, double x, double y, int count) {
        int[] found = new int[Math.min(count, points.length)];
        double[] distances = new double[found.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int p = 0; p < points.length; p++) {
            double distance = distanceSquared(points[p], x, y);
            for (int rank = found.length - 1; rank >= 0 && distance < distances[rank]; rank--) {
                if (rank + 1 < found.length) {
                    found[rank + 1] = found[rank];
                    distances[rank + 1] = distances[rank];
                }
                found[rank] = p;
                distances[rank] = distance;
            }
        }
        return found;
    }

    private static double distanceSquared(Coordinate point, double x, double y) {
        return (point.x - x) * (point.x - x) + (point.y - y) * (point.y - y);
    }
}
