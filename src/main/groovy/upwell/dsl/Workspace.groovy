package upwell.dsl

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.Notice
import upwell.Progress
import upwell.UpwellException
import upwell.analysis.Result
import upwell.analysis.Study
import upwell.dsl.runtime.BlockRegistry
import upwell.dsl.runtime.Display
import upwell.dsl.runtime.HullWatch
import upwell.dsl.runtime.Interpreter
import upwell.dsl.runtime.NamedResult
import upwell.dsl.runtime.RunBuilder
import upwell.dsl.runtime.StudyParameters
import upwell.dsl.runtime.Variables
import upwell.dsl.source.InputCache
import upwell.dsl.source.Place
import upwell.dsl.source.ScriptError
import upwell.dsl.source.Source
import upwell.dsl.vocabulary.Vocabulary
import upwell.hydro.HullSolver
import upwell.hydro.solver.SolutionStore
import upwell.input.text.Inputs
import upwell.input.text.Limits
import upwell.report.Exhibit
import upwell.report.Run

import java.nio.file.Files
import java.nio.file.Path

/** A study being evaluated, from a file or piece by piece at the prompt. For one thread at a time. */
@CompileStatic
final class Workspace {
    /** What paths typed at the prompt are relative to. */
    final Path folder
    /** Where a script's {@code println} goes. */
    final PrintWriter out
    final PrintWriter err
    final Progress progress
    final Vocabulary vocabulary = Vocabulary.STANDARD
    final StudyParameters parameters
    /** The prompt's session, on which words such as save and quit act. Null in a study. */
    Object host

    final InputCache inputs
    final SolutionStore solutions
    final HullSolver hulls
    final Interpreter interpreter
    final Variables variables

    private final HullWatch hullWatch
    private BlockRegistry blocks = new BlockRegistry()
    private RunBuilder runBuilder = new RunBuilder()
    private final Deque<Path> openFiles = new ArrayDeque<>()
    private final Deque<Source> openSources = new ArrayDeque<>()
    private final Set<List<?>> told = []
    private boolean prompting

    Workspace(Path folder, PrintWriter out, PrintWriter err, Progress progress, InputCache inputs = new InputCache(),
              SolutionStore solutions = SolutionStore.inMemory()) {
        this.folder = folder
        this.out = out
        this.err = err
        this.progress = progress
        this.inputs = inputs
        this.solutions = solutions
        hullWatch = new HullWatch(err)
        hulls = new HullSolver(solutions, progress, hullWatch)
        variables = new Variables(this)
        parameters = new StudyParameters(variables)
        interpreter = new Interpreter(variables)
    }

    /**
     * Evaluates a piece typed at the prompt and returns its last value. If it fails or is cancelled, the variables,
     * settings and results stay as they were before it.
     */
    Object evaluate(String text, String sourceName) {
        prompting = true
        try {
            return wholeOrNothing {
                Object value = interpreter.run(new Source(sourceName, text, folder), true, false)
                runBuilder.writeFiles()
                value
            }
        } finally {
            prompting = false
        }
    }

    /** Evaluates a study file, whole or not at all, without the checks that {@link StudyFile} makes at its end. */
    void load(Path study) {
        wholeOrNothing {
            runFile(study, false)
            runBuilder.writeFiles()
        }
    }

    /** Evaluates another file in the midst of a piece. */
    void include(Path file, Place from) {
        if (openFiles.any { Path open -> Files.exists(file) && Files.isSameFile(open, file) }) {
            List<String> chain = openFiles.collect { Path open -> open.fileName.toString() }
            throw new UpwellException("the includes go round in a circle: ${chain.join(' > ')} > $file.fileName. " +
                    'Move what the files share into a file of its own')
        }
        Limits.INCLUDE_DEPTH.check(file, openFiles.size())
        try {
            runFile(file, true)
        } catch (ScriptError mistake) {
            throw mistake.via('included at', from)
        }
    }

    /** Whether the piece being evaluated was typed at the prompt, or included from there. */
    boolean atPrompt() { prompting }

    boolean inIncludedFile() { openFiles.size() > (prompting ? 0 : 1) }

