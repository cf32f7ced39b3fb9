package upwell.dsl.words

import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir
import upwell.Shared
import upwell.cli.Console
import upwell.cli.Main
import upwell.dsl.Desk
import upwell.hydro.Hull
import upwell.hydro.body.Equilibrium
import upwell.hydro.mesh.Prisms

import java.nio.file.Path

import static upwell.dsl.words.BoxStudy.FRAME
import static upwell.dsl.words.BoxStudy.MASS
import static upwell.dsl.words.BoxStudy.RAO
import static upwell.dsl.words.BoxStudy.SEA

/** Meshes, masses and points from files, on the box of {@link BoxStudy}. */
class HullFilesInStudySpec extends Specification {
    static final String VOLTURNUS = 'volturnus/IEA-15-240-RWT'

    @TempDir Path folder
    Desk desk

    def setup() {
        desk = new Desk(folder)
        desk.write('box.gdf', gdf(40))
        desk.write('box.frc', frc(1025))
        desk.write('box.fpt', 'points\n7 25 0 0\n9 0 20 0\n')
    }

    static String gdf(double length) {
        def panels = Prisms.box(length, 30, -10, 0, 10)
        "box\n1 9.81\n0 0\n${panels.size()}\n" + panels*.corners().flatten().collect { "$it.x $it.y $it.z\n" }.join('')
    }

    /** The mass of MASS in water of this density, with a damper in roll and a spring in pitch. */
    static String frc(double rho) {
        double m = 12_000 * rho
        def matrix = { Map<Integer, Number> cells ->
            '1\n' + (1..6).collect { i -> (1..6).collect { j -> cells[10 * i + j] ?: 0 }.join(' ') + '\n' }.join('')
        }
        "box\n1 1 1 1 0 0 0 0 0\n$rho\n0 0 -2\n" +
                matrix(11: m, 22: m, 33: m, 44: 104 * m, 55: 148 * m, 66: 144 * m,
                        15: -2 * m, 51: -2 * m, 24: 2 * m, 42: 2 * m) +
                matrix(44: 1e5 * rho) + matrix(55: 4e5 * rho) + '0\n0\n'
    }

    def 'a mass file with RHO #rho gives what the same mass, damping and springs give in words'() {
        given:
        desk.write('box.frc', frc(rho))
        desk.type("${FRAME}platform { $MASS; damping roll: 1025e5; springs pitch: 4100e5 }")
        double stated = desk.type(SEA).upwell()

        when:
        def read = desk.type("platform { mass 'box.frc'; damping(); springs() }; $SEA")

        then:
        Math.abs(read.upwell() - stated) < 1e-6
        read.result.basis().notices().any { it.text().contains('RHO = 1000') } == (rho == 1000)

        where:
        rho << [1025, 1000]
    }

    def 'the three files are inputs, and each is read again when it changes'() {
        given:
        def first = desk.type("""platform { hull mesh('box.gdf'); mass 'box.frc'; heading 0
                diffraction periods: 9, points: 'box.fpt' }; $SEA""")

        expect:
        first.result.basis().inputs()*.path()*.fileName*.toString().sort() == ['box.fpt', 'box.frc', 'box.gdf']
        first.layout().points()*.number() == [7, 9]

        when:
        desk.write(name, text)

        then:
        desk.type(SEA).upwell() != first.upwell()

        where:
        name      | text
        'box.gdf' | gdf(39.5)
        'box.frc' | frc(1025).replace('4.1E+8', '0').replace('4.1E8', '0')
        'box.fpt' | 'points\n7 35.0 0 0\n9 0 30 0\n'
    }

    def 'rao replaces a hull with its files'() {
        expect:
        desk.type("""platform { hull mesh('box.gdf'); mass 'box.frc'; diffraction points: 'box.fpt'; heading 0 }
                platform { $RAO }; $SEA""").layout().points().size() == 612
    }

    def 'a session that is saved in another folder keeps its files and its numbers'() {
        given:
        String typed = """kg = 12.3e6; x = 25
                platform { hull mesh('box.gdf'); mass kg, cog: [0, 0, -2], gyration: [10, 12, 12]; heading 0 }
                platform { diffraction periods: 9, points: [[x, 0]] }; $SEA
                platform { mass 'box.frc'; diffraction periods: 9, points: 'box.fpt' }; $SEA
                hydrostatics
                save 'sub/saved.groovy'
                """
        desk.write('sub/other.txt', '')

        expect:
        Main.run(['repl'], Console.of(new ByteArrayInputStream(typed.bytes), desk.out, desk.err, folder)) == 0
        desk.out.toString() =~ /gm_roll_m +4.5\n/
        desk.out.toString().contains('it gives the same results')
    }

    @Requires({ Shared.present() })
    def '#mesh with #mass has the restoring matrix that WAMIT gives, and floats if it has a mass'() {
        given:
        Path file = Shared.path("data/hulls/${mesh}.gdf")
        boolean hasMass = mass in ['semisub.frc', 'IEA-15-240-RWT_2nd.frc']
        def study = desk.study("platform { hull mesh('$file'); mass '${file.resolveSibling(mass)}' }")
        Hull hull = Hull.of(study.platform()).get()
        def body = hull.wetted(Double.POSITIVE_INFINITY).body(hull.body()).get()
        double[][] c = body.hydrostatics().stiffness(body.kg(), body.cog())

        expect: 'the weight is the term, in kg m, that the .hst file leaves out'
        (2..4).every { Math.abs((c[it][it] / 9.81 - (it > 2 ? weight : 0)) / 1025 / wamit[it - 2] - 1) < tolerance }
        body.hasInertia() == hasMass
        !hasMass || Equilibrium.require(body).every { it.level().name() == 'NOTE' }

        where: 'C33, C44 and C55 over ρg are from the .hst files, of which the last is of curved panels'
        mesh                    | mass                     | wamit                        | weight | tolerance
        'wecsim-cylinder/cyl'   | 'cyl.frc'                | [0.383749, -0.064492, -0.064492] | 0  | 2e-3
        VOLTURNUS               | 'IEA-15-240-RWT.frc'     | [443.0486, 218240.5, 218216.6] | 0    | 2e-3
        VOLTURNUS               | 'IEA-15-240-RWT_2nd.frc' | [443.0486, 218240.5, 218216.6] | 2.01e7 * 2.32 | 2e-3
        'mss-semisub/semisub_low' | 'semisub.frc'          | [973.1387, 280359.2, 280358.2] | 0    | 0.03
    }
}
