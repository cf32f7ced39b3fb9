package upwell.platform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import upwell.Internal;
import upwell.Lazy;
import upwell.Numbers;
import upwell.Require;
import upwell.UpwellException;

/** A platform's points seen from above: which lie under the deck, and how high the deck is over each. */
public final class Layout {
    private final List<FieldPoint> points;
    private final boolean undisturbed;
    private final Optional<Geometry> waterplane;
    private final Allowances allowances;
    private final boolean[] underDeck;
    private final double @Nullable [] airGaps;
    private final DeckPlan plan;
    private final Optional<Lazy<DeckSurvey>> survey;
    private final Map<String, DeckPlace> named = new LinkedHashMap<>();
    private final Platform platform;

    Layout(Platform platform, TransferFunctions functions, Allowances allowances) {
        this.allowances = allowances;
        points = functions.points();
        undisturbed = functions.undisturbed();
        waterplane = functions.waterplane();
        this.platform = platform;
        Optional<Outline> deck = platform.deck();
        plan = DeckPlan.of(points, deck, waterplane);
        underDeck = new boolean[points.size()];
        for (int p = 0; p < underDeck.length; p++) {
            underDeck[p] = deck.isEmpty()
                    || deck.get().contains(points.get(p).x(), points.get(p).y());
        }
        if (pointsUnderDeck().isEmpty()) {
            throw new UpwellException("none of the " + points.size() + " field points lies under the deck "
                    + deck.orElseThrow() + ". Give the deck in metres, in the axes of the transfer functions");
        }
        airGaps = platform.airGap().map(this::airGaps).orElse(null);
        survey = platform.airGap()
                .map(gap -> new Lazy<>(() -> new DeckSurvey(this, plan, gap, platform.airGapVaries())));
        if (platform.airGapVaries()) {
            survey(); // A study's function must run now, on this thread.
        }
        platform.namedPoints().forEach(point -> named.put(point.name(), place(point)));
    }

    /** In the order of the input. The index in this list is what other methods call a point's index. */
    public List<FieldPoint> points() {
        return points;
    }

    public Optional<Outline> deck() {
        return platform.deck();
    }

    /** Where the hull cuts still water, if that is known. It must not be changed. */
    @Internal
    public Optional<Geometry> waterplane() {
        return waterplane;
    }

    /** Empty unless the transfer functions were computed from a hull. */
    @Internal
    public Optional<PlatformHull.Solution> solution() {
        return platform.solution();
    }

    /** Empty for a platform that waves from all sides meet alike. */
    public Optional<Orientation> orientation() {
        return platform.orientation();
    }

    /** Whether diffraction is left out, which every output must say. */
    public boolean undisturbed() {
        return undisturbed;
    }

    /** Whether the study asked for undisturbed waves, as opposed to a fixed deck that has no others. */
    @Internal
    public boolean diffractionDropped() {
        return platform.undisturbedWaves();
    }

    /** What the upwell holds besides the waves. */
    @Internal
    public Allowances allowances() {
        return allowances;
    }

    @Internal
    public OptionalDouble impactCoefficient() {
        return platform.impactCoefficient();
    }

    /** The triangles over which values are interpolated. */
    @Internal
    public PointMesh mesh() {
        return plan.mesh();
    }

    /** Empty without an air gap. */
    @Internal
    public Optional<DeckSurvey> survey() {
        return survey.map(Lazy::get);
    }

    /** Whether the air gap is a function, which may be lower between the field points than at them. */
    @Internal
    public boolean airGapVaries() {
        return platform.airGapVaries();
    }

    /** By name, in the order of the study. */
    @Internal
    public Map<String, DeckPlace> namedPoints() {
        return Collections.unmodifiableMap(named);
    }

    /** Whether the deck or any named point has an air gap. */
    @Internal
    public boolean hasMargins() {
        return hasAirGap() || named.values().stream().anyMatch(place -> !Double.isNaN(place.airGap));
    }

