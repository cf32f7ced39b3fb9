package upwell.dsl.runtime

import groovy.transform.CompileStatic
import upwell.InputFile
import upwell.Notice
import upwell.UpwellException
import upwell.analysis.DeckResult
import upwell.analysis.Result
import upwell.dsl.StudyFile
import upwell.platform.FieldPoint
import upwell.platform.TransferFunctions
import upwell.report.Comparison
import upwell.report.Exhibit
import upwell.report.Methods
import upwell.report.Run
import upwell.report.TitleBlock
import upwell.report.TransferFunctionExhibits

import java.nio.file.Files
import java.nio.file.Path
import upwell.report.hull.HullExhibits

/** Collects the results, requirements, exhibits and notices of a study, and builds its {@link Run}. */
@CompileStatic
final class RunBuilder {
    private static final int LONGEST_NAME = 100

    private final Map<String, NamedResult> results = [:]
    private final List<Requirement> requirements = []
    private final List<Exhibit> extras = []
    private final List<Notice> notices = []
    private final List<Run.Script> scripts = []
    private final List<InputFile> ownFiles = []
    private final List<Runnable> writes = []
    private Path study
    private DesignBasis designBasis
    private TitleBlock titleBlock = TitleBlock.EMPTY

    void add(Requirement requirement) { requirements.add(requirement) }

    /** Sets the design basis. A study may state only one, but the prompt may replace it. */
    void state(DesignBasis basis, boolean replaces) {
        if (replaces) {
            basis.among(results)
        } else if (designBasis != null && designBasis.names != basis.names) {
            throw new UpwellException("the design basis is already ${designBasis.names.join(' and ')}. State it " +
                    "once; for several analyses, list them: designBasis 'survival', 'operating'")
        }
        designBasis = basis
    }

    void state(TitleBlock.Field field, String text) { titleBlock = titleBlock.with(field, text) }

    /** What a requirement concerns unless it names its own: the design basis, or else every result. */
    Collection<NamedResult> judged() { designBasis == null ? results.values() : designBasis.among(results) }

    /** Refuses to let the writing replace a file that some result rests on. */
    void writeLater(Path file, Runnable write) {
        for (InputFile input : Files.exists(file) ? inputs() : List.<InputFile> of()) {
            if (Files.exists(input.path()) && Files.isSameFile(input.path(), file)) {
                throw new UpwellException("$file is an input of this study. Write to another file")
            }
        }
        writes.add(write)
    }

    /** Writes the files that were held back. */
    void writeFiles() {
        while (!writes.isEmpty()) {
            writes.remove(0).run()
        }
    }

    Map<String, NamedResult> results() { Collections.unmodifiableMap(results) }

