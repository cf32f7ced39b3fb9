package upwell.analysis.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import upwell.Angles;
import upwell.Internal;
import upwell.Parallel;
import upwell.Progress;
import upwell.Require;
import upwell.UpwellException;
import upwell.analysis.Analysis;
import upwell.analysis.DeckField;
import upwell.analysis.PointUpwell;
import upwell.analysis.Study;
import upwell.platform.ResolvedPlatform;
import upwell.response.Gains;
import upwell.response.Loading;
import upwell.response.Peaks;
import upwell.response.ShortTerm;

/**
 * The highest Hs, at each Tp and direction, in which {@link DesignSeaState} keeps a margin everywhere under the deck and
 * at every named point.
 *
 * @param margin m
 * @param periods the values of Tp, s
 * @param directions where the waves come from, degrees clockwise from north; none for every heading of the transfer functions
 * @param wind the speed in m/s of a wind along the waves, for a platform with wind heel
 */
@Internal
public record OperatingLimit(
        double margin,
        double fractile,
        double hours,
        List<Double> periods,
        List<Double> directions,
        OptionalDouble wind)
        implements Analysis<OperatingLimitResult> {
    /** From 4 to 22 s, half a second apart. */
    public static final List<Double> USUAL_PERIODS =
            IntStream.rangeClosed(8, 44).mapToObj(half -> half / 2.0).toList();

    /** In m. A limit is rounded down to this, so that the sea state that is printed keeps the margin. */
    private static final double RESOLUTION = 1e-4;

    public OperatingLimit {
        Require.finite("the margin", margin);
        Require.probability("fractile", fractile);
        periods.forEach(tp -> Require.between("tp in seconds", tp, 1, 40));
        periods = periods.stream().distinct().sorted().toList();
        directions = directions.stream()
                .map(from -> Angles.wrap(Require.between("comingFrom in degrees", from, -360, 360)))
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public String method() {
        return "operatingLimit";
    }

    @Override
    public OperatingLimitResult run(Study study, Progress progress) {
        if (study.platform().airGap().isEmpty()
                && study.platform().namedPoints().stream()
                        .allMatch(named -> named.airGap().isEmpty())) {
            throw new UpwellException(
                    "operatingLimit keeps a margin, and the platform has no still-water air gap. Add one: platform { airgap 13.5 }");
        }
        ShortTerm response = ShortTerm.of(study.site(), study.platform());
        List<DesignSeaLoading> loadings = loadings(response);
        OperatingLimitResult.Curve[] curves = new OperatingLimitResult.Curve[loadings.size()];
        Parallel.forEach(curves.length, "operating limit", progress, d -> curves[d] = curve(response, loadings.get(d)));
        return new OperatingLimitResult(
                OperatingLimitNotes.basis(this, study, response, List.of(curves)),
                response.resolved().layout(),
                margin,
                List.of(curves));
    }

    /** One for each direction, in a calm sea. */
    private List<DesignSeaLoading> loadings(ShortTerm response) {
        DesignSea calm = new DesignSea(DesignSea.LOWEST_HS, 10, OptionalDouble.empty(), hours, wind);
        ResolvedPlatform resolved = response.resolved();
        if (directions.isEmpty() && resolved.isotropic()) {
            return List.of(new DesignSeaLoading(calm, response));
        }
        List<Double> comingFrom = !directions.isEmpty()
                ? directions
                : Arrays.stream(resolved.functions().headings())
                        .map(resolved.orientation()::comingFrom)
                        .sorted()
                        .boxed()
                        .toList();
        return comingFrom.stream()
                .map(from -> new DesignSeaLoading(calm.withComingFrom(from), response))
                .toList();
    }

    private OperatingLimitResult.Curve curve(ShortTerm response, DesignSeaLoading calm) {
        double heading = calm.headings()[0];
        Gains gains = response.gainsAtHeading(heading);
        List<OperatingLimitResult.Limit> limits = new ArrayList<>();
        for (double tp : periods) {
            Parallel.stopIfCancelled();
            limits.add(limit(tp, hs -> worst(response, calm.in(hs, tp), gains)));
        }
        return new OperatingLimitResult.Curve(calm.sea.comingFrom(), heading, limits);
    }

    private OperatingLimitResult.Limit limit(double tp, DoubleFunction<PointUpwell> worstAtHs) {
        UnivariateFunction spare = hs -> worstAtHs.apply(hs).margin().orElseThrow() - margin;
        double highest = RESOLUTION * Math.floor(DesignSea.highestHs(tp) / RESOLUTION - 1);
        if (spare.value(highest) >= 0) {
            return new OperatingLimitResult.Limit(tp, highest, Optional.empty());
        }
        if (spare.value(DesignSea.LOWEST_HS) < 0) {
            return new OperatingLimitResult.Limit(tp, 0, Optional.of(worstAtHs.apply(DesignSea.LOWEST_HS)));
        }
        double root = new BrentSolver(RESOLUTION / 2).solve(200, spare, DesignSea.LOWEST_HS, highest);
        double hs = Math.max(DesignSea.LOWEST_HS, RESOLUTION * Math.floor(root / RESOLUTION - 1));
        return new OperatingLimitResult.Limit(tp, hs, Optional.of(worstAtHs.apply(hs)));
    }

    private PointUpwell worst(ShortTerm response, DesignSeaLoading loading, Gains gains) {
        Peaks peaks = response.peaks(new Loading(response.spectrum(loading.sea.hs(), loading.sea.tp()), gains));
        double heading = loading.headings()[0];
        double[] upwell = new double[response.points().size()];
        Arrays.setAll(upwell, p -> loading.total(p, heading, peaks.fractile(p, fractile, loading.sea.seconds())));
        return DeckField.ofPrediction(loading.resolved.layout(), "limit", "Limit", upwell)
                .worst();
    }
}