    /** Returns the index, which a program gave, if there is such a point. */
    @Internal
    public int requireIndex(int index) {
        if (index < 0 || index >= points.size()) {
            throw new UpwellException("there is no point with the index " + index + ". Indices count from 0 to "
                    + (points.size() - 1) + "; layout().indexOf(number) gives that of a point's number");
        }
        return index;
    }

    public boolean underDeck(int index) {
        return underDeck[requireIndex(index)];
    }

    /** The indices of the points under the deck. */
    public List<Integer> pointsUnderDeck() {
        List<Integer> indices = new ArrayList<>();
        for (int p = 0; p < underDeck.length; p++) {
            if (underDeck[p]) {
                indices.add(p);
            }
        }
        return indices;
    }

    public boolean hasAirGap() {
        return airGaps != null;
    }

    /** The still-water air gap in m. Outside the deck it is only what the deck's height would be there. */
    public OptionalDouble airGap(int index) {
        requireIndex(index);
        return airGaps == null ? OptionalDouble.empty() : OptionalDouble.of(airGaps[index]);
    }

    /** The index of the point with this number in the input. */
    public int indexOf(int number) {
        for (int p = 0; p < points.size(); p++) {
            if (points.get(p).number() == number) {
                return p;
            }
        }
        throw new UpwellException("there is no point " + number + ". The " + points.size()
                + " points are numbered from " + points.get(0).number() + " to "
                + points.get(points.size() - 1).number());
    }

    /** The index of the point nearest to a position in m. */
    public int nearest(double x, double y) {
        Require.finite("a position", x + y);
        int nearest = 0;
        for (int p = 1; p < points.size(); p++) {
            if (distance(p, x, y) < distance(nearest, x, y)) {
                nearest = p;
            }
        }
        return nearest;
    }

    /** Whether a hull's waves were solved at this very position in m, so that nothing is interpolated there. */
    @Internal
    public boolean isSolvedAt(double x, double y) {
        return waterplane.isPresent() && distance(nearest(x, y), x, y) <= PlaceFinder.EDGE;
    }

    /** A position in m, with its air gap or NaN. */
    @Internal
    public DeckPlace place(double x, double y, double airGap) {
        return plan.place(x, y, airGap);
    }

    private DeckPlace place(NamedPoint point) {
        double gap = point.airGap()
                .orElseGet(() -> platform.airGap()
                        .map(deck -> Require.positive(
                                "the deck's airgap at '" + point.name() + "'",
                                deck.applyAsDouble(point.x(), point.y())))
                        .orElse(Double.NaN));
        DeckPlace place = place(point.x(), point.y(), gap);
        if (!place.isInterpolated()) {
            int nearest = nearest(point.x(), point.y());
            throw new UpwellException("the named point '" + point.name()
                    + "' lies beyond the field points, or "
                    + (waterplane.isPresent() ? "inside the hull" : "in a gap between them such as a column's")
                    + ", so its upwell is unknown. The nearest is "
                    + points.get(nearest).describe() + ", " + Numbers.fixed(distance(nearest, point.x(), point.y()), 1)
                    + " m away. "
                    + (waterplane.isPresent()
                            ? "Move it over the water between the points"
                            : "Run the diffraction program with a point there"));
        }
        return place;
    }

    private double distance(int index, double x, double y) {
        return Math.hypot(points.get(index).x() - x, points.get(index).y() - y);
    }

    private double[] airGaps(DoubleBinaryOperator metresAt) {
        double[] values = new double[points.size()];
        for (int p = 0; p < values.length; p++) {
            FieldPoint point = points.get(p);
            values[p] = metresAt.applyAsDouble(point.x(), point.y());
            if (!Double.isFinite(values[p]) || (underDeck[p] && values[p] <= 0)) {
                throw new UpwellException("airgap must be greater than 0, but is " + Numbers.plain(values[p])
                        + " at point " + point.number());
            }
        }
        return values;
    }
}
