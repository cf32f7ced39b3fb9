package upwell.lock

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import upwell.UpwellException
import upwell.analysis.Basis
import upwell.analysis.PlatformUse
import upwell.platform.Platform
import upwell.report.Made
import upwell.report.Run

class ChangesSpec extends Specification {
    /** Written by release 0.1.0 from one run. Never regenerate them: they stand for the files that users have kept. */
    static final Path LOCK = Path.of('src/test/resources/upwell/lock/version-1.lock')
    static final Path RESULTS = LOCK.resolveSibling('version-1-results.json')

    static final Platform SEMI = Made.platform(Made.semi()).withAirGap(17.5)

    /** Highest at the two mirror points (48, ±48). */
    static final Closure<Double> SYMMETRIC = { double x, double y -> 12 + x / 20 + Math.abs(y) / 80 }

    def 'the files of format version 1 still open, and agree with each other'() {
        expect:
        new Changes(stored(LOCK), stored(RESULTS)).empty
        stored(LOCK).overrides() == [threshold: '6']
        stored(LOCK).analyses.pot.fields()*.interval()*.present == [true, true]
        PinnedRuns.lockText(stored(LOCK)) == Files.readString(LOCK)
    }

    def 'a file of version 1 holds when a later release adds #what'() {
        expect:
        [LOCK, RESULTS].every { file ->
            [LOCK, RESULTS].findAll { Files.readString(it).contains(after) }.with { laterFiles ->
                laterFiles && laterFiles.every { new Changes(stored(file), adding(it, after, added)).empty }
            }
        }

        where:
        what                 | after           | added
        'a setting, off'     | '"settings": {' | '"site.waterLevel": "none", "platform.subsidence": "0",'
        'a switch, off'      | '"settings": {' | '"analysis.smooth": "false", "site.calibration": "off",'
        'a figure'           | '"figures": {'  | '"area_reached_100y": 12.5,'
        'a warning'          | '"warnings": [' | '"The tide is left out.",'
        'a column of points' | '"columns": {'  | '"rise_velocity_100y": [1,2,3,4,5,6,7,8],'
        'its version'        | '"formatVersion": 1,' | '"upwellVersion": "9.0.0",'
    }

    def 'a later release may reword titles, warnings and assumptions'() {
        given:
        String text = Files.readString(RESULTS)
        String reworded = text.replace('100-year', '100 years').replace('The record', 'This record')
                .replace('Spectrum: ', 'Wave spectrum: ')

        expect:
        reworded != text
        new Changes(stored(LOCK), read(reworded)).empty
    }

    def 'a setting that the study adds is a change, though no result moves: #setting'() {
        given:
        def later = adding(LOCK, '"settings": {', "\"$setting\": \"$value\",")

        expect:
        !new Changes(stored(LOCK), later).empty
        new Changes(stored(LOCK), later).markdown('a', 'b').contains("Setting `$setting` added: `$value`")
        new Changes(later, stored(LOCK)).markdown('a', 'b').contains("Setting `$setting` removed")

        where:
        setting               | value
        'site.waterLevel'     | 'tide: 1.2'
        'platform.subsidence' | '1'
        'designBasis'         | 'true'
    }

    def 'a figure that is added is counted, and one that is lost is a change'() {
        given:
        def later = adding(LOCK, '"figures": {', '"area": 12.5,')

        expect:
        new Changes(stored(LOCK), later).markdown('a', 'b').contains('results. The later release gives 1 more figure.')
        !new Changes(later, stored(LOCK)).empty
    }

    def 'rounding is no change, even when it makes the mirror point govern'() {
        given:
        def before = locked(SYMMETRIC)
        def after = locked { double x, double y ->
            SYMMETRIC(x, y) + 1e-7 * Math.sin(x * y) + (x == 48 && y == 48 ? 1e-5 : 0)
        }

        expect:
        [before, after].collect { it.analyses.pot.fields()[0].point().y() } == [-48d, 48d]
        new Changes(before, after).empty
    }

    def 'a lock notices #what away from the governing point'() {
        given:
        def changes = new Changes(locked(SYMMETRIC), locked { double x, double y ->
            SYMMETRIC(x, y) + (x == 0 ? shifts.getOrDefault((int) y, 0) : 0)
        })

        expect:
        !changes.empty
        changes.markdown('a', 'b').contains('**The required air gap is unchanged**')
        changes.markdown('a', 'b').contains('values changed away from the governing point')

        where:
        what                      | shifts
        '3 mm at one point'       | [0: 0.003]
        'two changes that cancel' | [0: 0.05, 4: -0.05]
    }

