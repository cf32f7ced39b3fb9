package upwell.cli.repl

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.AtomicFile
import upwell.UpwellException
import upwell.analysis.Result
import upwell.dsl.StudyFile
import upwell.dsl.Workspace
import upwell.dsl.runtime.Display
import upwell.dsl.runtime.NamedResult
import upwell.dsl.source.InputCache
import upwell.report.Run
import upwell.lock.Changes
import upwell.lock.PinnedRun

import java.nio.file.Files
import java.nio.file.Path

/** Writes a session as a study, and runs that to see that it gives the same numbers. */
@CompileStatic
@PackageScope
final class Saving {
    private final Workspace workspace
    private final Transcript transcript
    private final InputCache inputs
    /** What this session wrote to each file. It replaces its own text freely, but not an edit of it. */
    private final Map<Path, String> written = [:]

    Saving(Workspace workspace, Transcript transcript, InputCache inputs) {
        this.workspace = workspace
        this.transcript = transcript
        this.inputs = inputs
    }

    void requireFree(Path file, boolean overwrite) {
        String own = written.get(file.toAbsolutePath().normalize())
        if (Files.isRegularFile(file) && !overwrite && (own == null || file.toFile().getText('UTF-8') != own)) {
            throw new UpwellException("$file exists. Choose another name, or add: overwrite: true")
        }
    }

    void save(Path file, boolean check) {
        String script = new SavedScript(transcript, workspace).text(file.toAbsolutePath().parent)
        if (script.isBlank()) {
            throw new UpwellException('there is nothing to save yet')
        }
        AtomicFile.write(file, script)
        written.put(file.toAbsolutePath().normalize(), script)
        int results = workspace.results().size()
        if (results == 0) {
            say("Saved $file. It needs an analysis before it can run.")
        } else if (check) {
            requireSameResults(file)
            say("Saved $file and ran it: it gives the same ${results == 1 ? 'result' : 'results'}.")
        } else {
            say("Saved $file.")
        }
    }

    private void say(String line) { workspace.out.print(Display.line(line)) }

    private void requireSameResults(Path file) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter())
        Run saved
        try {
            saved = StudyFile.evaluate(file, [:],
                    new Workspace(workspace.folder, nowhere, nowhere, workspace.progress, inputs, workspace.solutions))
        } catch (UpwellException mistake) {
            throw new UpwellException("$file is saved, but needs an edit before it runs:\n$mistake.message", mistake)
        }
        Map<String, Result> here = workspace.results().collectEntries { String name, NamedResult one ->
            [name, one.result]
        }
        Changes changes =
                new Changes(PinnedRun.ofResults(here), PinnedRun.ofResults(saved.results().subMap(here.keySet())))
        if (!changes.isEmpty()) {
            throw new UpwellException("$file is saved, but does not give the results of this session. An input may " +
                    "have changed since it was read.\n\n${changes.markdown('this session', file.toString())}")
        }
    }
}
