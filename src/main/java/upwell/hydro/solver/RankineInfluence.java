package upwell.hydro.solver;

import static upwell.hydro.solver.WaveLoads.MODES;

import upwell.Parallel;
import upwell.hydro.mesh.Panel;
import upwell.stats.Vectors;

/**
 * The influence of a hull's patches on some points through 1/r and its images in the surface and the bed. It holds for
 * every frequency.
 */
final class RankineInfluence {
    /** Patches are worked on in so many groups, whatever the number of threads, so that sums keep their order. */
    private static final int GROUPS = 32;

    /** [parity][patch][point]: ∬ ∂G/∂n dS. On the hull, less the equation's free term. */
    final float[][][] dipoles;

    /** [parity][patch][point]: ∬ 2 n_z / r₁ dS, which times K belongs to the waves' ∬ ∂G/∂n dS. */
    final float[][][] surfaceImages;

    /** [mode][point]: ∬ G n dS over the whole hull, where n is the mode's normal velocity. */
    final double[][] sources;

    private final Boundary boundary;
    private final Positions points;
    private final boolean onHull;

    /** The points are either the boundary's own centres or lie in the water. */
    RankineInfluence(Boundary boundary, Positions points) {
        this.boundary = boundary;
        onHull = points == boundary.centres;
        this.points = onHull
                ? new Positions(
                        boundary.patches.stream().map(Patch::collocation).toList())
                : points;
        dipoles = new float[boundary.mirrors.images()][boundary.count][];
        surfaceImages = new float[dipoles.length][boundary.count][];
        double[][][] byGroup = new double[GROUPS][MODES][points.count];
        Parallel.forEach(GROUPS, group -> {
            for (int j = group; j < boundary.count; j += GROUPS) {
                Parallel.stopIfCancelled();
                addPatch(j, byGroup[group]);
            }
        });
        sources = new double[MODES][points.count];
        for (double[][] group : byGroup) {
            for (int mode = 0; mode < MODES; mode++) {
                Vectors.addScaled(1, group[mode], sources[mode]);
            }
        }
    }

    private void addPatch(int j, double[][] sourceSums) {
        Patch patch = boundary.patches.get(j);
        int images = dipoles.length;
        float[][] dipole = new float[images][points.count];
        float[][] surfaceImage = new float[images][points.count];
        double[] source = new double[points.count];
        for (Panel panel : patch.panels()) {
            PanelIntegrals integrals = new PanelIntegrals(panel);
            for (int image = 0; image < images; image++) {
                addPanel(integrals, image, dipole[image], surfaceImage[image], source);
                for (int mode = 0; mode < MODES; mode++) {
                    double velocity = patch.normalVelocity(mode, panel, panel.centroid());
                    Vectors.addScaled(
                            Parities.sign(boundary.parityOfMode[mode], image) * velocity, source, sourceSums[mode]);
                }
            }
        }
        if (onHull) {
            dipole[0][j] -= (float) freeTerm(patch, j);
        }
        Parities.combine(dipole, points.count);
        Parities.combine(surfaceImage, points.count);
        for (int parity = 0; parity < images; parity++) {
            dipoles[parity][j] = dipole[parity];
            surfaceImages[parity][j] = surfaceImage[parity];
        }
    }

    /** Adds to the first two arrays and overwrites the third. The points are mirrored, and not the panel. */
    private void addPanel(PanelIntegrals integrals, int image, float[] dipole, float[] surfaceImage, double[] source) {
        PanelIntegrals.Values values = new PanelIntegrals.Values();
        int signOfX = boundary.mirrors.signOfX(image);
        int signOfY = boundary.mirrors.signOfY(image);
        double upward = 2 * integrals.panel.normal().z();
        boolean bed = Double.isFinite(boundary.depth);
        for (int i = 0; i < points.count; i++) {
            double x = signOfX * points.x[i];
            double y = signOfY * points.y[i];
            integrals.at(x, y, -points.z[i], values);
            surfaceImage[i] += (float) (upward * values.source);
            double solidAngle = values.solidAngle;
            source[i] = values.source;
            integrals.at(x, y, points.z[i], values);
            solidAngle += values.solidAngle;
            source[i] += values.source;
            if (bed) {
                integrals.at(x, y, -points.z[i] - 2 * boundary.depth, values);
                solidAngle += values.solidAngle;
                source[i] += values.source;
            }
            dipole[i] += (float) solidAngle;
        }
    }

    /**
     * The factor of the potential at a patch's own point: 2π on a panel. That of several panels lies just inside the hull,
     * where it is 0, or just outside if they are warped, where it is 4π. On a lid -4π keeps the water inside the hull from sloshing.
     */
    private double freeTerm(Patch patch, int j) {
        if (patch.lid() || patch.panels().size() == 1) {
            return patch.lid() ? -4 * Math.PI : 2 * Math.PI;
        }
        PanelIntegrals.Values values = new PanelIntegrals.Values();
        double solidAngle = 0;
        for (Panel panel : patch.panels()) {
            new PanelIntegrals(panel).at(points.x[j], points.y[j], points.z[j], values);
            solidAngle += values.solidAngle;
        }
        return solidAngle > 0 ? 4 * Math.PI : 0;
    }
}
