package upwell.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import upwell.Assumption;
import upwell.InputFile;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.Sha256;
import upwell.analysis.Result;

/**
 * All that one run of a study gave.
 *
 * @param name the study's name, for headings
 * @param folder the study's folder; outputs give every path relative to it
 * @param scripts the study first, then the files that it included
 * @param ownFiles those that the study read for itself, with inputFile
 * @param parameters the value that each parameter had, as text
 * @param results by the analysis's name, in the order of the study
 * @param designBasis the names of the results that the verdict speaks of; empty when it speaks of all
 * @param extras exhibits that belong to no one result, such as comparisons; filed beside summary.csv by their stems
 * @param notices those that belong to no one result
 */
public record Run(
        String name,
        Path folder,
        List<Script> scripts,
        List<InputFile> ownFiles,
        Map<String, String> parameters,
        Map<String, Result> results,
        List<String> designBasis,
        List<Requirement> requirements,
        List<Exhibit> extras,
        List<Notice> notices,
        TitleBlock titleBlock) {

    /** A script as it was run, and where it was read. */
    public record Script(Path path, String text) {
        /** Its hash reads every line ending as LF. */
        public InputFile file() {
            return new InputFile(
                    path,
                    HexFormat.of()
                            .formatHex(Sha256.of(text.replace("\r\n", "\n").replace('\r', '\n'))));
        }
    }

    /**
     * How a stated requirement came out.
     *
     * @param statement such as "a margin of 1.5 m at 100 years"
     * @param finding such as "pot has 1.32 m at point 87 (x -17.28, y -36.48)"
     */
    public record Requirement(String statement, boolean holds, String finding) {}

    public Run {
        scripts = List.copyOf(scripts);
        ownFiles = List.copyOf(ownFiles);
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        results = Collections.unmodifiableMap(new LinkedHashMap<>(results));
        designBasis = List.copyOf(designBasis);
        requirements = List.copyOf(requirements);
        extras = List.copyOf(extras);
        notices = List.copyOf(notices);
    }

    /** A run of these results alone. */
    public static Run of(String name, Path folder, Map<String, ? extends Result> results) {
        return new Run(
                name,
                folder,
                List.of(),
                List.of(),
                Map.of(),
                new LinkedHashMap<>(results),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                TitleBlock.EMPTY);
    }

    /** The stated title, or else the study's name. The usual name of a study's file says nothing. */
    public String title() {
        return titleBlock.get(TitleBlock.Field.TITLE).orElse(name.equals("study") ? "Air gap study" : name);
    }

    /** Whether the study names a design basis, and this analysis is not part of it. */
    public boolean isCrossCheck(String analysis) {
        return !designBasis.isEmpty() && !designBasis.contains(analysis);
    }

    /** Also true when none is stated. */
    public boolean requirementsHold() {
        return requirements.stream().allMatch(Requirement::holds);
    }

    /** Each text of this level once. Unless it concerns every analysis, it starts with the names of those it does. */
    public List<String> notices(Notice.Level level) {
        return notices(level, Set.of());
    }

    List<String> notices(Notice.Level level, Set<NoticeKind> leftOut) {
        Map<String, List<String>> concerned = new LinkedHashMap<>();
        results.forEach((analysis, result) -> {
            for (Notice notice : result.basis().notices()) {
                if (notice.level() == level
                        && notice.kind().filter(leftOut::contains).isEmpty()) {
                    concerned
                            .computeIfAbsent(notice.text(), text -> new ArrayList<>())
                            .add(analysis);
                }
            }
        });
        List<String> texts = new ArrayList<>();
        concerned.forEach((text, names) ->
                texts.add(names.size() == results.size() ? text : String.join(", ", names) + ": " + text));
        for (Notice notice : notices) {
            if (notice.level() == level && !texts.contains(notice.text())) {
                texts.add(notice.text());
            }
        }
        return texts;
    }

    /** The assumptions that every result states. */
    public List<Assumption> sharedAssumptions() {
        List<Assumption> shared = new ArrayList<>();
        results.values().stream()
                .findFirst()
                .ifPresent(r -> shared.addAll(r.basis().statements()));
        results.values().forEach(result -> shared.retainAll(result.basis().statements()));
        return shared;
    }

    /** Those of one of its results that not every result states. */
    public List<Assumption> ownAssumptions(Result result) {
        List<Assumption> own = new ArrayList<>(result.basis().statements());
        own.removeAll(sharedAssumptions());
        return own;
    }

    /** Every file that a result rests on, by its {@link #relative} path. */
    public SortedMap<String, InputFile> inputs() {
        return byPath(Stream.concat(
                        ownFiles.stream(),
                        results.values().stream().flatMap(result -> result.basis().inputs().stream()))
                .toList());
    }

    /** These files by their {@link #relative} paths. */
    public SortedMap<String, InputFile> byPath(List<InputFile> files) {
        SortedMap<String, InputFile> byPath = new TreeMap<>();
        files.forEach(file -> byPath.put(relative(file.path()), file));
        return byPath;
    }

    /** A path as outputs spell it: from the study's folder, with forward slashes. On another drive, its name alone. */
    public String relative(Path file) {
        Path base = folder.toAbsolutePath().normalize();
        Path target = file.toAbsolutePath().normalize();
        if (!base.getRoot().equals(target.getRoot())) {
            return String.valueOf(target.getFileName());
        }
        List<String> parts = new ArrayList<>();
        base.relativize(target).forEach(part -> parts.add(part.toString()));
        return String.join("/", parts);
    }
}
