package upwell.hydro.solver;

import static upwell.hydro.solver.WaveLoads.MODES;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/** One symmetric part of a hull and its lid in water of one depth, as arrays for the inner loops. */
final class Boundary {
    final List<Patch> patches;
    final int count;
    final Mirrors mirrors;

    /** In m, infinite for deep water. */
    final double depth;

    final Positions centres;

    /** Each patch's ∬ n dS. */
    final Positions vectorAreas;

    /** [mode][patch]: the volume that the patch sweeps in a unit motion. */
    final double[][] swept;

    final int[] parityOfMode = new int[MODES];

    /** The hull's extent seen from above, and below still water in m. */
    private final Envelope plan = new Envelope();

    private double draught;

    Boundary(List<Patch> patches, Mirrors mirrors, double depth) {
        this.patches = patches;
        this.mirrors = mirrors;
        this.depth = depth;
        count = patches.size();
        centres = new Positions(patches.stream().map(Patch::centre).toList());
        vectorAreas = new Positions(patches.stream().map(Patch::vectorArea).toList());
        swept = new double[MODES][count];
        for (int j = 0; j < count; j++) {
            for (Panel panel : patches.get(j).panels()) {
                for (int mode = 0; mode < MODES; mode++) {
                    swept[mode][j] += panel.area() * patches.get(j).normalVelocity(mode, panel, panel.centroid());
                }
                for (int corner = 0; corner < 4; corner++) {
                    Xyz flat = panel.flatCorner(corner);
                    plan.expandToInclude(flat.x(), flat.y());
                    draught = Math.max(draught, -flat.z());
                }
            }
        }
        for (int mode = 0; mode < MODES; mode++) {
            parityOfMode[mode] = Parities.ofMode(mode, mirrors);
        }
    }

    /** The waves at this frequency between any point of the hull and any image of these points. */
    WaveSource source(double omega, Positions points) {
        double reach = 0;
        for (int image = 0; image < mirrors.images(); image++) {
            for (int i = 0; i < points.count; i++) {
                double dx = Math.abs(mirrors.signOfX(image) * points.x[i] - plan.centre().x) + plan.getWidth() / 2;
                double dy = Math.abs(mirrors.signOfY(image) * points.y[i] - plan.centre().y) + plan.getHeight() / 2;
                reach = Math.max(reach, Math.sqrt(dx * dx + dy * dy));
            }
        }
        return new WaveSource(omega, depth, reach, draught);
    }
}
