package upwell.report.files

import com.fasterxml.jackson.databind.ObjectMapper
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.StandardCopyOption
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir
import upwell.InputFile
import upwell.UpwellException
import upwell.analysis.Basis
import upwell.analysis.DeckField
import upwell.analysis.PlatformUse
import upwell.platform.Platform
import upwell.report.Exhibit
import upwell.report.Exhibits
import upwell.report.Made
import upwell.report.MadeRun
import upwell.report.Run
import upwell.report.Table
import upwell.report.chart.Axis
import upwell.report.chart.Chart
import upwell.report.draw.Raster

class RunFilesSpec extends Specification {
    @TempDir
    Path folder

    def 'the tables have the columns of the contract'() {
        given:
        Made slope = Made.slope()
        DeckField hermite = DeckField.ofPrediction(slope.layout(), 'hermite', 'Hermite', slope.fields()[0].upwell())
        write(run(pot: slope.withUncertainty(), crests: new Made(slope.basis(), [hermite], Optional.empty()),
                bare: small(9)))

        expect:
        text('summary.csv').readLines() == [
            'analysis,return_period,upwell,point,x,y,margin',
            'pot,100,17.5000,537,40.0000,40.0000,0.0000',
            'pot,10000,21.8750,537,40.0000,40.0000,-4.3750',
            'crests/hermite,,17.5000,537,40.0000,40.0000,0.0000',
            'bare,100,9.0000,1,0.0000,0.0000,',
            'bare,10000,11.2500,1,0.0000,0.0000,',
        ]
        text('pot/points.csv').startsWith('point,x,y,under_deck,upwell_100y,upwell_10000y,margin_100y,margin_10000y,' +
                'upwell_100y_lower,upwell_100y_upper,upwell_10000y_lower,upwell_10000y_upper,' +
                'scale,impact_probability\n1,-48.0000,-48.0000,false,12.0000,15.0000,5.5000,2.5000,' +
                '11.5200,12.7200,14.4000,15.9000,12,2.15443e-6\n')
    }

    def 'results.json holds the inputs by relative path, the settings and every point'() {
        given:
        write(MadeRun.amend(run(pot: reading(Made.slope(), folder.resolve('data/waves.csv'))),
                scripts: [new Run.Script(folder.resolve('s.groovy'), 'a\r\n')], parameters: [draught: '23']))
        Map json = new ObjectMapper().readValue(text('results.json'), Map)

        expect: 'the script has the hash that sha256sum gives for "a" and LF'
        json.formatVersion == 1
        json.scripts == [[path: 's.groovy', sha256: '87428fc522803d31065e7bce3cf03fe475096631e5e07bbd7a0fde60c4cf25c7']]
        json.parameters == [draught: '23']
        json.warnings == ['The record is short.']
        with(json.analyses[0]) {
            inputs == [[path: 'data/waves.csv', sha256: 'abc']]
            settings == ['analysis.threshold': '7']
            figures == [storms: 212]
            fields[1].governing == [point: 537, x: 40, y: 40, upwell: 21.875, airgap: 17.5, margin: -4.375]
            fields[0].upwell.size() == 589
        }
        !text('report.html').contains(folder.toString())
    }

    @Requires({ Raster.open().present })
    def 'the same run gives the same bytes in another folder and locale'() {
        given:
        Locale before = Locale.default
        Run run = run(POT: Made.slope())
        RunFiles.write(run, Exhibits.of(run), folder.resolve('a'))

        when:
        Locale.default = Locale.forLanguageTag('tr-TR-u-nu-arab')
        RunFiles.warmUp()
        RunFiles.write(run, Exhibits.of(run), folder.resolve('b'))

        then:
        contents(folder.resolve('a')).containsKey('POT/deck-100y.png')
        contents(folder.resolve('a')) == contents(folder.resolve('b'))

        cleanup:
        Locale.default = before
    }

    def 'without fonts all but the PNGs are written, with a warning'() {
        when:
        def written = write(run(pot: small(9)))

        then:
        written.files() == ['pot/deck-10000y.svg', 'pot/deck-100y.svg', 'pot/elevation.svg',
                            'pot/points.csv', 'report.html', 'results.json',
                            'summary.csv', 'tables.xlsx']
        written.notices()*.text().any { it.contains('PNG') && it.contains('font') }
    }

