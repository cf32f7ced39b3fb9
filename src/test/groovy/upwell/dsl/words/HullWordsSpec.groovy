package upwell.dsl.words

import spock.lang.Specification
import spock.lang.TempDir
import upwell.Notice
import upwell.Progress
import upwell.UpwellException
import upwell.dsl.Desk
import upwell.dsl.Workspace
import upwell.hydro.SolvedHull
import upwell.report.Exhibits
import upwell.report.Run

import java.nio.file.Path
import java.util.concurrent.CancellationException

import static upwell.dsl.words.BoxStudy.BOX
import static upwell.dsl.words.BoxStudy.DAMPING
import static upwell.dsl.words.BoxStudy.FLOATING
import static upwell.dsl.words.BoxStudy.FRAME
import static upwell.dsl.words.BoxStudy.MASS
import static upwell.dsl.words.BoxStudy.RAO
import static upwell.dsl.words.BoxStudy.SEA
import static upwell.dsl.words.BoxStudy.TENDONS

class HullWordsSpec extends Specification {
    @TempDir Path folder
    Desk desk
    StringWriter err = new StringWriter()
    /** What standard error held at each step of the solution on the hull's own mesh. */
    List<String> steps = []
    Closure<?> atEachStep = { }
    Workspace workspace

    def setup() {
        desk = new Desk(folder)
        Progress progress = { String task, double fraction ->
            if (task == 'solving the hull') {
                steps << err.toString()
                atEachStep()
            }
        }
        workspace = new Workspace(folder, new PrintWriter(new StringWriter()), new PrintWriter(err), progress)
    }

    Object type(String text) { workspace.evaluate(text, 'prompt') }

    List<String> warnings() { workspace.toRun().notices(Notice.Level.WARNING) }

    def '#settings is refused before any panel solution'() {
        when:
        type("${FRAME}platform { $settings }\n$SEA")

        then:
        UpwellException refusal = thrown()
        refusal.message.contains(message)
        steps.isEmpty()

        where:
        settings                                            | message
        'airgap 10'                                         | 'the hull floats, but has no mass'
        MASS.replace('-2', '3')                             | 'negative GM of -0.5 m in roll,'
        "${MASS.replace('-2', '3')}; springs roll: 3e7"     | 'negative GM of -0.251 m in roll, springs included'
        MASS.replace('mass', 'mass 13e6,')                  | 'displaces 12,300 t, so it does not float at this'
        MASS.replace('mass', 'mass 11.07e6,')               | 'would rise about 1 m'
        MASS.replace('mass', 'mass 9e6,') + '; springs heave: 1e5' | 'does not float'
        MASS.replace('mass', 'mass 12300,')                 | 'Give the mass in kg'
        MASS.replace('[0, 0,', '[0, 0.45,')                 | 'would tilt by about 5.7°'
        "$MASS; $TENDONS"                                   | 'the tendons have no pretension'
        "$MASS; tendons at: [[0, 0], [1, 1], [2, 2]]"       | 'three or more places'
        "$MASS; damping critical: [heave: 4]"               | 'such as 0.04 for 4 %'
        "$MASS; damping critical: [haeve: 0.04]"            | "Did you mean 'heave'"
        "$MASS; damping critical: [yaw: 0.04]"              | 'no stiffness in yaw'
        "$MASS; damping heave: 0.04"                        | 'write: damping critical: [heave: 0.04]'
        "$MASS; springs surge: -1"                          | 'the spring in surge must be 0 or more'
        'mass cog: [0, 0, 1]'                               | "mass needs 'gyration:' with three numbers"
        'fixed; diffraction points: [[30, 0], [5, 5]]'      | 'point 2 (x 5.00, y 5.00) lies inside the hull'
        'fixed; diffraction points: [[20.02, 0]]'           | 'lies on the wall'
        "fixed; namedPoint 'crane', at: [1, 2]"             | "the named point 'crane' (x 1.00, y 2.00) lies inside"
        'fixed; diffraction points: [30, 0, 1]'             | 'takes a list of positions'
        'fixed; diffraction periods: [8, 8]'                | 'the period 8 is given twice'
        'fixed; deck circle(diameter: 5)'                   | 'none of the 3 field points lies under the deck'
        'fixed; crests forristall'                          | "without 'hull'"
        'fixed; undisturbedWaves'                           | 'on a grid over the deck'
        'hull columns(diameter: 8); inclination 1'          | 'a fixed platform does not tilt'
        "$BOX; $RAO"                                        | 'two ways to say one thing'
    }

    def 'a study that #lack is refused before any panel solution'() {
        given:
        desk.write('bare.csv', Desk.record(1).replaceAll(/(?m),\w+$/, ''))

        when:
        type(study)

        then:
        UpwellException refusal = thrown()
        refusal.message.contains(message)
        steps.isEmpty()

        where:
        lack                | study                                                              | message
        'has no heading'    | "platform { $BOX; fixed }; $SEA"                                   | 'no orientation'
        'has no record'     | "platform { $BOX; fixed; heading 0 }; analysis pot(threshold: 7)"  | 'hindcast'
        'has no storms'     | "$FLOATING analysis pot(threshold: 30)"                            | 'threshold'
        'has no directions' | "$FLOATING site { hindcast 'bare.csv' }; analysis scaledStorms()"  | 'direction'
        'has no hull'       | "platform { $MASS; $RAO; heading 0 }; $SEA"                        | "'mass' but no hull"
    }

