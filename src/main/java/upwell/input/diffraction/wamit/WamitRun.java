package upwell.input.diffraction.wamit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import upwell.Version;
import upwell.input.diffraction.DiffractionContext;
import upwell.input.diffraction.ResponseTable;
import upwell.input.diffraction.SolverFile;
import upwell.input.text.InputPaths;
import upwell.input.text.Lines;

/** The files of one WAMIT run: those that share a name, and the control files in their folder. */
final class WamitRun {
    /** The name of every numeric file of a run with NUMNAM = 1. */
    private static final String NUMBERED = "optn";

    private final String stem;
    private final List<SolverFile> folder;
    private final DiffractionContext context;
    private final Set<Double> firstColumn = new TreeSet<>();
    private final Set<Double> headings = new TreeSet<>();
    private boolean surveyed;

    /** The named files must belong to one run. */
    WamitRun(List<SolverFile> named, DiffractionContext context) {
        this.context = context;
        List<SolverFile> numeric =
                named.stream().filter(file -> file.is("4", "6", "6p")).toList();
        List<SolverFile> results = numeric.isEmpty() ? named : numeric;
        SolverFile first = results.get(0);
        for (SolverFile other : results) {
            if (!other.stem().equals(first.stem()) || !other.folder().equals(first.folder())) {
                throw context.error("there are results of several WAMIT runs, such as " + first + " and " + other
                        + ". Name one file of the run that you mean; the files of a run share one name and folder.");
            }
        }
        stem = first.stem();
        folder = InputPaths.expand(first.folder()).stream().map(SolverFile::of).toList();
    }

    /** The file of the run's own name with this extension; of a plain and a gzipped one, the plain. */
    Optional<SolverFile> own(String extension) {
        List<SolverFile> found =
                all(extension).stream().filter(file -> file.stem().equals(stem)).toList();
        if (found.size() > 1) {
            context.warn("There are both " + found.get(0) + " and " + found.get(1) + ". The first was read.");
        }
        return found.stream().findFirst();
    }

    /**
     * The files of a kind that may be this run's: that of its name, else those that fnames.wam lists for it, else all.
     * WAMIT names its results after the .frc file, and the other control files may have any name.
     */
    List<SolverFile> control(String extension) {
        List<SolverFile> all = all(extension);
        Optional<SolverFile> own = all.size() > 1 ? own(extension) : Optional.empty();
        if (all.size() < 2 || own.isPresent()) {
            return own.map(List::of).orElse(all);
        }
        List<SolverFile> listed = named("fnames", "wam").stream()
                .filter(list -> stem.equals(NUMBERED) || lists(list, stem + ".frc"))
                .flatMap(list -> all.stream().filter(file -> lists(list, file.stem() + "." + extension)))
                .toList();
        return listed.isEmpty() ? all : listed;
    }

    private static boolean lists(SolverFile list, String name) {
        return list.hasLine(200, line -> line.equals(name) || line.startsWith(name + " "));
    }

    /** The run's .fpt file. Where the numeric files are named optn, it may have the name of the .frc file. */
    Optional<SolverFile> points() {
        return own("fpt")
                .or(() -> all("fpt").stream()
                        .filter(file -> stem.equals(NUMBERED) && all("fpt").size() == 1)
                        .findFirst());
    }

    /** Whether {@code upwell solve} wrote the results. A listing shows that another program has run on its files. */
    boolean isUpwells() {
        return named(stem, "out").isEmpty()
                && named(stem, "pot")
                        .filter(pot -> pot.hasLine(1, Version.SOLVER_TITLE::equalsIgnoreCase))
                        .isPresent();
    }

    String stem() {
        return stem;
    }

    boolean hasResults(String stemInLowerCase) {
        return folder.stream()
                .anyMatch(file -> file.is("4", "6", "6p") && file.stem().equals(stemInLowerCase));
    }

    /** The values in the first column of the numeric files, by which other files are matched to them. */
    double[] firstColumn() {
        survey();
        return firstColumn.stream().mapToDouble(value -> value).toArray();
    }

    Set<Double> headings() {
        survey();
        return headings;
    }

    private void survey() {
        Optional<SolverFile> file = named(stem, "4").or(() -> named(stem, "6p")).or(() -> named(stem, "6"));
        if (surveyed || file.isEmpty()) {
            return;
        }
        surveyed = true;
        try (Lines lines = Lines.open(file.get().path())) {
            WamitRows rows = new WamitRows(lines);
            while (rows.next() && firstColumn.size() + headings.size() <= ResponseTable.MOST_FREQUENCIES) {
                if (rows.fields.size() % 2 == 1 && rows.isIndex(2) && rows.readWave()) {
                    firstColumn.add(rows.frequency);
                    headings.add(rows.heading);
                }
            }
        }
    }

    List<SolverFile> all(String extension) {
        return folder.stream().filter(file -> file.is(extension)).toList();
    }

    Optional<SolverFile> named(String stemInLowerCase, String extension) {
        return all(extension).stream()
                .filter(file -> file.stem().equals(stemInLowerCase))
                .findFirst();
    }
}
