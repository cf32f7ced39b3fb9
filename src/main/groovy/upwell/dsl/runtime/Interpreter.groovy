package upwell.dsl.runtime

import groovy.transform.CompileStatic
import upwell.Parallel
import upwell.UpwellException
import upwell.dsl.Workspace
import upwell.dsl.compile.ScriptUnit
import upwell.dsl.compile.StudyCompiler
import upwell.dsl.source.Place
import upwell.dsl.source.ScriptError
import upwell.dsl.source.Source
import upwell.dsl.vocabulary.Scope
import upwell.dsl.vocabulary.Word

/** Runs compiled scripts and carries out the words that they call. */
@CompileStatic
final class Interpreter {
    final StudyCompiler compiler
    /** Methods that have been made but not yet given to any word. */
    final Map<Object, Place> unusedMethods = new IdentityHashMap<>()
    /** Null unless the study is evaluated for its hull alone. */
    HullOnly hullOnly
    /** The calls that gave values read from files, such as a mesh. */
    final Map<Object, Call> readers = new IdentityHashMap<>()

    private final Workspace workspace
    private final Variables variables
    private volatile Thread runner

    Interpreter(Variables variables) {
        this.variables = variables
        workspace = variables.workspace
        compiler = new StudyCompiler(variables)
    }

    Object run(Source source, boolean typed, boolean included) {
        runner = Thread.currentThread()
        try {
            return compiler.compile(new ScriptUnit(source, compiler.nextFile(), typed, included))?.run()
        } catch (Throwable failure) {
            throw explain(failure, source.at(1))
        }
    }

    Object invoke(String name, List<?> arguments, Place place) {
        Parallel.stopIfCancelled()
        Scope block = workspace.blocks.block()
        Word word = workspace.vocabulary.meant(name, block)
        try {
            checkScope(word, block)
            if (hullOnly != null && hullOnly.passesOver(word, place)) {
                return new NotRun(hullOnly)
            }
            Call call = new Arguments(word, workspace, place).bind(arguments)
            if (word.scope.setting) {
                workspace.blocks.apply(call)
                return null
            }
            Object value = word.run(call)
            if (word.scope.is(Scope.METHOD)) {
                unusedMethods.put(value, place)
            } else if (word.scope.is(Scope.VALUE) && call.repeatable) {
                readers.put(value, call)
            }
            return value
        } catch (UpwellException mistake) {
            throw explain(mistake, place)
        }
    }

    Object ask(NamedResult result, Word query, List<?> arguments) {
        Call call = new Arguments(query, workspace, caller()).bind(arguments)
        call.subject = result
        query.run(call)
    }

    /** The value itself, or what a bare word such as {@code longCrested} gives. */
    Object use(Object value, Place place) {
        Object meant = value
        if (value instanceof BareWord) {
            Word word = workspace.vocabulary.meant(value.toString(), null)
            meant = word != null && word.scope.givesValue() ? word.run(new Arguments(word, workspace, place).bind([]))
                    : value
        }
        unusedMethods.remove(meant)
        meant
    }

    /** To be called while the block in which the failure arose is still open. */
    Throwable explain(Throwable failure, Place place) {
        failure instanceof ScriptError ? failure
                : new FailureExplainer(variables, compiler).explain(failure, place, workspace.blocks.block())
    }

    private void checkScope(Word word, Scope block) {
        if (!word.scope.givesValue() && !Thread.currentThread().is(runner)) {
            throw new UpwellException("$word.name cannot be called from another thread, since all share one site " +
                    'and platform. Use a plain loop: each analysis already runs on all cores')
        }
        if (word.scope.setting && !word.scope.is(block)) {
            throw new UpwellException("$word.name is a setting of the ${word.scope.block()}" +
                    (block == null ? '' : ", not of the ${block.block()}") + ". ${word.usageInBlock()}")
        }
        if (block != null && !word.scope.setting && !word.standsAnywhere()) {
            throw new UpwellException("$word.name cannot stand inside ${block.block()} { }. Close the block before it")
        }
        if (word.scope.is(Scope.PROMPT) && !workspace.atPrompt()) {
            throw new UpwellException("$word.name works only at the prompt. Remove it from the study")
        }
    }

    /** The line of the script that is running. */
    Place caller() {
        for (StackTraceElement frame : new Throwable().stackTrace) {
            Place place = compiler.place(frame.fileName, frame.lineNumber)
            if (place != null) {
                return place
            }
        }
        new Source('query', '', workspace.folder).at(1)
    }
}