    def 'springs in roll carry a negative GM'() {
        expect:
        type("${FRAME}platform { ${MASS.replace('-2', '3')}; springs roll: 2e8 }; naturalPeriods()").roll > 0
    }

    def 'only a new shape, depth or choice of diffraction needs a new panel solution'() {
        when:
        def first = type("$FLOATING $SEA")
        steps.clear()
        def turned = type('platform { heading 40 }; analysis pot(threshold: 7)')
        def lower = type("platform { ${MASS.replace('-2', '-4')}; springs surge: 1e4; damping roll: 1e8 }; $SEA")
        workspace.toRun()

        then:
        steps.isEmpty()
        SolvedHull.of(turned.study.platform()).get().is(SolvedHull.of(first.study.platform()).get())
        Math.abs(lower.upwell() - first.upwell()) > 0.1

        when:
        type("site { depth 25 }; $SEA")

        then:
        !steps.isEmpty()
    }

    def 'undamped resonances are one warning, printed before the long work, which stays in the result'() {
        when:
        type("${FRAME}platform { $MASS }; $SEA; analysis pot(threshold: 7)")
        String printed = err.toString() + workspace.warnings(workspace.toRun())

        then:
        steps[0].startsWith('warning: The hull resonates within reach of the waves')
        steps[0].contains('roll at about')
        printed.count('all but undamped') == 1
        warnings().count { it.contains('all but undamped') } == 1

        when: 'the advice is taken'
        type("platform { ${warnings().find { it.contains('undamped') }.find(/damping critical: .*/)} }")
        def damped = type(SEA).result

        then:
        !damped.basis().notices().any { it.text().contains('undamped') }
    }

    def 'a damped hull has no such warning, and states its hull and mesh error'() {
        when:
        def assumptions = type("$FLOATING $SEA").result.basis().assumptions()

        then:
        !warnings().any { it.contains('undamped') }
        assumptions.any { it.contains('displacing 12,300 t, GM 4.5 m in roll and 10.3 m in pitch') }
        assumptions.any { it.startsWith('Mesh: mesh error of up to') }
    }

    def 'Ctrl-C ends the solution, and the next try gives the whole of it'() {
        given:
        type(FLOATING)
        atEachStep = { Thread.currentThread().interrupt() }

        when:
        type(SEA)

        then:
        thrown(CancellationException)
        Thread.interrupted()

        when:
        atEachStep = { }

        then:
        type(SEA).upwell() == desk.type("$FLOATING $SEA").upwell()
    }

    def 'a tide of 2 m raises the upwell by #rise with #settings'() {
        given:
        double before = type("${FRAME}platform { $settings }; $SEA").upwell()

        expect:
        Math.abs(type("site { waterLevel tide: 2 }; $SEA").upwell() - before - rise) < 1e-9

        where:
        settings                                                       | rise
        MASS                                                           | 0
        "${MASS.replace('mass', 'mass 11.8e6,')}; springs heave: 1e5"  | 0
        "${MASS.replace('mass', 'mass 8e6,')}; springs heave: 1e10"    | 2
        "${MASS.replace('mass', 'mass 8e6,')}; $TENDONS"               | 2
        'hull columns(diameter: 8, fineness: 0.25)'                    | 2
    }

    def 'stiff springs give what tendons give, whatever the GM'() {
        given:
        String tall = "${FRAME}platform { mass 8e6, cog: [0, 0, 9], gyration: [10, 12, 12] }\n"
        double pull = 4.3e6 * 9.81 / 190
        double tied = type("$tall platform { $TENDONS }; $SEA").upwell()
        String springs = "heave: 1e13, roll: 1e16, pitch: 1e16, surge: $pull, sway: $pull, yaw: ${pull * 493}"

        expect:
        Math.abs(desk.type("$tall platform { springs $springs }; $SEA").upwell() - tied) < 1e-3
    }

    def '#settings is not passed over in silence'() {
        when:
        type("${FLOATING}platform { $settings }; $SEA")

        then:
        workspace.toRun().with { notices(Notice.Level.WARNING) + notices(Notice.Level.NOTE) }.any { it.contains(text) }

        where:
        settings                                             | text
        'fixed'                                              | "'mass' and 'damping' are not used"
        'hull columns(diameter: 8, fineness: 0.25)'          | 'The hull stands on the sea bed'
        'setDown 1'                                          | "add 'tendons'"
        "${MASS.replace('mass', 'mass 8e6,')}; $TENDONS"     | "has no 'setDown'"
        "${MASS.replace('mass', 'mass 8e6,')}; $TENDONS"     | 'damping in heave, roll and pitch are not used'
        MASS.replace('mass', 'mass 12.423e6,')               | 'would sink about 0.1 m'
        MASS.replace('[0, 0,', '[0, 0.02,')                  | 'tilt by about 0.25°'
        'undisturbedWaves; deck circle(diameter: 60)'        | 'Undisturbed waves'
        'diffraction periods: [5, 20], points: [[25, 0]]'    | 's (between 5 and 20 s) and '
    }

