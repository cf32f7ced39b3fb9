package upwell.hydro.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.Numbers;
import upwell.platform.TransferFunctions;
import upwell.sea.Spectrum;
import upwell.stats.Vectors;

/**
 * How far the upwell may be from that of a mesh with ever finer panels, measured by solving the hull on a second mesh.
 * The error is taken to fall in proportion to the panels' size. That holds for sharp edges between panels of one size. On smooth hulls and
 * graded meshes it falls faster, and the estimate is then on the large side.
 *
 * @param share the largest error of the upwell's standard deviation in a storm from the worst heading, as a share of it
 * @param panels on the whole wetted hull
 * @param otherPanels the same for the second mesh
 */
public record MeshError(double share, int panels, int otherPanels) {
    private static final double TOLERATED = 0.03;

    /** The peak periods of storms, s. */
    private static final double[] PEAK_PERIODS = {9, 12, 15};

    /** At the points with these indices. Both sets of transfer functions have the same headings and points. */
    public static MeshError between(
            PanelMethod method,
            TransferFunctions functions,
            PanelMethod other,
            TransferFunctions otherFunctions,
            List<Integer> points) {
        double[][] variances = variances(functions);
        double[][] otherVariances = variances(otherFunctions);
        double change = 0;
        for (int storm = 0; storm < variances.length; storm++) {
            for (int p : points) {
                double deviation = Math.sqrt(variances[storm][p]);
                double otherDeviation = Math.sqrt(otherVariances[storm][p]);
                change = Math.max(change, Math.abs(otherDeviation - deviation) / deviation);
            }
        }
        double sizeRatio = Math.sqrt((double) method.unknowns() / other.unknowns());
        return new MeshError(change / Math.abs(sizeRatio - 1), method.unknowns(), other.unknowns());
    }

    /** In lower case, without a full stop. */
    public String statement() {
        return "mesh error of up to " + percent() + " of the upwell, found by solving with " + Numbers.grouped(panels)
                + " and with " + Numbers.grouped(otherPanels) + " panels";
    }

    /** A warning, if the error is large. */
    public Optional<Notice> notice() {
        return share <= TOLERATED
                ? Optional.empty()
                : Optional.of(
                        Notice.warning(
                                NoticeKind.COARSE_MESH,
                                "The hull's mesh is coarse: its error may be " + percent()
                                        + " of the upwell, and a coarse mesh usually errs low. Give the hull a higher 'fineness', or a finer mesh file."));
    }

    private String percent() {
        return Numbers.fixed(100 * share, 1) + " %";
    }

    /** [storm][point], from the heading that is worst there. */
    private static double[][] variances(TransferFunctions functions) {
        double[] omegas = functions.omegas();
        double[][] weights =
                Arrays.stream(PEAK_PERIODS).mapToObj(tp -> weights(omegas, tp)).toArray(double[][]::new);
        int points = functions.points().size();
        double[][] worst = new double[weights.length][points];
        for (int h = 0; h < functions.headings().length; h++) {
            double[][] variances = new double[weights.length][points];
            Vectors.addProduct(weights, functions.gains(h, p -> 1), variances);
            for (int storm = 0; storm < weights.length; storm++) {
                for (int p = 0; p < points; p++) {
                    worst[storm][p] = Math.max(worst[storm][p], variances[storm][p]);
                }
            }
        }
        return worst;
    }

    /** The storm's energy about each frequency. A peak beyond the frequencies is moved to the nearest of them. */
    private static double[] weights(double[] omegas, double peakPeriod) {
        int last = omegas.length - 1;
        double peak = Math.max(omegas[0], Math.min(omegas[last], 2 * Math.PI / peakPeriod));
        Spectrum.Density spectrum = Spectrum.jonswap(2).of(1, 2 * Math.PI / peak);
        double[] weights = new double[omegas.length];
        Arrays.setAll(
                weights,
                f -> last == 0
                        ? 1
                        : spectrum.at(omegas[f]) * (omegas[Math.min(last, f + 1)] - omegas[Math.max(0, f - 1)]));
        return weights;
    }
}
