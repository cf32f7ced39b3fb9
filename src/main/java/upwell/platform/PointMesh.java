package upwell.platform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import upwell.Internal;

/**
 * Triangles over which values are interpolated linearly, so that a map never shows a value beyond those computed. The
 * first vertices are the field points, and the next lie on the walls of a known hull. A cell of a grid is cut in four about its centre, since either diagonal would
 * make a symmetric field look lopsided.
 */
@Internal
public final class PointMesh {
    public final double[] x;
    public final double[] y;

    /** The three vertices of each triangle in turn, anticlockwise. */
    public final int[] corners;

    /** For each corner, the number of the edge that runs from it to the next. */
    public final int[] edges;

    /** For each edge, whether it has a triangle on one side only. */
    public final boolean[] rim;

    /** The triangles that span gaps, each as x0, y0, x1, y1, x2, y2. */
    public final List<double[]> gaps = new ArrayList<>();

    private final List<int[]> cells = new ArrayList<>();
    private final List<WallVertices.Vertex> wall;
    private final int points;
    private final boolean[] meshed;

    /** Without a waterplane, the columns are guessed from the gaps between the points. */
    public PointMesh(List<FieldPoint> fieldPoints, Optional<Geometry> waterplane) {
        points = fieldPoints.size();
        wall = waterplane.map(hull -> WallVertices.of(fieldPoints, hull)).orElse(List.of());
        Triangles triangles = waterplane
                .map(hull -> new Triangles(fieldPoints, wall, hull))
                .orElseGet(() -> new Triangles(fieldPoints));
        corners = cutCells(triangles);
        x = atVertices(fieldPoints.stream().mapToDouble(FieldPoint::x).toArray());
        y = atVertices(fieldPoints.stream().mapToDouble(FieldPoint::y).toArray());
        for (int w = 0; w < wall.size(); w++) {
            x[points + w] = wall.get(w).x();
            y[points + w] = wall.get(w).y();
        }
        for (int[] gap : triangles.gaps()) {
            gaps.add(new double[] {x[gap[0]], y[gap[0]], x[gap[1]], y[gap[1]], x[gap[2]], y[gap[2]]});
        }
        meshed = new boolean[x.length];
        edges = new int[corners.length];
        rim = new boolean[corners.length];
        Map<Long, Integer> numbers = new HashMap<>(corners.length);
        for (int i = 0; i < corners.length; i++) {
            meshed[corners[i]] = true;
            Integer twin = numbers.putIfAbsent(key(corners[i], corners[next(i)], x.length), i);
            edges[i] = twin == null ? i : twin;
            rim[edges[i]] = twin == null;
        }
    }

    /** The place in {@link #corners} of the next corner of the same triangle. */
    public static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    /** False for a point that stands alone or in a row, about which nothing is interpolated. */
    public boolean meshed(int point) {
        return meshed[point];
    }

    /** Extends values at the field points to every vertex. */
    public double[] atVertices(double[] values) {
        int firstCell = points + wall.size();
        double[] all = Arrays.copyOf(values, firstCell + cells.size());
        for (int w = 0; w < wall.size(); w++) {
            WallVertices.Vertex vertex = wall.get(w);
            for (int i = 0; i < vertex.points().length; i++) {
                all[points + w] += vertex.weights()[i] * values[vertex.points()[i]];
            }
        }
        for (int c = 0; c < cells.size(); c++) {
            int[] cell = cells.get(c);
            all[firstCell + c] = (values[cell[0]] + values[cell[1]] + (values[cell[2]] + values[cell[3]])) / 4;
        }
        return all;
    }

    /** The field points that give a vertex its value: itself, those before its wall, or the corners of its cell. */
    int[] pointsOf(int vertex) {
        int extra = vertex - points;
        return extra < 0
                ? new int[] {vertex}
                : extra < wall.size() ? wall.get(extra).points() : cells.get(extra - wall.size());
    }

    /** The share that the one at this place in {@link #pointsOf} has in that value. */
    double share(int vertex, int place) {
        int extra = vertex - points;
        return extra < 0 ? 1 : extra < wall.size() ? wall.get(extra).weights()[place] : 0.25;
    }

    private int[] cutCells(Triangles triangles) {
        Map<Long, int[]> byDiagonal = new HashMap<>();
        List<int[]> unpaired = new ArrayList<>();
        for (int[] triangle : triangles.covered()) {
            double diameter = 2 * triangles.circumradius(triangle);
            int start = 0;
            for (int corner = 1; corner < 3; corner++) {
                start = triangles.side(triangle, corner) > triangles.side(triangle, start) ? corner : start;
            }
            int[] turned = {triangle[start], triangle[(start + 1) % 3], triangle[(start + 2) % 3]};
            boolean rightAngled = triangles.side(triangle, start) > 0.9999 * diameter
                    && Math.max(turned[0], Math.max(turned[1], turned[2])) < points;
            int[] twin = rightAngled ? byDiagonal.putIfAbsent(key(turned[0], turned[1], points), turned) : null;
            if (twin == null) {
                unpaired.add(turned);
            } else {
                cells.add(new int[] {turned[1], turned[2], turned[0], twin[2]});
                twin[0] = -1;
            }
        }
        unpaired.removeIf(triangle -> triangle[0] < 0);
        int[] all = new int[3 * unpaired.size() + 12 * cells.size()];
        int length = 0;
        for (int[] triangle : unpaired) {
            System.arraycopy(triangle, 0, all, length, 3);
            length += 3;
        }
        for (int c = 0; c < cells.size(); c++) {
            for (int corner = 0; corner < 4; corner++) {
                all[length++] = cells.get(c)[corner];
                all[length++] = cells.get(c)[(corner + 1) % 4];
                all[length++] = points + wall.size() + c;
            }
        }
        return all;
    }

    private static long key(int first, int second, int vertices) {
        return (long) Math.min(first, second) * vertices + Math.max(first, second);
    }
}
