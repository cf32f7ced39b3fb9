package upwell.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import upwell.Lazy;

/**
 * The deck seen from above, without any heights: the triangles between the field points, and samples of the deck. The
 * samples lie on a golden-ratio lattice, in which no two share an x or a y, so they also meet a long beam that is very
 * thin. The last plan is kept, since most changes at the prompt or in a sweep leave it as it is.
 */
final class DeckPlan {
    /** These measure an area to about 1 m² on a usual deck. */
    private static final int AREA_SAMPLES = 10_000;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private static volatile @Nullable DeckPlan last;

    /** All that a plan follows from. */
    private record Parts(List<FieldPoint> points, Optional<Outline> deck, Optional<Geometry> waterplane) {}

    /** The samples that measure areas: those over water, without air gaps, and the number over the hull. */
    private record EvenSamples(List<DeckPlace> overWater, int overHull) {}

    private final Parts parts;
    private final Envelope box = new Envelope();
    private final Lazy<PointMesh> mesh;
    private final Lazy<PlaceFinder> finder;
    private final Lazy<EvenSamples> even = new Lazy<>(this::spreadEvenly);

    private DeckPlan(Parts parts) {
        this.parts = parts;
        mesh = new Lazy<>(() -> new PointMesh(parts.points, parts.waterplane));
        finder = new Lazy<>(() -> new PlaceFinder(parts.points, mesh()));
        parts.deck.ifPresentOrElse(
                outline -> box.init(outline.geometry().getEnvelopeInternal()),
                () -> parts.points.forEach(point -> box.expandToInclude(point.x(), point.y())));
    }

    static DeckPlan of(List<FieldPoint> points, Optional<Outline> deck, Optional<Geometry> waterplane) {
        Parts parts = new Parts(points, deck, waterplane);
        DeckPlan plan = last;
        if (plan == null || !plan.parts.equals(parts)) {
            plan = new DeckPlan(parts);
            last = plan;
        }
        return plan;
    }

    PointMesh mesh() {
        return mesh.get();
    }

    /** A position in m, with its air gap or NaN. */
    DeckPlace place(double x, double y, double airGap) {
        return finder.get().at(x, y, airGap);
    }

    /** Of the rectangle about the deck, or about the field points if the deck has no outline, m². */
    double boxArea() {
        return box.getArea();
    }

    /** The area in m² that so many of the even samples stand for. */
    double areaOf(long samples) {
        return box.getArea() * samples / AREA_SAMPLES;
    }

    /** The even samples of the deck that lie over water. They have no air gaps. */
    List<DeckPlace> samplesOverWater() {
        return even.get().overWater;
    }

    /** How many of the even samples of the deck lie over the hull, where the sea cannot reach. */
    int samplesOverHull() {
        return even.get().overHull;
    }

    /**
     * Lays so many samples over the rectangle, and gives the x and y of those on the deck and over water to the visitor
     * while it answers true. Returns how many lay over the hull instead.
     */
    int sample(int count, BiPredicate<Double, Double> visitor) {
        Optional<IndexedPointInAreaLocator> deck =
                parts.deck.map(outline -> new IndexedPointInAreaLocator(outline.geometry()));
        Optional<IndexedPointInAreaLocator> hull = parts.waterplane.map(IndexedPointInAreaLocator::new);
        int overHull = 0;
        for (int i = 0; i < count; i++) {
            double x = box.getMinX() + box.getWidth() * (i + 0.5) / count;
            double y = box.getMinY() + box.getHeight() * ((i + 0.5) * GOLDEN % 1);
            if (deck.isPresent() && !holds(deck.get(), x, y)) {
                continue;
            }
            if (hull.isPresent() && holds(hull.get(), x, y)) {
                overHull++;
            } else if (!visitor.test(x, y)) {
                break;
            }
        }
        return overHull;
    }

    private EvenSamples spreadEvenly() {
        List<DeckPlace> overWater = new ArrayList<>();
        int overHull = sample(box.getArea() > 0 ? AREA_SAMPLES : 0, (x, y) -> overWater.add(place(x, y, Double.NaN)));
        return new EvenSamples(List.copyOf(overWater), overHull);
    }

    private static boolean holds(IndexedPointInAreaLocator region, double x, double y) {
        return region.locate(new Coordinate(x, y)) != Location.EXTERIOR;
    }
}
