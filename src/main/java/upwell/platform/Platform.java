package upwell.platform;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import upwell.Internal;
import upwell.Require;

/**
 * A platform as a study describes it. Immutable. Its parts may be given in any order; an analysis checks that they fit
 * together.
 */
public final class Platform implements Cloneable {
    // Set only on a fresh copy, before it is returned.
    private @Nullable TransferFunctions transferFunctions;
    private @Nullable PlatformHull hull;
    private PlatformHull.@Nullable Solution solution;
    private PlatformHull.Support support = PlatformHull.Support.AFLOAT;
    private @Nullable Orientation orientation;
    private @Nullable Outline deck;
    private @Nullable DoubleBinaryOperator airGap;
    private @Nullable Asymmetry asymmetry;
    private boolean fixed;
    private boolean undisturbedWaves;
    private Crests crests = Crests.RAYLEIGH;
    private Tilt tilt = Tilt.NONE;
    private OptionalDouble subsidence = OptionalDouble.empty();
    private @Nullable SetDown setDown;
    private double areaFactor = 1;
    private OptionalDouble impactCoefficient = OptionalDouble.empty();
    private Map<String, NamedPoint> namedPoints = Map.of();
    private boolean airGapVaries;

    /** With nothing stated yet. */
    public Platform() {}

    public static Platform of(TransferFunctions functions, Orientation orientation) {
        return new Platform().withTransferFunctions(functions).withOrientation(orientation);
    }

    /** They replace a hull, with all that was said of it. */
    public Platform withTransferFunctions(TransferFunctions functions) {
        return copy(platform -> {
            platform.transferFunctions = functions;
            platform.solution = null;
            platform.hull = hasHull() ? null : hull;
        });
    }

    /** Once it has a shape, it replaces the transfer functions. */
    @Internal
    public Platform withHull(PlatformHull stated) {
        return copy(platform -> {
            platform.hull = stated;
            platform.solution = null;
            platform.transferFunctions = stated.hasShape() ? null : transferFunctions;
        });
    }

    /** With what its hull decides in water of this depth in m: whether it stands on the bed, or is tied to it. */
    @Internal
    public Platform inWater(double depth) {
        PlatformHull stated = hull;
        return stated == null ? this : copy(platform -> platform.support = stated.support(depth));
    }

    /** With the transfer functions of its hull. */
    @Internal
    public Platform withSolution(PlatformHull.Solution solved) {
        return copy(platform -> {
            platform.solution = solved;
            platform.transferFunctions = solved.functions();
            platform.support = solved.support();
        });
    }

    public Platform withOrientation(Orientation bow) {
        return copy(platform -> platform.orientation = bow);
    }

    /** Only points under the deck can govern. Without a deck all points count. */
    public Platform withDeck(Outline outline) {
        return copy(platform -> platform.deck = outline);
    }

    /** The height of the deck's underside above still water, m. Without it there are no margins. */
    public Platform withAirGap(double metres) {
        Require.positive("airgap", metres);
        return withAirGap((x, y) -> metres).copy(platform -> platform.airGapVaries = false);
    }

    /** The same as a function of x and y in m. It is called all over the deck, on the thread of the analysis. */
    public Platform withAirGap(DoubleBinaryOperator metresAt) {
        return copy(platform -> {
            platform.airGap = metresAt;
            platform.airGapVaries = true;
        });
    }

    public Platform withAsymmetry(Asymmetry factors) {
        return copy(platform -> platform.asymmetry = factors);
    }

    /** A fixed platform has no motions. Without transfer functions it does not disturb the waves either. */
    public Platform withFixed(boolean isFixed) {
        return copy(platform -> platform.fixed = isFixed);
    }

    /** Uses the motions alone, in undisturbed waves on a grid over the deck. Leaving out diffraction is unsafe. */
    public Platform withUndisturbedWaves(boolean undisturbed) {
        return copy(platform -> platform.undisturbedWaves = undisturbed);
    }

