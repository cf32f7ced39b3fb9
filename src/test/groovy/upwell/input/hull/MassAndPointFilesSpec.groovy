package upwell.input.hull

import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir
import upwell.Shared
import upwell.UpwellException
import upwell.hydro.body.Mass
import upwell.hydro.body.MassSource
import upwell.hydro.mesh.Xyz
import upwell.platform.FieldPoint

import java.nio.file.Files
import java.nio.file.Path

/** The expected matrices are those of the same body stated by its centre of gravity and radii. */
class MassAndPointFilesSpec extends Specification {
    static final String START = 'A synthetic body\n1 1 1 1 0 0 0 0 0 IOPTN\n'
    static final Mass BODY = body(1, 2, -3, 4, 5, 6)

    @TempDir Path folder

    static Mass body(double x, double y, double z, double roll, double pitch, double yaw) {
        new Mass(OptionalDouble.of(2e6), new Xyz(x, y, z), new Xyz(roll, pitch, yaw))
    }

    static String rows(double[][] matrix, double factor = 1) {
        '1 FLAG\n' + matrix.collect { row -> row.collect { it * factor }.join(' ') + '\n' }.join('')
    }

    static boolean same(double[][] one, double[][] other) {
        [one.flatten(), other.flatten()].transpose().every { a, b -> Math.abs(a - b) <= 1e-6 * (1 + Math.abs(b)) }
    }

    Path write(String name, String text) { Files.writeString(folder.resolve(name), text) }

    def 'the first form has its radii about the origin, and floats over the centre of buoyancy'() {
        given: 'XPRDCT times its own modulus is the inertia of one kg'
        double[][] inertia = BODY.inertia(0)
        String radii = (3..5).collect { int row ->
            (3..5).collect { Math.copySign(Math.sqrt(Math.abs(inertia[row][it]) / 2e6), inertia[row][it]) }.join(' ')
        }.join(lineEnd)

        when:
        MassSource mass = HullFiles.mass(write('a.frc', "$START-3 VCG\n$radii XPRDCT\n0\n0\n")).over(new Xyz(1, 2, -7))

        then:
        mass.cog() == BODY.cog()
        same(mass.inertia(2e6), inertia)

        where:
        lineEnd << ['\n', ' ']
    }

    def 'the second form gives its matrices for sea water in kg, with RHO = #rho'() {
        given:
        double[][] springs = (0..5).collect { row -> (0..5).collect { 10 * row + it } } as double[][]
        double factor = rho / 1025d

        when:
        MassSource mass = HullFiles.mass(write('a.frc',
                "$START$rho\n1 2 -3\n${rows(BODY.inertia(0), factor)}0 IDAMP\n${rows(springs, factor)}0\n0\n"))

        then:
        mass.over(Xyz.ZERO).cog() == BODY.cog()
        same(mass.inertia(1), BODY.inertia(0))
        same(mass.addedDamping(), new double[6][6])
        same(mass.addedStiffness(), springs)
        mass.notices().size() == (rho == 1025 ? 0 : 1)

        where:
        rho << [1025, 1000, 1.025]
    }

    def 'a run in feet and slugs is converted'() {
        given: 'a slug is 14.5939 kg'
        double foot = 0.3048
        double[][] inFeet = body(1 / foot, 2 / foot, -3 / foot, 4 / foot, 5 / foot, 6 / foot).inertia(0)

        when:
        MassSource mass = HullFiles.mass(write('a.frc', "$START${1025 * foot**3 / 14.5939}\n" +
                "${1 / foot} ${2 / foot} ${-3 / foot}\n${rows(inFeet, 1 / 14.5939)}0\n0\n"))

        then:
        (mass.cog() - BODY.cog()).length() < 1e-9
        same(mass.inertia(1), BODY.inertia(0))
    }

    def "XBODY moves and turns the mass with the body's mesh"() {
        given:
        write('run.pot', MeshFilesSpec.pot('a.gdf', '10 0 -2 90'))

        when:
        MassSource mass = HullFiles.mass(write('run.frc', "${START}1025\n1 2 -3\n${rows(BODY.inertia(0))}0\n0\n"))

        then:
        (mass.cog() - new Xyz(8, 1, -5)).length() < 1e-9
        same(mass.inertia(1), body(8, 1, -5, 5, 4, 6).inertia(0))
        mass.files().size() == 2
    }

    def 'a .frc file with #what is refused'() {
        when:
        HullFiles.mass(write('a.frc', START + text))

        then:
        UpwellException e = thrown()
        e.message =~ message

        where:
        what             | text                                        | message
        'a short row'    | '1025\n0 0 0\n1\n1 0 0 0 0 0\n0 1 0 0 0\n'  | /a.frc:7: .*row 2 of EXMASS/
        'no end'         | '1025\n0 0 0\n0\n0\n'                       | /ends before ISTIF/
        'an odd flag'    | '1025\n0 0 0\n2\n'                          | /a.frc:5: IMASS must be 0 or 1/
        'two bodies'     | '1025\n0 0 0 1 1 1\n0\n0\n0\n'              | /a.frc:4: .*one body/
        'a list of files' | '1025\nbody.frc\n'                         | /a.frc:4: .*IALTFRC = 3/
        'no density'     | '0\n0 0 0\n0\n0\n0\n'                       | /a.frc:3: RHO/
    }

    @Requires({ Shared.present() })
    def "WAMIT's own file for the MSS semi-submersible gives what it states"() {
        when:
        MassSource mass = HullFiles.mass(Shared.path('data/hulls/mss-semisub/semisub.frc'))

        then:
        mass.cog().z() == -0.5d
        mass.inertia(1)[0][4] == -25_989_900d
        mass.addedDamping()[3][3] == 2e9d
    }

    def 'points keep their numbers, and those that are not in the water surface are counted'() {
        when:
        PointFile file = HullFiles.points(write('a.fpt', 'Header\n7 1.5 -2 0\n3 4 5 0\n4 0 0 0 0\n5 1 1 -3\n'))

        then:
        file.points() == [new FieldPoint(7, 1.5, -2), new FieldPoint(3, 4, 5)]
        file.notices()*.text()*.takeAfter(': ') == ['1 in all.', '1 in all.']
    }

    def 'points have the unit of the mesh beside them'() {
        given:
        write('a.gdf', 'Title\n1 32.2\n')

        expect:
        HullFiles.points(write('a.fpt', '1 10 0 0\n')).points()[0].x() == 3.048d
    }
}