    /** A free name for an analysis. Case is ignored, since names become folders, also on Windows and macOS. */
    String claim(String name, String method, boolean replaces) {
        if (name == null) {
            String numbered = method
            for (int count = 2; namesake(numbered) != null; count++) {
                numbered = method.concat('-').concat(Integer.toString(count))
            }
            return numbered
        }
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw new UpwellException("the name of an analysis must have 1 to $LONGEST_NAME characters")
        }
        String taken = namesake(name)
        if (taken != null && !(replaces && taken == name)) {
            throw new UpwellException("there is already an analysis named '$taken'. Give each its own name; in a " +
                    'loop, put the value into it, in double quotes: analysis "heading-$h", pot(threshold: 7)')
        }
        name
    }

    void add(NamedResult result) {
        results.remove(result.name)
        results.put(result.name, result)
    }

    /** A stem that is taken gets a number, so that no exhibit replaces another. */
    void add(Exhibit exhibit) {
        String stem = exhibit.stem()
        List<String> taken = extras.findAll { Exhibit other -> other.isFigure() == exhibit.isFigure() }*.stem()
        for (int count = 2; stem in taken; count++) {
            stem = "${exhibit.stem()}-$count"
        }
        extras.add(exhibit.withStem(stem))
    }

    /** One that is read again, as at the prompt after an edit, takes the place of its earlier self. */
    void add(InputFile file) {
        ownFiles.removeAll { InputFile earlier -> earlier.path() == file.path() }
        ownFiles.add(file)
    }

    void add(Notice notice) { notices.add(notice) }

    void add(Run.Script script, boolean isStudy) {
        if (isStudy && study == null) {
            study = script.path()
        }
        if (!scripts.contains(script)) {
            scripts.add(script)
        }
    }

    Run toRun(Path fallbackFolder, Map<String, String> parameters, NamedResult only) {
        Map<String, Result> core = [:]
        for (NamedResult named : only == null ? results.values() : List.of(only)) {
            core.put(named.name, named.result)
        }
        String name = study == null ? 'study' : StudyFile.title(study)
        Path folder = study == null ? fallbackFolder : study.toAbsolutePath().parent
        if (only != null) {
            return new Run(name, folder, scripts, ownFiles, parameters, core, [], [], ofPlatforms([only]), [],
                    titleBlock)
        }
        Collection<NamedResult> judged = judged()
        List<NamedResult> crossChecks = []
        for (NamedResult named : results.values()) {
            if (named.result instanceof DeckResult && !judged.contains(named)) {
                crossChecks.add(named)
            }
        }
        List<Run.Requirement> verdicts = []
        Set<Notice> said = new LinkedHashSet<>(notices)
        for (Requirement requirement : requirements) {
            verdicts.addAll(requirement.judge(judged))
            said.addAll(requirement.omissions(results.values()))
            said.addAll(requirement.dissent(judged, crossChecks))
        }
        new Run(name, folder, scripts, ownFiles, parameters, core,
                designBasis == null ? List.<String> of() : designBasis.names, verdicts,
                extras + comparison(judged, crossChecks) + ofPlatforms(judged + results.values()),
                new ArrayList<>(said), titleBlock)
    }

    /** Each hull and set of transfer functions that these results rest on, for the first result that does. */
    private static List<Exhibit> ofPlatforms(Collection<NamedResult> results) {
        Map<String, Result> byName = [:]
        Map<TransferFunctions, NamedResult> users = [:]
        for (NamedResult named : results) {
            byName.put(named.name, named.result)
            Optional<TransferFunctions> functions = named.study.platform().transferFunctions()
            if (functions.present && Methods.involvesPlatform(named.result)) {
                users.putIfAbsent(functions.get(), named)
            }
        }
        List<Exhibit> exhibits = new ArrayList<>(HullExhibits.of(byName))
        for (NamedResult named : users.values()) {
            Optional<FieldPoint> point = TransferFunctionExhibits.pointOf(named.result)
            for (Exhibit plot : TransferFunctionExhibits.of(named.study.platform(), point, List.<Double> of())) {
                exhibits.add(users.size() == 1 ? plot : plot.withTitle("$plot.figureTitle, as in $named.name"))
            }
        }
        exhibits
    }

    /** The report sets the cross-checks against the design basis, unless the study has a comparison of its own. */
    private List<Exhibit> comparison(Collection<NamedResult> basis, List<NamedResult> crossChecks) {
        if (crossChecks.isEmpty() || extras.any { Exhibit exhibit -> exhibit.stem() == 'comparison' }) {
            return []
        }
        Map<String, Result> compared = [:]
        for (NamedResult named : new ArrayList<NamedResult>(basis) + crossChecks) {
            compared.put(named.name, named.result)
        }
        [Comparison.of(compared).forReportOnly()]
    }

    RunBuilder copy() {
        RunBuilder copy = new RunBuilder()
        copy.results.putAll(results)
        copy.requirements.addAll(requirements)
        copy.extras.addAll(extras)
        copy.notices.addAll(notices)
        copy.scripts.addAll(scripts)
        copy.ownFiles.addAll(ownFiles)
        copy.study = study
        copy.designBasis = designBasis
        copy.titleBlock = titleBlock
        copy
    }

    private List<InputFile> inputs() {
        ownFiles + results.values().collectMany { NamedResult named -> named.result.basis().inputs() }
    }

    private String namesake(String name) {
        for (String taken : results.keySet()) {
            if (taken.equalsIgnoreCase(name)) {
                return taken
            }
        }
        null
    }
}
