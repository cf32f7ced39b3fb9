package upwell.cli

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir
import upwell.Progress
import upwell.dsl.StudyFile
import upwell.hydro.cases.Reading
import upwell.report.Run

class SolveCommandSpec extends Specification {
    static final String BUOY = 'hull columns(diameter: 20, draught: 10, fineness: 0.25)'
    static final String MASS = 'mass cog: [0, 0, -6], gyration: [6, 6, 7]'
    static final String DAMPING = 'damping critical: [heave: 0.1, roll: 0.1, pitch: 0.1]'
    static final String FEW = 'diffraction periods: [12, 6], headings: [-90, 45], points: [[12, 0], [0, 15]]'
    static final String LIGHT = 'mass 2e6, cog: [0, 0, -6], gyration: [6, 6, 7]'
    static final List<String> ALWAYS = ['3', 'cfg', 'gdf', 'pot']

    @TempDir Path folder
    Desk desk

    def setup() { desk = new Desk(folder) }

    def 'a #kind hull gets the files #endings'() {
        when:
        solve("site { depth 40 }; platform { $platform; $FEW }")

        then:
        desk.status == 0
        files() == (endings + ALWAYS).collect { "hull.$it".toString() }.sort()
        desk.err.contains('has no mass') == (kind == 'massless')

        where:
        kind       | platform                                     || endings
        'floating' | "$BUOY; $MASS"                               || ['1', '4', '6p', 'fpt', 'hst']
        'fixed'    | "$BUOY; fixed"                               || ['1', '6p', 'fpt', 'hst']
        'standing' | 'hull columns(diameter: 20, fineness: 0.25)' || ['6p', 'fpt']
        'massless' | BUOY                                         || ['1', 'hst']
    }

    def 'the files hold exactly what was asked for, in its order, and the summary describes the hull'() {
        when:
        solve("platform { $BUOY; $MASS; $FEW }")
        def restoring = Reading.rows(folder.resolve('out/hull.hst'), 3).collectEntries { [10 * it[0] + it[1], it[2]] }

        then:
        Reading.responses(folder.resolve('out/hull.6p')).collect { [it.period(), it.heading(), it.index()] } ==
                [[1, 2], [-90d, 45d], [12d, 6d]].combinations()*.reverse()
        desk.read('out/hull.fpt') == '''\
            |     1  1.200000E+01  0.000000E+00  0.000000E+00
            |     2  0.000000E+00  1.500000E+01  0.000000E+00
            |'''.stripMargin()

        and: 'the waterplane is π r², and the stiffness in pitch is the volume times GM = r²/4d - d/2 + 6 m'
        Math.abs(restoring[33d] / (100 * Math.PI) - 1) < 1e-6
        Math.abs(restoring[55d] / (1000 * Math.PI * 3.5) - 1) < 0.005
        ['volume 3141.6 m³', 'GM 3.5', 'Natural periods: heave 7.', 'mesh error'].every { desk.out.contains(it) }
    }

    def 'rao reads the files of a #kind hull to the same upwell, with no warning of its own'() {
        given:
        String frame = """site { hindcast 'data/record.csv'; $site }
            platform { %s; heading 200; $both }
            analysis pot(threshold: 7)"""
        solve(frame.formatted("$platform; diffraction points: [[14, 1], [-3, 15], [-16, -9]]"))
        desk.write('files.groovy', frame.formatted("rao 'out'"))

        when:
        def (direct, read) = ['study.groovy', 'files.groovy'].collect { evaluate(it).results().pot }
        def upwell = [direct, read].collect { it.field(100).upwell() }
        def extra = (read.basis().notices() - direct.basis().notices())*.text()

        then:
        upwell[0].length == 3
        upwell.transpose().every { one, other -> Math.abs(one - other) < 1e-4 }
        extra == (both ? ['The files hold no motions, so they serve only a platform that is fixed.'] : [])

        where:
        kind          | site        | both    | platform
        'floating'    | ''          | ''      | "$BUOY; $MASS; $DAMPING"
        'floating'    | 'depth 25'  | ''      | "$BUOY; $MASS; $DAMPING"
        'tension-leg' | 'depth 200' | ''      | "$BUOY; $LIGHT; tendons at: [[7, 7], [-7, 7], [-7, -7], [7, -7]]"
        'sprung'      | ''          | ''      | "$BUOY; $LIGHT; springs heave: 1e9, roll: 1e11, pitch: 1e11"
        'fixed'       | ''          | 'fixed' | BUOY
        'standing'    | 'depth 25'  | 'fixed' | 'hull columns(diameter: 20, fineness: 0.25)'
    }

