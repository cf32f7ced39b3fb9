package upwell.input.diffraction;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import upwell.ShortList;
import upwell.UpwellException;
import upwell.input.text.InputPaths;
import upwell.input.text.Lines;

/** A file with its name in lower case, split at the last dot once any ".gz" is taken off. */
public record SolverFile(Path path, String stem, String extension) {
    private static final int FIRST_LINES = 60;

    public static SolverFile of(Path path) {
        String name = InputPaths.name(path).toLowerCase(Locale.ROOT);
        name = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
        // OpenFAST's models rename WAMIT's report, since their own results end in .out.
        name = name.endsWith(".out.wamit") ? name.substring(0, name.length() - ".wamit".length()) : name;
        int dot = name.lastIndexOf('.');
        return dot < 0
                ? new SolverFile(path, name, "")
                : new SolverFile(path, name.substring(0, dot), name.substring(dot + 1));
    }

    public boolean is(String... extensions) {
        return List.of(extensions).contains(extension);
    }

    public boolean isTable() {
        return is("csv", "tsv", "txt", "xlsx");
    }

    /** Whether one of the first lines holds one of these texts, which are given in lower case. */
    public boolean mentions(String... texts) {
        return hasLine(FIRST_LINES, line -> Arrays.stream(texts).anyMatch(line::contains));
    }

    /** The same for any line. */
    public boolean mentionsAnywhere(String... texts) {
        return hasLine(Integer.MAX_VALUE, line -> Arrays.stream(texts).anyMatch(line::contains));
    }

    /** Whether one of so many lines, stripped and in lower case, passes a test. False if the file cannot be read. */
    public boolean hasLine(int lineCount, Predicate<String> test) {
        try (Lines lines = Lines.open(path).allowNul()) {
            while (lines.number() < lineCount && lines.next()) {
                if (test.test(lines.text().strip().toLowerCase(Locale.ROOT))) {
                    return true;
                }
            }
            return false;
        } catch (UpwellException noText) {
            return false;
        }
    }

    /** The first few names, as in "a, b and 3 more". */
    public static String names(List<SolverFile> files) {
        return ShortList.of(files, 5);
    }

    public Path folder() {
        Path parent = path.getParent();
        return parent == null ? Path.of(".") : parent;
    }

    /** Without its folder. */
    @Override
    public String toString() {
        return InputPaths.name(path);
    }
}