    def 'a lock notices a lower deck away from the governing point'() {
        given:
        def sloping = { double dip -> SEMI.withAirGap { double x, double y -> x == 0 && y == 0 ? 17.5d - dip : 17.5d } }

        expect:
        !new Changes(locked(sloping(0), SYMMETRIC), locked(sloping(0.05), SYMMETRIC)).empty
    }

    def 'two runs name the point that changed'() {
        given:
        def after = Made.of(SEMI) { double x, double y -> SYMMETRIC(x, y) + (x == 8 && y == -4 ? 0.2 : 0) }

        expect:
        new Changes(snapshot(pot: Made.of(SEMI, SYMMETRIC)), snapshot(pot: after)).markdown('a', 'b') =~
                /pot, 100-year: 1 of 589 points changed; the upwell most at point \d+ \(8.0, -4.0\), by \+0.20 m/
    }

    def 'the verdict and the table say what a change did to the air gap'() {
        when: 'the 100-year upwell goes from 15 to 18 m, and the 10,000-year from 18.75 to 22.5 m'
        String text = new Changes(locked(SYMMETRIC), locked { double x, double y -> SYMMETRIC(x, y) + 3 })
                .markdown('a', 'b')

        then:
        text.contains('**The required air gap rises by up to 3.75 m** (pot, 10,000-year). ' +
                '**The sea now reaches the deck** (pot, 100-year).\n')
        text =~ /\| pot +\| 100-year +\| 15.00 → 18.00 \| \+3.00 +\| 2.50 → -0.50 /
        text.contains('No input or setting differs')
    }

    def 'a lower upwell does not hide a deck that was lowered by more'() {
        given:
        def after = locked(SEMI.withAirGap(16.5)) { double x, double y -> SYMMETRIC(x, y) - 0.2 }

        expect:
        new Changes(locked(SYMMETRIC), after).markdown('a', 'b').contains('**The margin falls by up to 0.80 m**')
    }

    def 'a figure that goes from #before to #after is a change: #changed'() {
        given:
        def (first, second) = [before, after].collect { value ->
            read(Files.readString(LOCK).replaceFirst(/"storms": \d+/, "\"storms\": $value"))
        }

        expect:
        new Changes(first, second).empty == !changed

        where:
        before    | after      || changed
        '1.5'     | '1.500001' || false
        '1.5'     | '1.5001'   || true
        '1e-17'   | '0'        || false
        '1e-8'    | '2e-8'     || true
        '500000'  | '500001'   || true
    }

    def "a user's text stays text"() {
        given:
        Made made = Made.of(SEMI, SYMMETRIC)
        def named = { String value ->
            def basis = new Basis('pot', new TreeMap<>([sheet: value]), [], [], [], PlatformUse.NONE)
            snapshot(['<b>|*x*\n# y': made.with(basis)])
        }

        when:
        String text = new Changes(named('plain'), read(PinnedRuns.lockText(named('`<i>"\n')))).markdown('<a>', 'b')

        then:
        text.contains('| &lt;b&gt;\\|\\*x\\* \\# y |')
        text.contains('`plain` → `` `<i>"  ``')
        text.startsWith('## Air gap: &lt;a&gt; → b\n')
    }

    def 'a damaged #file.fileName is compared or refused, never a crash'() {
        given:
        def random = new Random(1)
        String whole = Files.readString(file)
        def intact = stored(file)
        def pieces = ['', '"', '{', ']', ',', '-', '0', 'e99', 'e999', 'null', 'true', '[]', '\n']

        when:
        def outcomes = (1..1_000).collect {
            int at = random.nextInt(whole.length())
            String damaged = whole.take(at) + pieces[random.nextInt(pieces.size())] + whole.drop(at + random.nextInt(4))
            try {
                new Changes(intact, read(damaged)).markdown('a', 'b').take(2)
            } catch (UpwellException ignored) {
                'refused'
            }
        }

        then:
        outcomes.toSet() == ['##', 'refused'] as Set

        where:
        file << [LOCK, RESULTS]
    }

    private static PinnedRun stored(Path file) { read(Files.readString(file)) }

    private static PinnedRun adding(Path file, String after, String added) {
        read(Files.readString(file).replace(after, after + added))
    }

    private static PinnedRun read(String text) { PinnedRuns.ofLockOrResults(Path.of('file'), text) }

    private static PinnedRun snapshot(Map<String, Made> results) {
        PinnedRun.of(Run.of('study', Path.of(''), results), [:])
    }

    private static PinnedRun locked(Platform platform = SEMI, Closure<? extends Number> upwell) {
        read(PinnedRuns.lockText(snapshot(pot: Made.of(platform) { double x, double y -> upwell(x, y) as double })))
    }
}
