package upwell.hydro.cases

import java.nio.file.Files
import java.nio.file.Path
import org.apache.commons.math3.complex.Complex
import spock.lang.Specification
import spock.lang.TempDir
import upwell.Physics
import upwell.cli.Main

/** What must hold of any hull, checked on the written files of one without symmetry. */
class SelfChecksSpec extends Specification {
    static final String HULL = 'hull columns(diameter: [16, 10], at: [[-8, 3], [14, -9]], draught: 9, fineness: %s)'

    @TempDir Path folder

    def 'in water #depth m deep, loads are reciprocal and the damping carries off the energy that the forces imply'() {
        given:
        Solved solved = new Solved(folder, """site { ${depth.infinite ? '' : "depth $depth"} }
            platform { ${HULL.formatted(0.7)}
                diffraction periods: [5, 8], headings: (0..345).step(15), points: [[0, 30]] }""")
        def transposed = { List<Reading> matrix ->
            matrix.collect { new Reading(it.period(), 0, "${it.index()}".reverse().toInteger(), it.value()) }
        }

        and: 'B = k / (8π ρ g cg) ∫ |X|² dβ, in the scaling of the files'
        def implied = solved.forces().groupBy { [it.period(), it.index()] }.collect { key, forces ->
            double omega = 2 * Math.PI / key[0]
            double k = Physics.waveNumber(omega, depth)
            double groupVelocity = omega / k / 2 * (1 + (depth.infinite ? 0 : 2 * k * depth / Math.sinh(2 * k * depth)))
            double meanSquare = forces.sum { it.value().abs()**2 } / forces.size()
            new Reading(key[0], 0, 11 * key[1], new Complex(k * 9.81 * meanSquare / (4 * groupVelocity * omega)))
        }

        expect:
        implied.size() == 12
        [Agreement.ofMatrix('Added mass', 2, transposed(solved.addedMass()), solved.addedMass()),
         Agreement.ofMatrix('Damping', 2, transposed(solved.damping()), solved.damping()),
         Agreement.ofMatrix('Energy', 3, implied, solved.damping())].findAll { !it.holds() } == []

        where:
        depth << [Double.POSITIVE_INFINITY, 14d]
    }

    def 'the mesh that is written, with its lid, gives the same waves when it is read'() {
        given:
        String study = 'platform { %s; fixed; diffraction periods: [3, 8], headings: [30], points: [[0, 30], [3, -5]] }'
        Solved first = new Solved(folder, study.formatted(HULL.formatted(0.4)))
        String mesh = Solved.quoted(first.out.resolve('hull.gdf'))
        Solved second = new Solved(folder, study.formatted("hull mesh($mesh)"))

        expect:
        second.printed.contains('serve as the lid')
        Agreement.ofElevations('Elevation', 0.01, first.elevations(), second.elevations()).holds()
    }

    def 'one thread and three write the same bytes'() {
        given:
        Path study = Files.writeString(folder.resolve('study.groovy'), """site { depth 30 }
            platform { ${HULL.formatted(0.25)}; mass cog: [-1.82, -0.371, -7], gyration: [7, 10, 12]
                diffraction points: [[0, 30], [3, -5]] }""")

        when:
        def (one, three) = [1, 3].collect { threads ->
            Path out = folder.resolve("out$threads")
            def solve = new ProcessBuilder(ProcessHandle.current().info().command().get(),
                    "-XX:ActiveProcessorCount=$threads".toString(), '-cp', System.getProperty('java.class.path'),
                    Main.name, 'solve', study.toString(), '--out', out.toString()).redirectErrorStream(true)
            solve.environment().put('UPWELL_CACHE', '')
            Process process = solve.start()
            String printed = process.inputStream.text
            assert process.waitFor() == 0: printed
            out.toFile().listFiles().findAll { it.file }.collectEntries { [it.name, it.bytes.sha256()] }
        }

        then:
        one.size() == 9
        one == three
    }
}
