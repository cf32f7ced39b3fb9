package upwell.platform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import upwell.Internal;
import upwell.Parallel;

/**
 * Looks at the deck between its field points. An air gap that is a function can hide a beam or a hanging item there, and
 * only sampling can find it. The samples lie on a golden-ratio lattice, in which no two share an x or a y, so they also
 * meet a long beam that is very thin.
 */
@Internal
public final class DeckSurvey {
    /** In m². On this lattice every rectangle of twice this area, with sides along the axes, holds a sample. */
    private static final double AREA_PER_SAMPLE = 0.025;

    private static final int MOST_SAMPLES = 2_000_000;

    /** These measure an area to about 1 m² on a usual deck. */
    private static final int AREA_SAMPLES = 10_000;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** In m. The deck must lie this much under what the field points suggest to be a low patch. */
    private static final double LOW = 0.01;

    /** A function that fails this often is taken to be defined at the field points only. */
    private static final int MOST_FAILURES = 200;

    /** The low samples that follow from the same field points. */
    private static final class Patch {
        final List<DeckPlace> places = new ArrayList<>();
        double lowest = Double.POSITIVE_INFINITY;
    }

    private final Layout layout;
    private final DoubleBinaryOperator airGap;
    private final Envelope box = new Envelope();
    private final Optional<IndexedPointInAreaLocator> deck;
    private final Optional<IndexedPointInAreaLocator> hull;
    private final Map<List<Integer>, Patch> patches = new LinkedHashMap<>();
    private final List<DeckPlace> evenlySpread = new ArrayList<>();
    private int failures;

    /** How many of the evenly spread samples fell on the hull, where the sea cannot reach the deck. */
    private int overHull;

    /** Calls the function now, and never again. */
    DeckSurvey(Layout layout, DoubleBinaryOperator airGap, boolean varies) {
        this.layout = layout;
        this.airGap = airGap;
        deck = layout.deck().map(outline -> new IndexedPointInAreaLocator(outline.geometry()));
        hull = layout.waterplane().map(IndexedPointInAreaLocator::new);
        layout.deck()
                .ifPresentOrElse(
                        outline -> box.init(outline.geometry().getEnvelopeInternal()),
                        () -> layout.points().forEach(point -> box.expandToInclude(point.x(), point.y())));
        if (box.getArea() > 0) {
            overHull = sample(AREA_SAMPLES, Double.POSITIVE_INFINITY, evenlySpread::add);
            if (varies) {
                findPatches();
            }
        }
    }

    /** Of the low patches, the place with the least margin for this upwell at the field points, if that is under the limit. */
    public Optional<DeckPlace> worstPatch(double[] upwell, double marginLimit) {
        DeckPlace worst = null;
        double least = marginLimit;
        for (Patch patch : patches.values()) {
            double highest = Double.NEGATIVE_INFINITY;
            for (int point : patch.places.get(0).points) {
                highest = Math.max(highest, upwell[point]);
            }
            for (int i = 0; patch.lowest - highest < least && i < patch.places.size(); i++) {
                DeckPlace place = patch.places.get(i);
                double margin = place.airGap - place.value(upwell);
                // Places that differ by rounding alone leave the first to be named on every machine.
                if (margin < least - 1e-6) {
                    worst = place;
                    least = margin;
                }
            }
        }
        return Optional.ofNullable(worst);
    }

    /** The deck's area in m²; 0 where it has no outline and its points span none. */
    public double area() {
        return box.getArea() * (evenlySpread.size() + overHull) / AREA_SAMPLES;
    }

    /** The part of it that lies over a known hull, m². */
    public double areaOverHull() {
        return box.getArea() * overHull / AREA_SAMPLES;
    }

    /** The part of it that this upwell at the field points reaches, m². */
    public double areaReached(double[] upwell) {
        return box.getArea()
                * evenlySpread.stream()
                        .filter(place -> place.value(upwell) > place.airGap)
                        .count()
                / AREA_SAMPLES;
    }

    /** Whether the function gave a height wherever it was asked. */
    boolean isComplete() {
        return failures == 0;
    }

    private void findPatches() {
        int points = layout.points().size();
        double[] gaps = new double[points];
        boolean[] underDeck = new boolean[points];
        List<Integer> counted = layout.pointsUnderDeck();
        for (int p : counted) {
            gaps[p] = layout.airGap(p).orElseThrow();
            underDeck[p] = true;
        }
        int highest = Collections.max(counted, Comparator.comparingDouble(p -> gaps[p]));
        int count = (int) Math.min(MOST_SAMPLES, box.getArea() / AREA_PER_SAMPLE);
        sample(count, gaps[highest] - LOW, place -> {
            if (place.airGap < place.mean(gaps, underDeck, highest) - LOW) {
                Patch patch = patches.computeIfAbsent(
                        Arrays.stream(place.points).boxed().toList(), key -> new Patch());
                patch.places.add(place);
                patch.lowest = Math.min(patch.lowest, place.airGap);
            }
        });
    }

    /** Hands on the samples under the deck whose air gap is less than the limit. Returns how many lay over the hull instead. */
    private int sample(int count, double limit, Consumer<DeckPlace> taker) {
        int dry = 0;
        for (int i = 0; i < count && failures < MOST_FAILURES; i++) {
            double x = box.getMinX() + box.getWidth() * (i + 0.5) / count;
            double y = box.getMinY() + box.getHeight() * ((i + 0.5) * GOLDEN % 1);
            if (deck.isPresent() && !holds(deck.get(), x, y)) {
                continue;
            }
            if (hull.isPresent() && holds(hull.get(), x, y)) {
                dry++;
            } else {
                double gap = heightAt(airGap, x, y).orElse(Double.NaN);
                failures += Double.isNaN(gap) ? 1 : 0;
                if (gap < limit) {
                    taker.accept(layout.place(x, y, gap));
                }
            }
        }
        Parallel.stopIfCancelled();
        return dry;
    }

    private static boolean holds(IndexedPointInAreaLocator region, double x, double y) {
        return region.locate(new Coordinate(x, y)) != Location.EXTERIOR;
    }

    /** Empty where the function gives none. A study may look its heights up in a table of the field points. */
    public static OptionalDouble heightAt(DoubleBinaryOperator airGap, double x, double y) {
        try {
            double gap = airGap.applyAsDouble(x, y);
            return Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException undefined) {
            return OptionalDouble.empty();
        }
    }
}