    BlockRegistry getBlocks() { blocks }

    RunBuilder getRunBuilder() { runBuilder }

    Map<String, Object> variables() { Collections.unmodifiableMap(variables.values) }

    Set<String> functions() { Collections.unmodifiableSet(variables.functions.keySet()) }

    /** By name, in the order of the study. */
    Map<String, NamedResult> results() { runBuilder.results() }

    /**
     * Computes a result and adds it to the run. At the prompt it replaces one of the same name.
     *
     * @param name null to take the method's, numbered from its second use
     */
    NamedResult record(String name, String method, Study study, Closure<? extends Result> work) {
        String free = runBuilder.claim(name, method, prompting)
        hullWatch.begin()
        Result result = work.call()
        NamedResult named = new NamedResult(free, result, hullWatch.withHull(study), this)
        runBuilder.add(named)
        named
    }

    /** Does the work, and then puts the sites, platforms and return periods back as they were. */
    <T> T aside(Closure<T> work) {
        BlockRegistry before = blocks.copy()
        try {
            return work.call()
        } finally {
            before.unused().keySet().retainAll(blocks.unused().keySet())
            blocks = before
        }
    }

    /** Adds a table or figure that belongs to no one result, such as a comparison. */
    void add(Exhibit exhibit) { runBuilder.add(exhibit) }

    void add(Notice notice) { runBuilder.add(notice) }

    /** For the reader of an answer: at once at the prompt, and in a study among its notices, once for each line. */
    void tell(Place place, Notice notice) {
        if (prompting) {
            err.print(Display.line("${notice.level().name().toLowerCase(Locale.ROOT)}: ${notice.text()}"))
        } else if (told.add([place, notice.level()])) {
            add(new Notice(notice.level(), "${place.inOutputs()}: ${notice.text()}"))
        }
    }

    /** Holds back the writing of a file until the study has succeeded. A lock or a check never writes it. */
    void writeLater(Path file, Runnable write) {
        runBuilder.writeLater(file) {
            write.run()
            err.print(Display.line("Wrote $file"))
            err.flush()
        }
    }

    /** The run's warnings for standard error, but for those of a hull that were printed before it was solved. */
    String warnings(Run run) { hullWatch.warnings(run) }

    /** The same for the warnings among the notices of a hull. */
    List<Notice> unprintedWarnings(List<Notice> notices) { hullWatch.unprinted(notices) }

    /** All results so far. */
    Run toRun() { runBuilder.toRun(folder, parameters.inForce(), null) }

    /** One result alone, without the study's requirements and comparisons. */
    Run toRun(NamedResult only) { runBuilder.toRun(folder, parameters.inForce(), only) }

    /** Whether the source is the study, the prompt, or an included file that has not yet ended. */
    boolean encloses(Source source) {
        !interpreter.compiler.isIncluded(source) || openSources.any { Source open -> open.is(source) }
    }

    @PackageScope
    Object runFile(Path file, boolean included) {
        Inputs.Text text = Inputs.text(file)
        if (text.guessedCodePage()) {
            add(Notice.note("$file.fileName is not saved as UTF-8, and was read as Windows-1252."))
        }
        Source source = new Source(file.normalize().toString(), text.content(), file.parent ?: Path.of(''))
        runBuilder.add(new Run.Script(file, source.text()), !included)
        openFiles.addLast(file)
        openSources.addLast(source)
        try {
            return interpreter.run(source, false, included)
        } finally {
            openFiles.removeLast()
            openSources.removeLast()
        }
    }

    private Object wholeOrNothing(Closure<?> work) {
        BlockRegistry blocksBefore = blocks.copy()
        RunBuilder runBuilderBefore = runBuilder.copy()
        Closure<?> restoreVariables = variables.checkpoint()
        Closure<?> restoreParameters = parameters.checkpoint()
        try {
            return work.call()
        } catch (Throwable failure) {
            blocks = blocksBefore
            runBuilder = runBuilderBefore
            restoreVariables.call()
            restoreParameters.call()
            throw failure
        } finally {
            out.flush()
        }
    }
}
