package upwell.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static upwell.input.Fuzzer.ROUNDS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import upwell.Numbers;
import upwell.hydro.body.MassFile;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;
import upwell.input.hull.HullFiles;
import upwell.input.hull.MeshOptions;
import upwell.input.hull.MeshTexts;

/** Damaged files of a hull give a result or a message that names the file: never a crash, a hang or NaN. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HullFuzzTest {
    private final Fuzzer fuzzer = new Fuzzer();

    @TempDir
    Path folder;

    static List<String> panelFiles() {
        List<Panel> withLid = new ArrayList<>(MeshTexts.smallBox());
        withLid.add(new Panel(new Xyz(-4, -3, 0), new Xyz(4, -3, 0), new Xyz(4, 3, 0), new Xyz(-4, 3, 0)));
        return List.of(MeshTexts.gdf(withLid), MeshTexts.nemoh(0, withLid));
    }

    static List<String> shapeFiles() {
        return List.of(MeshTexts.textStl(MeshTexts.smallBox()), MeshTexts.nemohToolInput(MeshTexts.smallBox()));
    }

    static List<String> massFiles() {
        String matrix = "1\n" + "9 0 0 0 1e3 0\n".repeat(6);
        String start = "Title\n1 1 1 1 0 0 0 0 0\n";
        return List.of(
                start + "-1.5 VCG\n3 0 0\n0 4 0\n0 0 5\n0\n0\n", start + "1025\n0 0 -1\n" + matrix + "0\n" + matrix);
    }

    @ParameterizedTest
    @MethodSource("panelFiles")
    void panels(String text) throws IOException {
        Fuzzer.fuzz(folder, ROUNDS, text.getBytes(ISO_8859_1), fuzzer::mutate, file -> mesh(file, 1));
    }

    @ParameterizedTest
    @MethodSource("shapeFiles")
    void shapes(String text) throws IOException {
        Fuzzer.fuzz(folder, ROUNDS / 5, text.getBytes(ISO_8859_1), fuzzer::mutate, file -> mesh(file, 0.25));
    }

    @Test
    void binaryStl() throws IOException {
        byte[] clean = MeshTexts.binaryStl(MeshTexts.smallBox());
        Fuzzer.fuzz(folder, ROUNDS / 10, clean, fuzzer::overwrite, file -> mesh(file, 0.25));
    }

    @ParameterizedTest
    @MethodSource("massFiles")
    void masses(String text) throws IOException {
        Fuzzer.fuzz(folder, ROUNDS, text.getBytes(ISO_8859_1), fuzzer::mutate, file -> {
            MassFile mass = HullFiles.mass(file);
            return shown(List.of(mass.inertia(1), mass.addedDamping(), mass.addedStiffness()).stream()
                    .flatMap(Arrays::stream)
                    .flatMapToDouble(Arrays::stream)
                    .sum());
        });
    }

    @Test
    void points() throws IOException {
        byte[] clean = "Header\n1 -4.8E+01 2.0 0.0\n7 3.0 4.0 0.0\n8 0. 0. 0. 0\n".getBytes(ISO_8859_1);
        Fuzzer.fuzz(
                folder,
                ROUNDS,
                clean,
                fuzzer::mutate,
                file -> shown(HullFiles.points(file).points().get(0).x()));
    }

    private static Inspection mesh(Path file, double fineness) {
        return HullFiles.inspect(file, MeshOptions.NONE.withFineness(fineness));
    }

    private static Inspection shown(double value) {
        return new Inspection("", List.of(new Inspection.Item("", Numbers.significant(value, 3))), List.of());
    }
}
