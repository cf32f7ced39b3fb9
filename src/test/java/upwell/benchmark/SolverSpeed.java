package upwell.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import upwell.Numbers;
import upwell.Progress;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.solver.PanelMethod;
import upwell.hydro.solver.SolutionStore;
import upwell.input.hull.HullFiles;
import upwell.input.hull.MeshOptions;

/**
 * Prints the seconds that the panel method takes for a frequency, with six modes and one heading. The arguments are a mesh
 * file and the depth in m, or Infinity. The time includes each frequency's share of the integrals that all have in common.
 */
public final class SolverSpeed {
    /** So many are timed, or half as many on a large mesh. A study solves more, and so pays less for each. */
    private static final int FREQUENCIES = 16;

    private SolverSpeed() {}

    public static void main(String[] arguments) {
        double depth = Double.parseDouble(arguments[1]);
        Mesh mesh = HullFiles.mesh(Path.of(arguments[0]), MeshOptions.NONE).mesh(depth);
        int count = mesh.hull().size() <= 2000 ? FREQUENCIES : FREQUENCIES / 2;
        seconds(mesh, depth, 2); // Java compiles the kernels.
        System.out.println(Numbers.fixed(seconds(mesh, depth, count) / count, 3));
    }

    /** For periods from 6 to 12 s. */
    private static double seconds(Mesh mesh, double depth, int count) {
        double[] omegas = IntStream.range(0, count)
                .mapToDouble(f -> 2 * Math.PI / (12 - 6.0 * f / (count - 1)))
                .toArray();
        long start = System.nanoTime();
        new PanelMethod(mesh, depth, new double[] {30}, SolutionStore.NONE).solve(omegas, List.of(), Progress.NONE);
        return (System.nanoTime() - start) / 1e9;
    }
}