    def 'no name leads out of the folder or onto another'() {
        given:
        List<String> names = ['../up', '.._up', '..', folder.resolve('absolute').toString(), 'C:\\x',
                'Pot', 'pot', 'NUL', 'com1.x', 'summary.csv', '.upwell', '', 'a.',
                'x' * 300, 'x' * 301, 'a\u0000\n', 'a/b', 'a_b']
        Table table = Table.builder('t').text('a', 'a').row('b').build()
        Run run = MadeRun.amend(run(names.collectEntries { [(it): small(9)] }),
                extras: ['summary', '../x', 'SUMMARY'].collect { Exhibit.table(it, '') { table } })

        when:
        def written = write(run)
        List<String> folders = written.files().findAll { it.endsWith('/points.csv') }*.minus('/points.csv')

        then:
        folder.toFile().list() as List == ['out']
        folders*.toLowerCase().toSet().size() == names.size()
        folders.containsAll(['Pot', 'pot-2', 'a_b', 'a_b-2', '_NUL', '_com1.x', 'summary.csv-2', '_upwell'])
        written.files().findAll { !it.contains('/') } ==
                ['SUMMARY-3.csv', '_._x.csv', 'report.html', 'results.json', 'summary-2.csv', 'summary.csv',
                 'tables.xlsx']

        when: 'the next run knows them all as its own'
        write(this.run(last: small(9)))

        then:
        out.toFile().list().sort() as List ==
                ['.upwell', 'last', 'report.html', 'results.json', 'summary.csv', 'tables.xlsx']
    }

    def "stale results go, and a user's files stay"() {
        given:
        put('report.html', 'my own page')
        write(run(old: small(9), edited: small(9), kept: small(9)))
        put('notes.txt', 'mine')
        put('old/sketch.svg', 'mine')
        put('edited/points.csv', 'my sums')
        put('kept/points.csv', text('kept/points.csv').replace('\n', '\r\n'))

        when:
        def written = write(run(kept: small(10)))

        then:
        contents(out).keySet() - written.files() ==
                ['notes.txt', 'old/sketch.svg', 'edited/points.csv', 'report.html.bak'] as Set
        text('report.html.bak') == 'my own page'
        written.notices()*.text().any { it.startsWith('edited/points.csv is from an earlier run') }
    }

    def 'an edited manifest cannot reach outside the folder'() {
        given:
        put('../precious.txt', 'x')
        put('.upwell/files', ['../precious.txt', folder.resolve('precious.txt')]
                .collect { "${Manifest.checksum('x'.bytes)} $it\n" }.join())

        when:
        write(run(pot: small(9)))

        then:
        text('../precious.txt') == 'x'
    }

    def '#obstacle is refused, and the earlier results stay'() {
        given:
        write(run(first: small(9)))
        put(file, 'mine')
        def before = contents(out)

        when:
        write(run(pot: reading(small(10), out.resolve('pot/points.csv'))))

        then:
        UpwellException refusal = thrown()
        refusal.message.contains(message)
        contents(out) == before

        where:
        obstacle                   | file                     | message
        'a file in place of a folder' | 'pot'                 | 'a file or link stands'
        'a folder in place of a file' | 'pot/deck-100y.svg/x' | 'a folder stands'
        'replacing an input'       | 'pot/points.csv'         | 'the study reads this file'
    }

    @Requires({ !os.windows })
    def 'a link in place of a folder is not followed'() {
        given:
        Files.createDirectories(out)
        Files.createSymbolicLink(out.resolve('pot'), Files.createDirectory(folder.resolve('elsewhere')))

        when:
        write(run(pot: small(9)))

        then:
        thrown(UpwellException)
        contents(folder.resolve('elsewhere')).isEmpty()
    }

    def 'a figure that fails leaves the earlier results and no working files'() {
        given:
        write(run(pot: small(9)))
        def before = contents(out)

        when:
        write(MadeRun.amend(run(pot: small(10)),
                extras: [Exhibit.figure('f', '', '') { throw new IllegalStateException('defect') }]))

        then:
        thrown(IllegalStateException)
        contents(out) == before
        out.resolve('.upwell').toFile().list().sort() as List == ['files', 'lock']
    }

