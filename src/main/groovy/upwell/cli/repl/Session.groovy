package upwell.cli.repl

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.cli.Command
import upwell.cli.Console
import upwell.cli.ProgressLine
import upwell.dsl.Workspace
import upwell.dsl.runtime.NamedResult
import upwell.dsl.source.Token
import upwell.dsl.vocabulary.Scope
import upwell.dsl.vocabulary.Word
import upwell.dsl.words.PromptWords
import upwell.input.text.Inputs

import java.nio.file.Path

/** One sitting at the prompt, whether typed or piped: it evaluates, shows what came of it, and remembers it. */
@CompileStatic
@PackageScope
final class Session implements PromptWords.Host {
    final Workspace workspace
    final Cancelling cancelling
    final Presenter presenter

    private final Console console
    private final Transcript transcript = new Transcript()
    private final Saving saving
    /** Work of words such as save, held back until all that was typed with them has run. */
    private final List<Runnable> afterwards = []
    private int worstStatus = Command.DONE
    private boolean over

    Session(Console console) {
        this.console = console
        workspace = new Workspace(console.folder(), console.out(), console.err(), console.progress(),
                console.inputs(), console.solutions())
        workspace.host = this
        cancelling = new Cancelling(console.err())
        presenter = new Presenter(workspace)
        saving = new Saving(workspace, transcript, console.inputs())
    }

    void load(Path study) {
        attempt {
            Map<String, NamedResult> before = new LinkedHashMap<>(workspace.results())
            String text = Inputs.text(study).content().replace('\r\n', '\n').replace('\r', '\n')
            workspace.load(study)
            transcript.add(text, study.toAbsolutePath().parent, newSince(before))
            presenter.showStudy()
        }
    }

    /** @param firstLine the number that messages give the first line of the text */
    void accept(String typed, String sourceName, int firstLine) {
        attempt {
            String text = spelledOut(typed)
            Map<String, NamedResult> before = new LinkedHashMap<>(workspace.results())
            Object value = workspace.evaluate('\n' * (firstLine - 1) + text, sourceName)
            List<NamedResult> made = newSince(before)
            transcript.add(text, workspace.folder.toAbsolutePath(), made)
            List<Statement> statements = Statement.split(text)
            presenter.show(made, statements && statements.last().assigned() ? null : value)
            afterwards*.run()
        }
    }

    boolean isOver() { over }

    /** As for a study: that of the worst failure, or else whether the requirements hold. */
    int status() {
        if (worstStatus != Command.DONE) {
            return worstStatus
        }
        workspace.toRun().requirementsHold() ? Command.DONE : Command.DOES_NOT_HOLD
    }

    @Override
    void save(Path file, boolean overwrite, boolean check) {
        saving.requireFree(file, overwrite)
        afterwards.add({ saving.save(file, check) } as Runnable)
    }

    @Override
    void listWorkspace() { afterwards.add({ presenter.listWorkspace() } as Runnable) }

    @Override
    void leave() { over = true }

    private void attempt(Runnable work) {
        afterwards.clear()
        cancelling.begin()
        try {
            work.run()
            cancelling.end()
        } catch (Throwable failure) {
            ProgressLine.clear(console.progress())
            if (cancelling.end()) {
                console.err().print('\rCancelled. The workspace is as it was.\n')
            } else {
                worstStatus = Math.max(worstStatus, console.report(failure))
            }
        }
        ProgressLine.clear(console.progress())
        console.out().flush()
        console.err().flush()
    }

    /**
     * The prompt's short forms: {@code pot?} asks for help, a command such as {@code hydrostatics} needs no brackets,
     * and a question alone goes to the latest result.
     */
    private String spelledOut(String typed) {
        Statement statement = new Statement(typed)
        String first = statement.word(0)
        if (Statement.isHelpRequest(typed)) {
            return 'help ' + typed.replace('?', '').strip()
        }
        if (workspace.variables().containsKey(first) || first in workspace.functions() || statement.assigned()) {
            return typed
        }
        if (first == 'result' && statement.word(1) in ['', '.']) {
            return typed.replaceFirst('result', 'result()')
        }
        Word command = workspace.vocabulary.find(first, Scope.COMMAND)
        if (typed.strip() == first && command != null && workspace.vocabulary.reserved(first, null) == null) {
            return first + '()'
        }
        if (workspace.vocabulary.find(first, Scope.QUERY) == null || workspace.vocabulary.meant(first, null) != null) {
            return typed
        }
        statement.replacing { Token token, Integer index -> index == 0 ? 'result().' + first : token.text() }.text()
    }

    private List<NamedResult> newSince(Map<String, NamedResult> before) {
        workspace.results().values().findAll { NamedResult one -> !one.is(before.get(one.name)) }.toList()
    }
}
