package upwell

import com.fasterxml.jackson.databind.JsonNode
import com.fasterxml.jackson.databind.ObjectMapper
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import upwell.cli.Desk

/** The flags, files, columns and keys that a release offered stay: a line of released-outputs.txt is never removed. */
class ReleasedOutputsSpec extends Specification {
    static final File RELEASED = new File('src/test/resources/upwell/released-outputs.txt')

    static final String STUDY = Desk.STUDY.replace('threshold)', 'threshold, confidence: 0.9, resamples: 100)') + """\
        |analysis scaledStorms()
        |analysis allSeaStates(sectors: 1)
        |analysis 'sectors', allSeaStates(sectors: 2)
        |analysis contour()
        |analysis hsExtremes(sectors: 2)
        |analysis waveClimate(sectors: 2)
        |analysis seaState(hs: 14, tp: 15)
        |analysis nonlinearCrests(hs: 14, tp: 15)
        |analysis pointSpectra(hs: 14, tp: 15)
        |analysis simulation(hs: 14, tp: 15, hours: 0.5, runs: 100)
        |sweep pot(threshold: 7, confidence: 0.9, resamples: 100), heading: [0, 90]
        |compare()
        |platform('tethered') { fixed; airgap 9; setDown 0.5; areaFactor 1.1; impactCoefficient 5; subsidence 0.5 }
        |platform('tethered') { deck rectangle(length: 20, width: 20); namedPoint 'boat', at: [12, 0], airgap: 18 }
        |analysis 'levels', seaState(hs: 14, tp: 15), platform: 'tethered'
        |analysis operatingLimit(tp: [12, 14], comingFrom: [0, 90, 180]), platform: 'tethered'
        |platform('buoy') { hull columns(diameter: 20, draught: 10, fineness: 0.25); heading 0; airgap 30 }
        |platform('buoy') { mass cog: [0, 0, -6], gyration: [6, 6, 7] }
        |platform('buoy') { diffraction periods: [6, 9, 14], points: [[12, 0]] }
        |analysis 'buoy', seaState(hs: 14, tp: 15), platform: 'buoy'
        |designBasis 'scaledStorms'
        |report title: 't', project: 'p', client: 'c', document: 'n', revision: 'r', date: 'd'
        |report author: 'a', checker: 'c', approver: 'a'
        |require margin: 0, at: 100
        |""".stripMargin()

    @TempDir Path folder

    def 'every released flag, file, column and key is still there, and every new one is recorded'() {
        given:
        Desk desk = new Desk(folder)
        desk.write('study.groovy', STUDY)
        assert desk.upwell('run', 'study.groovy', '--out', 'out').status == 0
        def present = (files(folder.resolve('out')) + flags(desk)) as TreeSet
        def released = RELEASED.readLines() as TreeSet

        expect:
        def withdrawn = released - present
        withdrawn.empty

        and: 'these are promised for good once added to the file'
        def unrecorded = (present - released).join('\n')
        unrecorded == ''
    }

    static List<String> flags(Desk desk) {
        ['run', 'repl', 'inspect', 'init', 'lock', 'check', 'diff', 'solve'].collectMany { command ->
            assert desk.upwell(command, '--help').status == 0
            ["command $command"] + (desk.out =~ /--[a-z]+/).collect { "command $command $it" }
        }*.toString()
    }

    /** A column has its place, since a script may count columns. PNG files need a font, and are left out. */
    static List<String> files(Path out) {
        List<String> lines = []
        out.toFile().eachFileRecurse { File file ->
            String name = out.relativize(file.toPath()).toString().replace('\\', '/')
            if (name ==~ /[^.].*\.(csv|svg|json|html|xlsx)/) {
                lines << "file $name"
            }
            if (name.endsWith('.csv') && !name.endsWith('scatter-diagram.csv')) {
                file.readLines().find { !it.startsWith('#') }.split(',')
                        .eachWithIndex { column, place -> lines << "column $name ${place + 1} $column" }
            }
        }
        (lines + keys('key ', new ObjectMapper().readTree(out.resolve('results.json').toFile())))*.toString()
    }

    /** The keys of an analysis are recorded under its name, which covers its settings, figures and columns. */
    static List<String> keys(String path, JsonNode node) {
        if (node.array) {
            return node.collectMany { keys(it.has('method') ? "$path${it.get('name').asText()}." : path, it) }
        }
        node.properties().collectMany { [path + it.key] + keys("$path${it.key}.", it.value) }
    }
}