    def 'a full disk or a kill at any rename mixes no runs and loses nothing'() {
        given:
        write(run(pot: small(9), gone: small(9)))
        def before = contents(out)
        Run next = run(pot: small(10), added: small(10))
        int renames = 0

        when: 'each rename in turn fails, and a copy made just then stands for a kill'
        List<Path> kills = []
        while (kills.size() == renames) {
            int count = 0
            OutputTransaction failing = new OutputTransaction(out, { Path from, Path to ->
                if (count++ == renames) {
                    kills << copy(out, folder.resolve("killed-$renames"))
                    throw new IOException('No space left on device')
                }
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE)
            })
            try {
                new RunFiles(next, Exhibits.of(next)).write(out, failing) { Optional.empty() }
            } catch (UpwellException e) {
                assert e.message.contains('No space left on device')
                assert contents(out) == before
            }
            renames++
        }
        def after = contents(out)

        then:
        kills.size() == 25
        kills.collect { contents(it) }.every { seen ->
            seen.containsKey('summary.csv') ? seen in [before, after]
                    : [before, after].any { whole -> seen.every { whole[it.key] == it.value } }
        }
        kills.each { new OutputTransaction(it).settle() }.every { contents(it) == before }
    }

    def 'two runs do not write into one folder at once'() {
        given:
        OutputFolder busy = OutputFolder.open(out, new OutputTransaction(out))

        when:
        write(run(pot: small(9)))

        then:
        UpwellException refusal = thrown()
        refusal.message.contains('another run')

        cleanup:
        busy.close()
    }

    def 'a plot of the transfer functions goes in a chapter of its own, after the results'() {
        given:
        Exhibit heave = Exhibit.figure('heave', 'Heave', '') { new Chart(Axis.linear('T'), Axis.linear('m/m')) }

        when:
        write(MadeRun.amend(run(pot: small(9)), extras: [heave.aboutTransferFunctions()]))

        then:
        text('report.html') =~ /(?s)4 Results<.*Figure 1\..*<h2>5 Transfer functions<.*Figure \d\. Heave.*6 References/
        text('report.html').count('Heave.</b>') == 1
    }

    def 'a result is exported to #file'() {
        when:
        Export.write(run(pot: Made.slope()), out.resolve(file))

        then:
        text(file).contains(expected)
        out.toFile().list() as List == [file]

        where:
        file     | expected
        'a.CSV'  | 'point,x,y,under_deck'
        'a.svg'  | '>100-year upwell</text>'
        'a.html' | 'The 10,000-year upwell reaches the deck.'
        'a.json' | '"formatVersion": 1'
        'a.md'   | '| pot | 100-year | 17.50 | 537 |'
        'a.txt'  | 'warning: The record is short.'
    }

    def 'an export with a wrong ending names the right ones'() {
        when:
        Export.write(Exhibits.figure(Made.slope(), 'deck-100y'), out.resolve('map.pdf'))

        then:
        UpwellException refusal = thrown()
        refusal.message.endsWith('must end in .svg or .png')
    }

    private Path getOut() { folder.resolve('out') }

    private Run run(Map results) { Run.of('study', folder, results) }

    private RunFiles.Written write(Run run) {
        new RunFiles(run, Exhibits.of(run)).write(out, new OutputTransaction(out)) { Optional.empty() }
    }

    private String text(String name) { Files.readString(out.resolve(name)) }

    private void put(String name, String text) {
        Files.createDirectories(out)
        Files.createDirectories(out.resolve(name).normalize().parent)
        Files.writeString(out.resolve(name), text)
    }

    private static Made small(double upwell) { Made.of(new Platform().withFixed(true)) { x, y -> upwell } }

    private static Made reading(Made result, Path input) {
        Basis basis = result.basis()
        result.with(new Basis('pot', basis.settings(), basis.statements(), basis.notices(),
                [new InputFile(input, 'abc')], PlatformUse.NONE))
    }

    /** The files that a user sees, each with a digest. */
    private static Map<String, String> contents(Path root) {
        Files.walk(root).withCloseable { it.toList() }
                .findAll { Files.isRegularFile(it) && !root.relativize(it).startsWith('.upwell') }
                .collectEntries { [(root.relativize(it).join('/')): Files.readAllBytes(it).md5()] }
    }

    private static Path copy(Path from, Path to) {
        Files.walk(from).withCloseable { it.toList() }.findAll { it.fileName.toString() != 'lock' }
                .each { Files.copy(it, to.resolve(from.relativize(it))) }
        to
    }
}
