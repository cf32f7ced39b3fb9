package upwell.cli

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.Notice
import upwell.dsl.StudyFile
import upwell.dsl.StudyHull
import upwell.dsl.Workspace
import upwell.hydro.SolvedHull
import upwell.report.SolveSummary
import upwell.report.files.RunFiles
import upwell.report.files.WamitFiles

import java.nio.file.Path

/** {@code upwell solve}. Nothing is written until the hull has been solved. */
@CompileStatic
@PackageScope
final class SolveCommand implements Command {
    private static final String HELP = '''\
upwell solve STUDY [--out DIR] [--set name=value] [--platform NAME] [--site NAME]
Solves a study's hull without its analyses, and writes the results as WAMIT's files.
  --out DIR          where the files go; by default out/STUDY-hull beside the study
  --set name=value   overrides a parameter of the study; may be repeated
  --platform NAME    which named platform, if several have a hull
  --site NAME        which named site, if they differ in depth
'''

    @Override
    String help() { HELP }

    @Override
    int run(Invocation invocation, Console console) {
        Path file = invocation.study()
        Optional<String> out = invocation.value('out')
        Path folder = out.present ? console.path(out.get())
                : file.resolveSibling('out').resolve(StudyFile.title(file).concat('-hull'))

        Workspace workspace = new Workspace(console.folder(), console.out(), console.err(), console.progress(),
                console.inputs(), console.solutions())
        StudyHull study = new StudyHull(file, invocation.pairs('set'), workspace)
        SolvedHull hull = study.solve(invocation.value('site'), invocation.value('platform'))
        List<Notice> notices = study.notices() + hull.functions().provenance().notices()
        console.out().print(SolveSummary.text(hull, notices))
        console.out().flush()
        workspace.unprintedWarnings(notices).each { Notice warning -> console.tell(warning) }

        RunFiles.Written written = WamitFiles.write(hull, folder, study.inputs(hull))
        written.notices().each { Notice notice -> console.tell(notice) }
        console.tell("Wrote ${written.files().join(', ')} to $folder")
        DONE
    }
}
