package upwell.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Places along a closed line. They include its corners and its crossings of its own two centre lines, which on a column
 * are the middles of the faces, and lie evenly between those. Lengths are in m.
 */
final class Stations {
    private final Coordinate[] ring;

    /** How far along the line each vertex lies. */
    private final double[] along;

    private final List<Coordinate> corners = new ArrayList<>();

    /** How far along the line the corners and crossings lie, rising. */
    private final List<Double> anchors = new ArrayList<>();

    /** The ring ends where it starts. It has a corner where it turns by more than the angle in degrees. */
    Stations(Coordinate[] ring, double cornerAngle) {
        this.ring = ring;
        along = new double[ring.length];
        Envelope box = new Envelope();
        Arrays.stream(ring).forEach(box::expandToInclude);
        double straight = StrictMath.cos(Math.toRadians(cornerAngle));
        for (int i = 0; i + 1 < ring.length; i++) {
            Coordinate before = ring[i == 0 ? ring.length - 2 : i - 1];
            Coordinate from = ring[i];
            Coordinate to = ring[i + 1];
            along[i + 1] = along[i] + from.distance(to);
            double ahead = (from.x - before.x) * (to.x - from.x) + (from.y - before.y) * (to.y - from.y);
            if (ahead < straight * before.distance(from) * from.distance(to)) {
                corners.add(from);
                anchors.add(along[i]);
            }
            anchorCrossing(i, from.x - box.centre().x, to.x - box.centre().x);
            anchorCrossing(i, from.y - box.centre().y, to.y - box.centre().y);
        }
        anchors.sort(null);
    }

    /** How many equal intervals come nearest to this spacing. Rounding cannot part two mirrored lengths. */
    static int intervals(double length, double spacing) {
        return (int) Math.max(1, Math.floor(length / spacing + 0.5001));
    }

    double length() {
        return along[along.length - 1];
    }

    List<Coordinate> corners() {
        return corners;
    }

    /** About this far apart. The number of intervals from one corner or crossing to the next is a multiple of the last argument. */
    List<Coordinate> every(double spacing, int multiple) {
        List<Coordinate> places = new ArrayList<>();
        for (int a = 0; a < anchors.size(); a++) {
            double from = anchors.get(a);
            double length = (a + 1 < anchors.size() ? anchors.get(a + 1) : anchors.get(0) + length()) - from;
            int count = length < spacing ? 1 : multiple * intervals(length, multiple * spacing);
            for (int i = 0; i < count; i++) {
                places.add(at((from + length * i / count) % length()));
            }
        }
        return places;
    }

    private void anchorCrossing(int segment, double from, double to) {
        if ((from < 0) != (to < 0)) {
            anchors.add(along[segment] + (along[segment + 1] - along[segment]) * from / (from - to));
        }
    }

    private Coordinate at(double distance) {
        int found = Arrays.binarySearch(along, distance);
        if (found >= 0) {
            return ring[found];
        }
        int from = -found - 2;
        return new LineSegment(ring[from], ring[from + 1])
                .pointAlong((distance - along[from]) / (along[from + 1] - along[from]));
    }
}
