package upwell.cli

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.Notice
import upwell.dsl.StudyFile
import upwell.dsl.Workspace
import upwell.report.Exhibit
import upwell.report.Exhibits
import upwell.report.Run
import upwell.report.Terminal
import upwell.report.files.RunFiles

import java.nio.file.Path

/** {@code upwell run}. Nothing is written until the whole study has been evaluated. */
@CompileStatic
@PackageScope
final class RunCommand implements Command {
    private static final String HELP = '''\
upwell run STUDY [--out DIR] [--set name=value]
Runs a study, prints its air gap table and writes its files.
  --out DIR          where the files go; by default out/STUDY beside the study
  --set name=value   overrides a parameter of the study; may be repeated
'''

    @Override
    String help() { HELP }

    @Override
    int run(Invocation invocation, Console console) {
        Path study = invocation.study()
        Optional<String> out = invocation.value('out')
        Path folder = out.present ? console.path(out.get())
                : study.resolveSibling('out').resolve(StudyFile.title(study))
        Map<String, String> sets = invocation.pairs('set')

        Workspace workspace = new Workspace(console.folder(), console.out(), console.err(), console.progress(),
                console.inputs(), console.solutions())
        Run run = StudyFile.evaluate(study, sets, workspace)
        Map<String, List<Exhibit>> exhibits = Exhibits.of(run)
        console.out().print(Terminal.text(run, exhibits))
        console.out().flush()
        console.err().print(workspace.warnings(run))
        console.err().flush()

        RunFiles.Written written = RunFiles.write(run, exhibits, folder)
        workspace.runBuilder.writeFiles()
        for (Notice notice : written.notices()) {
            console.tell(notice)
        }
        console.tell('Wrote '.concat(Integer.toString(written.files().size())).concat(' files to ')
                .concat(folder.toString()))
        console.reportRequirements(run) ? DONE : DOES_NOT_HOLD
    }
}
