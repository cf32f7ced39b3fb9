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
import java.util.function.DoubleBinaryOperator;
import upwell.Internal;
import upwell.Parallel;

/**
 * Looks at the deck between its field points. An air gap that is a function can hide a beam or a hanging item there, and
 * only sampling can find it.
 */
@Internal
public final class DeckSurvey {
    /** In m². On the {@link DeckPlan}'s lattice every rectangle of twice this area, with sides along the axes, holds a sample. */
    private static final double AREA_PER_SAMPLE = 0.025;

    private static final int MOST_SAMPLES = 2_000_000;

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
    private final DeckPlan plan;
    private final DoubleBinaryOperator airGap;
    private final Map<List<Integer>, Patch> patches = new LinkedHashMap<>();
    private final List<DeckPlace> evenlySpread = new ArrayList<>();
    private int failures;

    /** Calls the function now, and never again. */
    DeckSurvey(Layout layout, DeckPlan plan, DoubleBinaryOperator airGap, boolean varies) {
        this.layout = layout;
        this.plan = plan;
        this.airGap = airGap;
        for (DeckPlace place : plan.samplesOverWater()) {
            if (failures < MOST_FAILURES) {
                gapAt(place.x, place.y).ifPresent(gap -> evenlySpread.add(place.withAirGap(gap)));
            }
        }
        Parallel.stopIfCancelled();
        if (varies && failures < MOST_FAILURES) {
            findPatches();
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

    /** The deck's area in m²; 0 where it has no outline and its points span none, or where some heights are missing. */
    public double area() {
        return coversDeck() ? plan.areaOf((long) evenlySpread.size() + plan.samplesOverHull()) : 0;
    }

    /** The part of it that lies over a known hull, m². */
    public double areaOverHull() {
        return coversDeck() ? plan.areaOf(plan.samplesOverHull()) : 0;
    }

    /** The part of it that this upwell at the field points reaches, m². It means nothing where {@link #area} is 0. */
    public double areaReached(double[] upwell) {
        return plan.areaOf(evenlySpread.stream()
                .filter(place -> place.value(upwell) > place.airGap)
                .count());
    }

    /** Whether the function gave a height wherever it was asked. */
    boolean isComplete() {
        return failures == 0;
    }

    /** Whether every even sample has a height. An area measured on the others alone would be too small. */
    private boolean coversDeck() {
        return evenlySpread.size() == plan.samplesOverWater().size();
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
        plan.sample((int) Math.min(MOST_SAMPLES, plan.boxArea() / AREA_PER_SAMPLE), (x, y) -> {
            double gap = gapAt(x, y).orElse(Double.POSITIVE_INFINITY);
            if (gap < gaps[highest] - LOW) {
                DeckPlace place = plan.place(x, y, gap);
                if (gap < place.mean(gaps, underDeck, highest) - LOW) {
                    addToPatch(place);
                }
            }
            return failures < MOST_FAILURES;
        });
        Parallel.stopIfCancelled();
    }

    private void addToPatch(DeckPlace place) {
        Patch patch =
                patches.computeIfAbsent(Arrays.stream(place.points).boxed().toList(), key -> new Patch());
        patch.places.add(place);
        patch.lowest = Math.min(patch.lowest, place.airGap);
    }

    /** Counts a failure where the function gives no height. */
    private OptionalDouble gapAt(double x, double y) {
        OptionalDouble gap = heightAt(airGap, x, y);
        failures += gap.isEmpty() ? 1 : 0;
        return gap;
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
