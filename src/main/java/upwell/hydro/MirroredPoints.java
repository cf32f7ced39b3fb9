package upwell.hydro;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import upwell.hydro.mesh.Mirrors;
import upwell.platform.FieldPoint;

/**
 * A growing set of points that keep their distance. Each is added together with its mirror images, whose coordinates are
 * its exact negatives, because the solver computes such images for nothing.
 */
final class MirroredPoints {
    /** Coordinates are rounded to this many m, so that they survive a text file. */
    static final double STEP = 0.001;

    private final Mirrors mirrors;
    private final List<Coordinate> all = new ArrayList<>();
    private final List<Coordinate> named = new ArrayList<>();

    MirroredPoints(Mirrors mirrors) {
        this.mirrors = mirrors;
    }

    /** Adds those images of each candidate that are wanted and have no earlier point within the distance in m. */
    void add(List<Coordinate> candidates, double distance, Predicate<Coordinate> wanted) {
        for (Coordinate candidate : candidates) {
            all.addAll(images(candidate).stream()
                    .filter(image -> isFree(image, distance) && wanted.test(image))
                    .toList());
        }
    }

    /** Adds a point however near the others it is, and those of its images that are wanted. */
    void addNamed(Coordinate point, Predicate<Coordinate> wanted) {
        Coordinate itself = images(point).get(0);
        if (isFree(itself, STEP / 2)) {
            named.add(itself);
        }
        add(List.of(point), STEP / 2, wanted.or(itself::equals));
    }

    /** The candidates on the positive side of each plane. One within the distance of a plane is moved onto it. */
    List<Coordinate> inFirstPart(List<Coordinate> candidates, double distance) {
        return candidates.stream()
                .map(at -> new Coordinate(
                        mirrors.x() && 2 * Math.abs(at.x) < distance ? 0 : at.x,
                        mirrors.y() && 2 * Math.abs(at.y) < distance ? 0 : at.y))
                .filter(at -> (!mirrors.x() || at.x >= 0) && (!mirrors.y() || at.y >= 0))
                .toList();
    }

    Stream<Coordinate> stream() {
        return all.stream();
    }

    /** From 1, row by row with x running fastest, and then the named points in their order. */
    List<FieldPoint> numbered() {
        List<Coordinate> ordered = new ArrayList<>(all);
        ordered.removeAll(named);
        ordered.sort(Comparator.comparingDouble(Coordinate::getY).thenComparingDouble(Coordinate::getX));
        ordered.addAll(named);
        List<FieldPoint> points = new ArrayList<>();
        ordered.forEach(at -> points.add(new FieldPoint(points.size() + 1, at.x, at.y)));
        return List.copyOf(points);
    }

    /** The point itself comes first. */
    private List<Coordinate> images(Coordinate point) {
        List<Coordinate> images = new ArrayList<>();
        for (int image = 0; image < mirrors.images(); image++) {
            Coordinate at = new Coordinate(
                    rounded(mirrors.signOfX(image) * point.x), rounded(mirrors.signOfY(image) * point.y));
            if (!images.contains(at)) {
                images.add(at);
            }
        }
        return images;
    }

    /** Adding zero turns -0.0 into 0.0. */
    private static double rounded(double metres) {
        return Math.rint(metres * 1000) / 1000 + 0.0;
    }

    private boolean isFree(Coordinate at, double distance) {
        for (int i = all.size() - 1; i >= 0; i--) {
            double dx = all.get(i).x - at.x;
            double dy = all.get(i).y - at.y;
            if (dx * dx + dy * dy < distance * distance) {
                return false;
            }
        }
        return true;
    }
}
