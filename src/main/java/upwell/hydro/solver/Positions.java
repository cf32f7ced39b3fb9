package upwell.hydro.solver;

import java.util.List;
import upwell.hydro.mesh.Xyz;

/** Points in the water or on the hull, in m, as arrays for the inner loops. */
final class Positions {
    final int count;
    final double[] x;
    final double[] y;
    final double[] z;

    Positions(List<Xyz> points) {
        count = points.size();
        x = points.stream().mapToDouble(Xyz::x).toArray();
        y = points.stream().mapToDouble(Xyz::y).toArray();
        z = points.stream().mapToDouble(Xyz::z).toArray();
    }
}