    def 'a later block replaces a hull by rao, and rao by a hull'() {
        when:
        def read = type("${FLOATING}platform { $RAO }; $SEA").result.basis().settings()
        def solved = type("$FLOATING $SEA").result.basis().settings()

        then:
        read.keySet().any { it.contains('.rao.') } && !read.keySet().any { it =~ /hull|mass/ }
        solved['platform.hull.draught'] == '10' && !solved.keySet().any { it.contains('.rao.') }
    }

    def 'a named point is added after the given points only where they do not cover it'() {
        when:
        def points = type("""${FLOATING}platform {
                diffraction periods: 9, points: [[25, 0], [27, 0], [25, 2], [27, 2]]
                namedPoint 'among', at: [26, 1]; namedPoint 'beyond', at: [0, 30] }; $SEA""").layout().points()

        then:
        points*.number() == [1, 2, 3, 4, 5]
        points[4].y() == 30
    }

    def '#method works on a hull, and the report has its transfer functions'() {
        when:
        Run run = desk.evaluate("${FLOATING}platform { airgap 12 }\nanalysis $method")

        then:
        run.results().values()[0].basis().assumptions().any { it.startsWith('Mesh: ') }
        run.extras()*.stem().contains('rao-heave')

        where:
        method << ['scaledStorms()', 'allSeaStates()', 'contour()', 'nonlinearCrests(hs: 8, tp: 11)',
                   'operatingLimit(tp: [9])', 'pointSpectra(hs: 8, tp: 11)', 'simulation(hs: 8, tp: 11, hours: 0.5)']
    }

    def 'a sweep of draught keeps a case that capsizes, and gives the position of each governing point'() {
        when:
        def sweep = type("""${FLOATING}platform { airgap 12 }
                sweep(draught: [8, 10, 20]) { d ->
                    platform { hull columns(length: 40, width: 30, draught: d, fineness: 0.25) }
                    pot(threshold: 7)
                }""")
        def table = Exhibits.table(sweep.result, 'sweep').table().get()

        then:
        table.column('failure') == [null, null,
                'the hull has a negative GM of -4.25 m in roll, and would capsize']
        table.column('x_100y')[0] in [25d, 0d, -25d]
        sweep.result.basis().settings()['platform.hull.draught'] == '8 | 10'
        sweep.result.basis().assumptions().any { it.startsWith('Mesh: at most, with draught') }
        warnings().any { it.startsWith('The draught varies, but airgap does not') }

        and: 'the report shows the mesh and particulars of the first case, and no motions for all of them'
        workspace.toRun().extras()*.stem() == ['hull', 'hull']
    }

    def 'a lock names the one setting of #change that differs'() {
        given:
        desk.write('study.groovy', "$FLOATING $SEA")
        desk.upwell('lock', 'study.groovy')
        assert desk.upwell('check', 'study.groovy') == 0
        desk.write('study.groovy', "${FLOATING}platform { $change }; $SEA")

        expect:
        desk.upwell('check', 'study.groovy') == 1
        desk.out.toString().findAll(/platform\.[\w.]+/).toSet() == [name].toSet()

        where:
        change                                        | name
        BOX.replace('40', '41')                       | 'platform.hull.length'
        MASS.replace('-2', '-3')                      | 'platform.mass.cog'
        DAMPING.replace('roll: 0.05', 'roll: 0.06')   | 'platform.damping.critical.roll'
        'springs sway: 1e5'                           | 'platform.springs.sway'
    }

    def 'the prompt gives the hydrostatics without solving, and the natural periods'() {
        when:
        def water = type("$FLOATING hydrostatics()")

        then:
        Math.abs(water.gm_roll_m - 4.5) < 1e-9
        steps.isEmpty()
        type('naturalPeriods()').keySet().toList() == ['heave', 'roll', 'pitch']
    }

    def 'a study may keep #name for a variable, a function or a closure of its own'() {
        expect:
        ["$name = 7; t = $name", "def $name = 8; t = $name -1", "def $name(x) { x + 1 }\nt = $name 6",
         "$name = { x -> x + 1 }; t = $name(6)", "def $name() { 7 }\nplatform { airgap $name() }; t = $name()"].every {
            desk.evaluate("${Desk.FRAME}$it\nanalysis pot(threshold: t)").results().pot.basis()
                    .settings()['analysis.threshold'] == '7'
        }

        where:
        name << ['hull', 'mass', 'mesh', 'damping', 'springs', 'columns', 'diffraction', 'tendons', 'hydrostatics']
    }

    def 'a variable may be handed to the word of its name'() {
        expect:
        type("""def hull = columns(length: 40, width: 30, draught: 10); mass = 12e6
                platform { hull hull; mass mass, cog: [0, 0, -2], gyration: [10, 12, 12] }
                hydrostatics().mass_kg""") == 12e6d
    }
}
