package upwell.input.hull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import upwell.UpwellException;
import upwell.input.diffraction.SolverFile;
import upwell.input.text.InputPaths;
import upwell.input.text.Lines;

/** The formats of mesh files, which are told apart by their content. */
enum MeshFormat {
    GDF("WAMIT GDF"),
    NEMOH("Nemoh"),
    NEMOH_INPUT("input of Nemoh's mesh tool"),
    TEXT_STL("STL text"),
    BINARY_STL("binary STL");

    private static final int FIRST_LINES = 20;
    private static final Pattern FACET = Pattern.compile("\\bfacet\\s++normal\\s");

    final String title;

    MeshFormat(String title) {
        this.title = title;
    }

    static MeshFile read(Path file) {
        InputPaths.requireFile(file);
        MeshFormat format = of(file).orElseThrow(() -> UpwellException.in(
                file, "this is no mesh that Upwell knows. It reads WAMIT's low-order GDF, Nemoh's format, and STL."));
        MeshFile mesh = switch (format) {
            case GDF -> GdfReader.read(file);
            case NEMOH -> NemohReader.solverMesh(file);
            case NEMOH_INPUT -> NemohReader.toolInput(file);
            case TEXT_STL -> StlReader.text(file);
            case BINARY_STL -> StlReader.binary(file);
        };
        if (mesh.panels().panels().isEmpty()) {
            throw UpwellException.in(file, "the file holds no panels. Export the hull's mesh again.");
        }
        return mesh;
    }

    /** A damaged file goes by its name, so that its own reader can say what is wrong with it. */
    private static Optional<MeshFormat> of(Path file) {
        return byContent(file).or(() -> byName(file));
    }

    static Optional<MeshFormat> byContent(Path file) {
        if (StlReader.isWholeBinary(file)) {
            return Optional.of(BINARY_STL);
        }
        if (SolverFile.of(file).hasLine(FIRST_LINES, FACET.asPredicate())) {
            return Optional.of(TEXT_STL);
        }
        if (starts(file, NemohReader::startsSolverMesh)) {
            return Optional.of(NEMOH);
        }
        if (starts(file, NemohReader::startsToolInput)) {
            return Optional.of(NEMOH_INPUT);
        }
        return starts(file, GdfReader::hasHeader) ? Optional.of(GDF) : Optional.empty();
    }

    private static boolean starts(Path file, Predicate<NumberLines> test) {
        try (Lines lines = Lines.open(file).allowNul()) {
            return test.test(new NumberLines(lines));
        } catch (UpwellException otherContent) {
            return false;
        }
    }

    static Optional<MeshFormat> byName(Path file) {
        return Optional.ofNullable(
                switch (SolverFile.of(file).extension()) {
                    case "gdf" -> GDF;
                    case "mar" -> NEMOH;
                    case "stl" -> StlReader.isText(file) ? TEXT_STL : BINARY_STL;
                    default -> null;
                });
    }
}
