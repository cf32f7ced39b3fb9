package upwell.platform;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import upwell.Assumption;
import upwell.EmptyBlockException;
import upwell.EmptyBlockException.Block;
import upwell.Internal;
import upwell.Notice;
import upwell.Provenance;
import upwell.UpwellException;

/** A platform whose parts have been checked against each other and whose defaults are filled in. */
@Internal
public final class ResolvedPlatform {
    private final Platform platform;
    private final TransferFunctions functions;
    private final Layout layout;
    private final double[][] asymmetry;
    private final double swellAsymmetry;

    private ResolvedPlatform(Platform platform, double depth, List<LevelPart> water) {
        this.platform = platform;
        functions = resolveFunctions(platform, depth);
        layout = new Layout(platform, functions, Allowances.of(platform, water));
        Asymmetry factors = platform.crests().isForristall()
                ? Asymmetry.of(1, 1)
                : platform.asymmetry().orElse(Asymmetry.DEFAULT);
        swellAsymmetry = platform.areaFactor() * factors.swell();
        double[] headings = functions.headings();
        List<FieldPoint> points = functions.points();
        asymmetry = new double[headings.length][points.size()];
        for (int h = 0; h < headings.length; h++) {
            for (int p = 0; p < points.size(); p++) {
                asymmetry[h][p] = platform.areaFactor()
                        * factors.at(points.get(p).x(), points.get(p).y(), headings[h]);
            }
        }
        if (platform.orientation().isEmpty() && !isotropic()) {
            throw noOrientation();
        }
    }

    /** In water of this depth in m, infinite for deep water, that is raised by these parts. A hull is solved now. */
    public static ResolvedPlatform of(Platform stated, double depth, List<LevelPart> water) {
        Platform platform = stated.inWater(depth);
        checkParts(platform);
        if (platform.hasHull()) {
            platform = platform.withSolution(platform.hull().orElseThrow().solve(platform, depth));
        }
        return new ResolvedPlatform(platform, depth, water);
    }

    public Platform platform() {
        return platform;
    }

    /** Always with points; without motions for a fixed platform. */
    public TransferFunctions functions() {
        return functions;
    }

    public Allowances allowances() {
        return layout.allowances();
    }

    public Layout layout() {
        return layout;
    }

    /** Any orientation serves an {@link #isotropic} platform that states none. */
    public Orientation orientation() {
        return platform.orientation().orElse(new Orientation(0));
    }

    /** α of wind sea and total sea at the heading and point with these indices, times the factor for the deck's area. */
    public double asymmetry(int heading, int point) {
        return asymmetry[heading][point];
    }

    /** The lowest α of wind sea and total sea, over all headings and points. */
    public double leastAsymmetry() {
        return Arrays.stream(asymmetry).flatMapToDouble(Arrays::stream).min().orElseThrow();
    }

    public double swellAsymmetry() {
        return swellAsymmetry;
    }

    /** Whether waves from every direction give the same upwell, so that a record needs no directions. */
    public boolean isotropic() {
        return platform.transferFunctions().isEmpty()
                && Arrays.stream(asymmetry).allMatch(atHeading -> Arrays.equals(atHeading, asymmetry[0]));
    }

    /** Every setting, defaults included, spelt as in a study. */
    public SortedMap<String, String> settings() {
        return PlatformDescription.settings(this);
    }

    public List<Assumption> assumptions() {
        return PlatformDescription.assumptions(this);
    }

    public List<Notice> notices() {
        return new PlatformWarnings(this).notices;
    }

    private static void checkParts(Platform platform) {
        if (platform.crests().isForristall()) {
            if (!platform.fixed() || platform.transferFunctions().isPresent() || platform.hasHull()) {
                throw new UpwellException("Forristall crests describe undisturbed waves under a fixed deck. "
                        + "Use them with 'fixed' and without '" + (platform.hasHull() ? "hull" : "rao")
                        + "', or use Rayleigh crests with an asymmetry factor");
            }
            if (platform.asymmetry().isPresent()) {
                throw new UpwellException(
                        "Forristall crests already hold the waves' asymmetry. Remove 'asymmetry' from the platform");
            }
        }
        if (platform.fixed() && !platform.tilt().equals(Tilt.NONE)) {
            throw new UpwellException(
                    "a fixed platform does not tilt. Remove 'inclination', 'windHeel' and 'slowMotions', or 'fixed'");
        }
        if (platform.undisturbedWaves()
                && platform.deck().isEmpty()
                && (platform.hasHull() || platform.transferFunctions().isPresent())) {
            throw new EmptyBlockException(
                    Block.PLATFORM,
                    "undisturbed waves are computed on a grid over the deck, "
                            + "and the platform has none. Add one, as in: deck rectangle(length: 84, width: 82)");
        }
        if (platform.hasHull() && platform.orientation().isEmpty()) {
            throw noOrientation();
        }
    }

    private static UpwellException noOrientation() {
        return new EmptyBlockException(
                Block.PLATFORM,
                "the platform has no orientation. Add 'heading 202.5' (bow anticlockwise from "
                        + "east) or 'bearing 247.5' (compass direction of the bow) to the platform block");
    }

    private static TransferFunctions resolveFunctions(Platform platform, double depth) {
        if (platform.transferFunctions().isEmpty()) {
            if (!platform.fixed()) {
                throw new EmptyBlockException(
                        Block.PLATFORM,
                        "the platform has no transfer functions. "
                                + "Add them, as in: platform { rao 'wamit/' }, or a 'hull' to compute them from, "
                                + "or say 'fixed' for a deck that does not move");
            }
            return atRest().inUndisturbedWaves(DeckGrid.of(platform), depth);
        }
        TransferFunctions given = platform.transferFunctions().get();
        if (platform.undisturbedWaves()) {
            given = given.inUndisturbedWaves(DeckGrid.of(platform), depth);
        } else if (given.points().isEmpty()) {
            throw new UpwellException("the transfer functions hold motions but no surface elevation at field points. "
                    + "Run the diffraction program with points at z = 0 under the deck, or add 'undisturbedWaves' "
                    + "to the platform block to leave diffraction out, which is unsafe");
        }
        return platform.fixed() ? given.withoutMotions() : given;
    }

    /** No motions, over a range of frequencies that holds all of any sea. The gain is the same throughout. */
    private static TransferFunctions atRest() {
        double[] omegas = {0.01, 100};
        double[] headings = new double[24];
        Arrays.setAll(headings, h -> 15.0 * h);
        return TransferFunctions.of(
                omegas,
                headings,
                List.of(),
                new double[headings.length][omegas.length][6],
                new double[headings.length][omegas.length][0],
                Provenance.NONE);
    }
}
