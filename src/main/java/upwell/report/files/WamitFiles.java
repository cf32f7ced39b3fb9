package upwell.report.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import upwell.Internal;
import upwell.Parallel;
import upwell.Physics;
import upwell.hydro.SolvedHull;
import upwell.hydro.body.Mode;
import upwell.hydro.solver.WaveLoads;
import upwell.platform.FieldPoint;

/**
 * Writes a solved hull as WAMIT's numeric files, with ULEN 1, periods in the first column and no header lines. WAMIT's
 * axes, headings and phases are Upwell's. The periods and headings are those that the study gave, in its order and
 * spelling, and otherwise those that Upwell chose.
 */
@Internal
public final class WamitFiles {
    private static final String STEM = "hull";
    private static final String MANIFEST = "hull-files";

    /** A file of this stem and one of these endings, plain or gzipped, would be read as a part of the set. */
    private static final List<String> RESULTS = List.of(".1", ".3", ".4", ".hst", ".6", ".6p", ".fpt", ".out");

    /** The value of a mode or a point, by the hull's indices. */
    private interface Response {
        Complex at(int heading, int frequency, int item);
    }

    private final SolvedHull hull;
    private final List<Double> periods;
    private final List<Double> headings;

    private WamitFiles(SolvedHull hull) {
        this.hull = hull;
        periods = hull.choices().periods().isEmpty()
                ? Arrays.stream(hull.omegas())
                        .mapToObj(omega -> 2 * Math.PI / omega)
                        .sorted()
                        .toList()
                : hull.choices().periods();
        headings = hull.choices().headings().isEmpty()
                ? Arrays.stream(hull.headings()).boxed().toList()
                : hull.choices().headings();
    }

    /**
     * All or nothing: if it fails, the folder holds what it held before.
     *
     * @param inputs the files that the study reads, which are never replaced
     */
    public static RunFiles.Written write(SolvedHull hull, Path folder, List<Path> inputs) {
        SafeFileNames names = new SafeFileNames();
        for (Path input : inputs) {
            // A study may well read its own hull.gdf from this folder.
            String name = String.valueOf(input.getFileName());
            if (Files.exists(folder.resolve(name))) {
                names.reserve(name);
            }
        }
        String meshName = names.claim(STEM, List.of(".gdf")) + ".gdf";
        return OutputFolder.replace(
                folder,
                new OutputTransaction(folder, MANIFEST),
                inputs,
                output -> new WamitFiles(hull).stage(output, meshName));
    }

    private void stage(OutputFolder output, String meshName) {
        for (String ending : RESULTS) {
            output.clear(STEM + ending);
            output.clear(STEM + ending + ".gz");
        }
        int[] modes = IntStream.rangeClosed(1, WaveLoads.MODES).toArray();
        stage(output, ".3", file -> responses(file, modes, this::force));
        hull.restoring().ifPresent(matrix -> {
            stage(output, ".1", this::coefficients);
            stage(output, ".hst", file -> restoring(file, matrix));
        });
        if (hull.moves()) {
            List<Mode> all = List.of(Mode.values());
            stage(output, ".4", file -> responses(file, modes, (h, f, mode) -> hull.motion(all.get(mode), h, f)));
        }
        if (hull.moves() || hull.isFixed()) {
            int[] numbers = hull.points().stream().mapToInt(FieldPoint::number).toArray();
            stage(output, ".6p", file -> responses(file, numbers, hull.functions()::elevation));
            stage(output, ".fpt", this::points);
        }
        output.stage(meshName, bytes(WamitInputs.gdf(hull.mesh())));
        output.stage(STEM + ".pot", bytes(WamitInputs.pot(hull.depth(), periods, headings, meshName)));
        output.stage(STEM + ".cfg", bytes(WamitInputs.cfg(hull.mesh())));
    }

    private static void stage(OutputFolder output, String ending, OutputFolder.Content content) {
        output.stage(STEM + ending, file -> {
            OutputStream buffered = new BufferedOutputStream(file, 1 << 16);
            content.writeTo(buffered);
            buffered.flush();
        });
    }

    /** PER I J A/ρ B/(ρω) */
    private void coefficients(OutputStream file) throws IOException {
        FortranRows rows = new FortranRows(file);
        for (double period : periods) {
            WaveLoads loads = hull.loads().get(frequencyIndex(period));
            for (int i = 0; i < WaveLoads.MODES; i++) {
                for (int j = 0; j < WaveLoads.MODES; j++) {
                    rows.real(period)
                            .whole(i + 1)
                            .whole(j + 1)
                            .real(loads.addedMass()[i][j] / Physics.WATER_DENSITY)
                            .real(loads.damping()[i][j] / (Physics.WATER_DENSITY * loads.omega()))
                            .end();
                }
            }
        }
    }

    /** I J C/(ρg) */
    private static void restoring(OutputStream file, double[][] matrix) throws IOException {
        FortranRows rows = new FortranRows(file);
        for (int i = 0; i < WaveLoads.MODES; i++) {
            for (int j = 0; j < WaveLoads.MODES; j++) {
                rows.whole(i + 1)
                        .whole(j + 1)
                        .real(matrix[i][j] / Physics.WATER_WEIGHT)
                        .end();
            }
        }
    }

    /** L X Y Z */
    private void points(OutputStream file) throws IOException {
        FortranRows rows = new FortranRows(file);
        for (FieldPoint point : hull.points()) {
            rows.whole(point.number()).real(point.x()).real(point.y()).real(0).end();
        }
    }

    /** PER BETA I Mod Pha Re Im, where I is the number of each mode or point. */
    private void responses(OutputStream file, int[] numbers, Response response) throws IOException {
        FortranRows rows = new FortranRows(file);
        for (double period : periods) {
            Parallel.stopIfCancelled();
            int frequency = frequencyIndex(period);
            for (double degrees : headings) {
                int heading = hull.headingIndex(degrees);
                for (int item = 0; item < numbers.length; item++) {
                    rows.real(period)
                            .real(degrees)
                            .whole(numbers[item])
                            .complex(response.at(heading, frequency, item))
                            .end();
                }
            }
        }
    }

    private Complex force(int heading, int frequency, int mode) {
        return hull.loads().get(frequency).forces()[heading][mode].divide(Physics.WATER_WEIGHT);
    }

    private int frequencyIndex(double period) {
        double[] omegas = hull.omegas();
        double omega = 2 * Math.PI / period;
        int nearest = 0;
        for (int f = 1; f < omegas.length; f++) {
            nearest = Math.abs(omegas[f] - omega) < Math.abs(omegas[nearest] - omega) ? f : nearest;
        }
        return nearest;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
