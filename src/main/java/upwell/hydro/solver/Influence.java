package upwell.hydro.solver;

import static upwell.hydro.solver.WaveLoads.MODES;

import java.util.Arrays;
import upwell.Parallel;

/**
 * The influence of a hull's patches on some points at one frequency, through the whole Green function G. An instance is
 * the working memory of one thread, and is filled again for each frequency.
 */
final class Influence {
    /** In m. Added to a distance, so that a direction of no length comes out as 0. */
    static final double TINY = 1e-30;

    /** What every frequency shares. The points are either the boundary's own centres or lie in the water. */
    record Geometry(Boundary boundary, Positions points, RankineInfluence rankine, NearSurfacePairs nearPairs) {
        static Geometry of(Boundary boundary, Positions points) {
            return new Geometry(
                    boundary, points, new RankineInfluence(boundary, points), new NearSurfacePairs(boundary, points));
        }
    }

    /** [parity][patch], over the points: ∬ ∂G/∂n dS. On the hull, less the equation's free term. */
    final ComplexVector[][] dipoles;

    /** [mode], over the points: ∬ G n dS over the whole hull, where n is the mode's normal velocity. */
    final ComplexVector[] sources;

    final Geometry geometry;

    private final Boundary boundary;
    private final Positions points;

    /** G is the same with point and source exchanged, so on the hull one value serves two elements of the matrix. */
    private final boolean onHull;

    /** For the patch in hand, by image and then by parity, over the points: G, and the dipole with places exchanged. */
    private final ComplexVector[] green;

    private final ComplexVector[] exchanged;

    Influence(Geometry geometry) {
        this.geometry = geometry;
        boundary = geometry.boundary;
        points = geometry.points;
        onHull = points == boundary.centres;
        dipoles = new ComplexVector[boundary.mirrors.images()][];
        Arrays.setAll(dipoles, parity -> ComplexVector.several(boundary.count, points.count));
        sources = ComplexVector.several(MODES, points.count);
        green = ComplexVector.several(dipoles.length, points.count);
        exchanged = ComplexVector.several(dipoles.length, points.count);
    }

    /** At this frequency in rad/s. */
    void fill(double omega) {
        WaveSource source = boundary.source(omega, points);
        double[] decays = Arrays.stream(points.z).map(source::decay).toArray();
        for (int mode = 0; mode < MODES; mode++) {
            for (int i = 0; i < points.count; i++) {
                sources[mode].set(i, geometry.rankine.sources[mode][i], 0);
            }
        }
        for (int j = 0; j < boundary.count; j++) {
            Parallel.stopIfCancelled();
            fillPatch(source, decays, j);
        }
        for (int parity = 0; parity < dipoles.length; parity++) {
            for (int j = 0; j < boundary.count; j++) {
                addRankine(
                        geometry.rankine.dipoles[parity][j],
                        (float) source.deepWaveNumber,
                        geometry.rankine.surfaceImages[parity][j],
                        dipoles[parity][j].re);
            }
        }
        geometry.nearPairs.correct(source, this);
    }

    private void fillPatch(WaveSource source, double[] decays, int j) {
        int count = onHull ? j + 1 : points.count;
        ComplexVector[] column = new ComplexVector[dipoles.length];
        for (int image = 0; image < column.length; image++) {
            column[image] = dipoles[image][j];
            evaluate(source, decays, j, image, count);
        }
        Parities.combine(column, count);
        Parities.combine(green, count);
        for (int mode = 0; mode < MODES; mode++) {
            sources[mode].addScaled((float) boundary.swept[mode][j], 0, green[boundary.parityOfMode[mode]], 0, count);
        }
        if (onHull) {
            fillRow(j);
        }
    }

    /** The waves from patch j at one image of the first so many points. */
    private void evaluate(WaveSource source, double[] decays, int j, int image, int count) {
        int signOfX = boundary.mirrors.signOfX(image);
        int signOfY = boundary.mirrors.signOfY(image);
        Positions centres = boundary.centres;
        Positions areas = boundary.vectorAreas;
        double decay = source.decay(centres.z[j]);
        ComplexVector column = dipoles[image][j];
        for (int i = 0; i < count; i++) {
            double dx = centres.x[j] - signOfX * points.x[i];
            double dy = centres.y[j] - signOfY * points.y[i];
            double distance = Math.sqrt(dx * dx + dy * dy);
            double inverse = 1 / (distance + TINY);
            source.at(distance, points.z[i], centres.z[j], decay * decays[i]);
            green[image].set(i, source.re, source.im);
            double radial = (dx * areas.x[j] + dy * areas.y[j]) * inverse;
            column.set(
                    i,
                    radial * source.radialRe + areas.z[j] * source.bySourceRe,
                    radial * source.radialIm + areas.z[j] * source.bySourceIm);
            if (onHull) {
                radial = -(signOfX * dx * areas.x[i] + signOfY * dy * areas.y[i]) * inverse;
                exchanged[image].set(
                        i,
                        radial * source.radialRe + areas.z[i] * source.byPointRe,
                        radial * source.radialIm + areas.z[i] * source.byPointIm);
            }
        }
    }

    /** The influence of the patches before j on the centre of j. */
    private void fillRow(int j) {
        Parities.combine(exchanged, j);
        for (int parity = 0; parity < dipoles.length; parity++) {
            for (int i = 0; i < j; i++) {
                dipoles[parity][i].re[j] = exchanged[parity].re[i];
                dipoles[parity][i].im[j] = exchanged[parity].im[i];
            }
        }
        for (int mode = 0; mode < MODES; mode++) {
            ComplexVector.ComplexSum sum = green[boundary.parityOfMode[mode]].dot(boundary.swept[mode], j);
            sources[mode].add(j, sum.re(), sum.im());
        }
    }

    private static void addRankine(float[] dipole, float waveNumber, float[] surfaceImage, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += dipole[i] + waveNumber * surfaceImage[i];
        }
    }
}
