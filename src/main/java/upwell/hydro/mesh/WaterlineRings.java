package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineSegment;

/**
 * Joins the panels' edges at z = 0 into closed rings. Each edge is followed by the one that starts nearest to its end, so
 * rounded coordinates and small gaps need no tolerance.
 */
final class WaterlineRings {
    /** A corner is at the surface if it is this share of the draught from it. */
    private static final double AT_SURFACE = 1e-5;

    private final List<LineSegment> edges;
    private final boolean[] used;
    private final Map<Coordinate, Integer> starting = new HashMap<>();

    private WaterlineRings(List<LineSegment> edges) {
        this.edges = edges;
        used = new boolean[edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            starting.putIfAbsent(edges.get(i).p0, i);
        }
    }

    /** Of the whole hull, which lies to their left: anticlockwise around a column, and clockwise around a moonpool. */
    static List<Coordinate[]> of(Mesh mesh) {
        WaterlineRings joiner = new WaterlineRings(edges(mesh));
        List<Coordinate[]> rings = new ArrayList<>();
        for (int first = 0; first < joiner.used.length; first++) {
            if (!joiner.used[first]) {
                Coordinate[] ring = joiner.ringFrom(first);
                if (ring.length > 3 && Area.ofRing(ring) > 0) {
                    rings.add(ring);
                }
            }
        }
        return rings;
    }

    /** The edges at z = 0 of the whole hull, which lies to their left. */
    static List<LineSegment> edges(Mesh mesh) {
        double lowest = -AT_SURFACE * mesh.draught();
        Mirrors mirrors = mesh.mirrors();
        List<LineSegment> edges = new ArrayList<>();
        for (Panel panel : mesh.hull()) {
            for (int i = 0; i < 4; i++) {
                Xyz from = panel.corner(i + 1);
                Xyz to = panel.corner(i);
                if (from.z() >= lowest && to.z() >= lowest && (from.x() != to.x() || from.y() != to.y())) {
                    for (int image = 0; image < mirrors.images(); image++) {
                        Coordinate start = plan(mirrors.image(image, from));
                        Coordinate end = plan(mirrors.image(image, to));
                        boolean turned = mirrors.signOfX(image) != mirrors.signOfY(image);
                        edges.add(turned ? new LineSegment(end, start) : new LineSegment(start, end));
                    }
                }
            }
        }
        return edges;
    }

    /** Adding zero turns -0.0 into 0.0, which has another hash. */
    static Coordinate plan(Xyz point) {
        return new Coordinate(point.x() + 0.0, point.y() + 0.0);
    }

    private Coordinate[] ringFrom(int first) {
        CoordinateList ring = new CoordinateList();
        for (int next = first; next >= 0; next = after(edges.get(next).p1, edges.get(first).p0)) {
            used[next] = true;
            ring.add(edges.get(next).p0, false);
            // An end that is a hair from the next start is left out, since the two edges might cross.
            if (gapAfter(next) > edges.get(next).getLength() / 10) {
                ring.add(edges.get(next).p1, false);
            }
        }
        ring.closeRing();
        return ring.toCoordinateArray();
    }

    private double gapAfter(int edge) {
        Coordinate end = edges.get(edge).p1;
        return starting.containsKey(end)
                ? 0
                : edges.stream()
                        .mapToDouble(other -> other.p0.distance(end))
                        .min()
                        .orElseThrow();
    }

    /** The unused edge that starts nearest to an end, or -1 if the ring's own start is as near. */
    private int after(Coordinate end, Coordinate ringStart) {
        double least = end.distance(ringStart);
        Integer exact = starting.get(end);
        if (least == 0 || (exact != null && !used[exact])) {
            return least == 0 || exact == null ? -1 : exact;
        }
        int nearest = -1;
        for (int i = 0; i < used.length; i++) {
            if (!used[i] && end.distance(edges.get(i).p0) < least) {
                least = end.distance(edges.get(i).p0);
                nearest = i;
            }
        }
        return nearest;
    }
}
