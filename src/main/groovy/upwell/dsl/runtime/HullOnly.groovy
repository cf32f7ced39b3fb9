package upwell.dsl.runtime

import groovy.transform.CompileStatic
import upwell.dsl.source.Place
import upwell.dsl.source.ScriptError
import upwell.dsl.vocabulary.Scope
import upwell.dsl.vocabulary.Word

/**
 * Has a study evaluated for its hull alone. The words that read the sea or transfer functions, run an analysis or use
 * its result are passed over. Each gives a {@link NotRun} in place of its value.
 */
@CompileStatic
final class HullOnly {
    private static final Set<String> NEEDED_COMMANDS =
            Set.of('site', 'platform', 'include', 'parameters', 'hydrostatics', 'naturalPeriods')
    private static final Set<String> NEEDLESS = Set.of('rao', 'result', 'modelTest')

    /** Null unless the study asked for a value that was passed over. */
    private Place end
    /** The first site or platform block after an analysis, or null. */
    private Place lateBlock
    private boolean analysed
    private final Interpreter interpreter

    HullOnly(Interpreter interpreter) {
        this.interpreter = interpreter
    }

    boolean passesOver(Word word, Place place) {
        analysed |= word.name == 'analysis' || word.name == 'sweep'
        if (analysed && lateBlock == null && Scope.ofBlock(word.name) != null) {
            lateBlock = place
        }
        word.scope.is(Scope.COMMAND) ? !NEEDED_COMMANDS.contains(word.name)
                : word.scope.is(Scope.SITE) ? word.name != 'depth' : NEEDLESS.contains(word.name)
    }

    Optional<Place> end() { Optional.ofNullable(end) }

    Optional<Place> lateBlock() { Optional.ofNullable(lateBlock) }

    /** Ends the study at the line that is running. */
    ScriptError stop(String question) {
        end = interpreter.caller()
        end.error("'$question' needs an analysis")
    }
}
