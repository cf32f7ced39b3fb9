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

    /** The matrix is kept by columns, so writing several rows at once saves trips to memory. */
    private static final int ROWS_AT_ONCE = 48;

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

    /** G from the patch in hand, by image and then by parity, over the points. */
    private final ComplexVector[] green;

    /** In the same way, the latest rows of the matrix up to its diagonal. */
    private final ComplexVector[][] rows = new ComplexVector[ROWS_AT_ONCE][];

    Influence(Geometry geometry) {
        this.geometry = geometry;
        boundary = geometry.boundary;
        points = geometry.points;
        onHull = points == boundary.centres;
        dipoles = new ComplexVector[boundary.mirrors.images()][];
        Arrays.setAll(dipoles, parity -> ComplexVector.several(boundary.count, points.count));
        sources = ComplexVector.several(MODES, points.count);
        green = ComplexVector.several(dipoles.length, points.count);
        Arrays.setAll(rows, row -> ComplexVector.several(dipoles.length, points.count));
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
        ComplexVector row = rows[j % ROWS_AT_ONCE][image];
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
                row.set(
                        i,
                        radial * source.radialRe + areas.z[i] * source.byPointRe,
                        radial * source.radialIm + areas.z[i] * source.byPointIm);
            }
        }
    }

    /** The influence of the patches before j on the centre of j. */
    private void fillRow(int j) {
        Parities.combine(rows[j % ROWS_AT_ONCE], j);
        if ((j + 1) % ROWS_AT_ONCE == 0 || j + 1 == boundary.count) {
            for (int parity = 0; parity < dipoles.length; parity++) {
                writeRows(parity, j - j % ROWS_AT_ONCE, j);
            }
        }
        for (int mode = 0; mode < MODES; mode++) {
            ComplexVector.ComplexSum sum = green[boundary.parityOfMode[mode]].dot(boundary.swept[mode], j);
            sources[mode].add(j, sum.re(), sum.im());
        }
    }

    private void writeRows(int parity, int first, int last) {
        for (int i = 0; i < last; i++) {
            ComplexVector column = dipoles[parity][i];
            for (int j = Math.max(first, i + 1); j <= last; j++) {
                column.re[j] = rows[j - first][parity].re[i];
                column.im[j] = rows[j - first][parity].im[i];
            }
        }
    }

    private static void addRankine(float[] dipole, float waveNumber, float[] surfaceImage, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += dipole[i] + waveNumber * surfaceImage[i];
        }
    }
}
