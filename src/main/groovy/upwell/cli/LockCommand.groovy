package upwell.cli

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.AtomicFile
import upwell.UpwellException
import upwell.dsl.StudyFile
import upwell.dsl.Workspace
import upwell.input.text.Inputs
import upwell.report.Run
import upwell.report.Terminal
import upwell.lock.Changes
import upwell.lock.PinnedRun
import upwell.lock.PinnedRuns

import java.nio.file.Files
import java.nio.file.Path

/** {@code upwell lock} and {@code upwell check}. Neither writes the files of a run. */
@CompileStatic
@PackageScope
final class LockCommand implements Command {
    private static final String LOCK_HELP = '''\
upwell lock STUDY [--set name=value] [--lock FILE]
Runs a study and pins its inputs, settings and results in a small file.
  --set name=value   overrides a parameter; the lock remembers it for check
  --lock FILE        the lock to write; by default STUDY.lock beside the study
'''
    private static final String CHECK_HELP = '''\
upwell check STUDY [--set name=value] [--lock FILE]
Runs a study again, and ends with status 1 if its lock does not hold.
  --set name=value   overrides a parameter, on top of those that the lock remembers
  --lock FILE        the lock to check; by default STUDY.lock beside the study
'''

    private final boolean checking
    private Console console
    private Workspace workspace
    private Path study
    private Path file
    private Map<String, String> sets

    LockCommand(boolean checking) {
        this.checking = checking
    }

    @Override
    String help() { checking ? CHECK_HELP : LOCK_HELP }

    @Override
    int run(Invocation invocation, Console given) {
        console = given
        study = invocation.study()
        sets = invocation.pairs('set')
        Optional<String> named = invocation.value('lock')
        file = named.present ? console.path(named.get()) : usualLock()
        checking ? check() : lock()
    }

    private int lock() {
        if (!file.toString().endsWith('.lock') || (Files.exists(file) && Files.isSameFile(file, study))) {
            throw UpwellException.in(file, 'the name of a lock must end in .lock and differ from that of the study')
        }
        PinnedRun earlier = earlier()
        Run run = evaluate(sets)
        PinnedRun now = PinnedRun.of(run, sets)
        Changes changes = earlier == null ? null : new Changes(earlier, now)
        boolean changed = changes != null && !changes.isEmpty()
        console.out().print(changed ? changes.markdown(file.fileName.toString(), 'this run') : Terminal.text(run))
        warn(run)
        // Rounding on another machine is no reason for a change that someone must review.
        if (changes != null && !changed && earlier.overrides() == sets) {
            console.tell("$file is up to date")
        } else {
            AtomicFile.write(file, PinnedRuns.lockText(now))
            console.tell("Wrote $file")
        }
        console.reportRequirements(run) ? DONE : DOES_NOT_HOLD
    }

    private int check() {
        if (!Files.exists(file)) {
            throw UpwellException.in(file, "there is no such lock. Write it with: upwell lock $study")
        }
        PinnedRun locked = read()
        Map<String, String> overrides = locked.overrides() + sets
        Run run = evaluate(overrides)
        Changes changes = new Changes(locked, PinnedRun.of(run, overrides))
        console.out().print(changes.markdown(file.fileName.toString(), 'this run'))
        warn(run)
        console.tell(changes.isEmpty() ? "$file holds"
                : "$file does not hold. If the change is meant, run: ${relocking(overrides)}")
        console.reportRequirements(run) && changes.isEmpty() ? DONE : DOES_NOT_HOLD
    }

    private Run evaluate(Map<String, String> overrides) {
        workspace = new Workspace(console.folder(), console.err(), console.err(), console.progress(), console.inputs(),
                console.solutions())
        StudyFile.evaluate(study, overrides, workspace)
    }

    private Path usualLock() { study.resolveSibling(StudyFile.title(study) + '.lock') }

    private PinnedRun read() { PinnedRuns.ofLock(file, Inputs.text(file).content()) }

    /** Null if there is none that can be read; locking again is how a damaged or conflicted one is mended. */
    private PinnedRun earlier() {
        try {
            return Files.exists(file) ? read() : null
        } catch (PinnedRuns.TooNew newer) {
            throw newer
        } catch (UpwellException ignored) {
            return null
        }
    }

    private void warn(Run run) {
        console.out().flush()
        console.err().print(workspace.warnings(run))
    }

    private String relocking(Map<String, String> overrides) {
        List<String> words = ['upwell', 'lock', study.toString()]
        overrides.each { String name, String value -> words.addAll('--set', name + '=' + value) }
        if (file != usualLock()) {
            words.addAll('--lock', file.toString())
        }
        words.collect { String word -> ShellWords.quoted(word) }.join(' ')
    }
}
