package upwell.dsl

import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir
import upwell.Progress
import upwell.dsl.source.InputCache
import upwell.report.Terminal

import java.nio.file.Files
import java.nio.file.Path

class ExamplesSpec extends Specification {
    @Shared InputCache inputs = new InputCache()
    @TempDir Path folder

    def '#script runs, meets its requirements, and has no line without effect'() {
        given:
        PrintWriter printed = new PrintWriter(new StringWriter())
        Workspace workspace = new Workspace(script.parent, printed, printed, Progress.NONE, inputs)

        and: 'a study that solves several hulls does so on coarse meshes'
        def sets = Files.readString(script).contains('parameters fineness:') ? [fineness: '0.25'] : [:]

        when:
        def run = StudyFile.evaluate(script, sets, workspace)

        then:
        run.requirementsHold()
        StudyFile.idleLines(workspace) == []
        !(Terminal.text(run) =~ /NaN|Infinity/)

        where:
        script << scripts()
    }

    def 'a line without effect is found'() {
        given:
        Desk desk = new Desk(folder)
        Path study = desk.write('study.groovy', "${Desk.FRAME}threshold = 8; analysis pot(threshold: 7)")

        when:
        StudyFile.evaluate(study, [:], desk.workspace)

        then:
        StudyFile.idleLines(desk.workspace).size() == 1
    }

    /** Every script but those that are there to be included, which run with the scripts that include them. */
    private static List<Path> scripts() {
        List<Path> all = ['dsl-examples', 'studies'].collectMany { String folder ->
            Files.walk(Path.of(folder)).withCloseable { it.filter { it.toString().endsWith('.groovy') }.toList() }
        }
        List<Path> included = all.collectMany { Path script ->
            (Files.readString(script) =~ /include\W+'([^']+)'/).collect { script.resolveSibling(it[1]).normalize() }
        }
        (all - included).sort()
    }
}