    def 'the periods of a model are read as periods, and an option that contradicts the files is still checked'() {
        given:
        solve('''platform { hull columns(diameter: 0.4, draught: 0.2, fineness: 0.25)
            mass cog: [0, 0, -0.12], gyration: [0.12, 0.12, 0.14]
            diffraction periods: [0.7, 2], points: [[0.3, 0]] }''')

        expect:
        desk.upwell('inspect', 'out').out.contains('from 0.7 s to 2 s')
        desk.out.contains('not needed')
        !desk.upwell('inspect', 'out', '--set', 'ulen=10').out.contains('not needed')
    }

    def 'the record is not read, no analysis runs, and the study ends where it needs one'() {
        when:
        solve("""parameters draught: 10
            site { hindcast 'absent.csv'; depth 40 }
            platform { hull columns(diameter: 20, draught: draught, fineness: 0.25); fixed; $FEW }
            r = analysis pot(threshold: 7)
            require r, margin: 100
            platform('later') { rao 'out' }
            println r.upwell(100)
            platform { hull columns(diameter: 20, draught: 1) }""", '--set', 'draught=15')

        then:
        desk.status == 0
        ['draught 15 m', '40 m of water', 'as far as study.groovy:7'].every { desk.out.contains(it) }
    }

    def 'of named blocks, #arguments gives "#said"'() {
        when:
        solve("""site('north') { depth 40 }; site('south') { depth $south }
            platform('deep') { $BUOY; fixed; $FEW }
            platform('$second', like: 'deep') { hull columns(diameter: 20, draught: 5, fineness: 0.25) }""",
                *arguments)

        then:
        desk.status == status
        (desk.out + desk.err).contains(said)

        where:
        south | second  | arguments                                 || status | said
        40    | 'light' | []                                        || 2      | 'Pick one with --platform'
        40    | 'light' | ['--platform', 'light']                   || 0      | 'draught 5 m'
        40    | 'light' | ['--platform', 'lite']                    || 2      | "no platform named 'lite'"
        40    | 'deep'  | []                                        || 0      | '40 m of water'
        70    | 'deep'  | []                                        || 2      | 'Pick one with --site'
        70    | 'light' | ['--platform', 'deep', '--site', 'south'] || 0      | '70 m of water'
    }

    def 'a study without a hull is refused'() {
        expect:
        desk.upwell('solve', 'study.groovy').status == 2
        desk.err.contains('study.groovy: the study has no hull to solve')
        !Files.exists(folder.resolve('out'))
    }

    def 'a failure leaves the earlier files whole, and a success leaves no motions that are not its own'() {
        given:
        solve("platform { $BUOY; $MASS; $FEW }")
        def before = files().collect { desk.read("out/$it") }

        when: 'a point lies inside the hull'
        solve("platform { $BUOY; $MASS; diffraction points: [[1, 1]] }")

        then:
        desk.status == 2
        files().collect { desk.read("out/$it") } == before

        when:
        desk.write('out/hull.4.gz', 'from elsewhere')
        solve("platform { $BUOY; fixed; $FEW }")

        then:
        files().findAll { it.startsWith('hull.4') } == ['hull.4.gz.bak']
        desk.err.contains('kept as hull.4.gz.bak')
    }

    def 'a run and a solve share a folder'() {
        when:
        desk.upwell('run', 'study.groovy', '--out', 'out')
        solve("platform { $BUOY; fixed; $FEW }")

        then:
        files().containsAll(['summary.csv', 'hull.6p'])
    }

    private void solve(String study, String... more) {
        desk.write('study.groovy', study)
        desk.upwell('solve', 'study.groovy', '--out', 'out', *more)
    }

    private List<String> files() { folder.resolve('out').toFile().list().findAll { !it.startsWith('.') }.sort() }

    private Run evaluate(String study) {
        def silent = new PrintWriter(new StringWriter())
        StudyFile.evaluate(folder.resolve(study), [:], silent, silent, Progress.NONE)
    }
}