    public Platform withCrests(Crests distribution) {
        return copy(platform -> platform.crests = distribution);
    }

    public Platform withTilt(Tilt angles) {
        return copy(platform -> platform.tilt = angles);
    }

    /** How far the sea bed and the foundations sink over the platform's life, m. */
    @Internal
    public Platform withSubsidence(double metres) {
        return copy(platform ->
                platform.subsidence = OptionalDouble.of(Require.between("subsidence in metres", metres, 0, 20)));
    }

    /** A platform that is set down is held by tendons, so it does not rise with the water. */
    @Internal
    public Platform withSetDown(SetDown down) {
        return copy(platform -> platform.setDown = down);
    }

    /** The largest crest over the deck's area, as a multiple of that at one point. */
    @Internal
    public Platform withAreaFactor(double factor) {
        return copy(platform -> platform.areaFactor = Require.between("areaFactor", factor, 1, 2));
    }

    /** The C of the pressure ½ρCv² where the sea reaches the deck. */
    @Internal
    public Platform withImpactCoefficient(double coefficient) {
        return copy(platform ->
                platform.impactCoefficient = OptionalDouble.of(Require.positive("impactCoefficient", coefficient)));
    }

    /** It replaces one of the same name. */
    @Internal
    public Platform withNamedPoint(NamedPoint point) {
        Map<String, NamedPoint> more = new LinkedHashMap<>(namedPoints);
        more.put(point.name(), point);
        return copy(platform -> platform.namedPoints = more);
    }

    public Optional<TransferFunctions> transferFunctions() {
        return Optional.ofNullable(transferFunctions);
    }

    /** It may still lack its shape. */
    @Internal
    public Optional<PlatformHull> hull() {
        return Optional.ofNullable(hull);
    }

    /** Whether the transfer functions are to be computed from a hull. */
    @Internal
    public boolean hasHull() {
        return hull != null && hull.hasShape();
    }

    /** Empty until an analysis has needed the hull. */
    @Internal
    public Optional<PlatformHull.Solution> solution() {
        return Optional.ofNullable(solution);
    }

    /** Whether its hull's tendons or springs tie it down. */
    @Internal
    public boolean tethered() {
        return support == PlatformHull.Support.TETHERED;
    }

    public Optional<Orientation> orientation() {
        return Optional.ofNullable(orientation);
    }

    public Optional<Outline> deck() {
        return Optional.ofNullable(deck);
    }

    public Optional<DoubleBinaryOperator> airGap() {
        return Optional.ofNullable(airGap);
    }

    /** Empty unless stated; {@link Asymmetry#DEFAULT} then holds for Rayleigh crests. */
    public Optional<Asymmetry> asymmetry() {
        return Optional.ofNullable(asymmetry);
    }

    public boolean fixed() {
        return fixed || support == PlatformHull.Support.ON_BED;
    }

    public boolean undisturbedWaves() {
        return undisturbedWaves;
    }

    public Crests crests() {
        return crests;
    }

    public Tilt tilt() {
        return tilt;
    }

    @Internal
    public OptionalDouble subsidence() {
        return subsidence;
    }

    @Internal
    public Optional<SetDown> setDown() {
        return Optional.ofNullable(setDown);
    }

    @Internal
    public double areaFactor() {
        return areaFactor;
    }

    OptionalDouble impactCoefficient() {
        return impactCoefficient;
    }

    @Internal
    public List<NamedPoint> namedPoints() {
        return List.copyOf(namedPoints.values());
    }

    /** Whether the air gap was given as a function. */
    boolean airGapVaries() {
        return airGapVaries;
    }

    /** Whether it floats freely, so that the water level and subsidence leave its air gap alone. */
    @Internal
    public boolean risesWithWater() {
        return !fixed() && !tethered() && setDown == null;
    }

    private Platform copy(Consumer<Platform> change) {
        try {
            Platform platform = (Platform) clone();
            change.accept(platform);
            return platform;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
