package upwell.hydro

import org.apache.commons.math3.complex.Complex
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir
import upwell.Physics
import upwell.Provenance
import upwell.dsl.Desk
import upwell.hydro.body.Mode
import upwell.platform.TransferFunctions

import java.nio.file.Path

class SolvedHullSpec extends Specification {
    static final String BARGE = 'hull columns(length: 60, width: 30, draught: 8, fineness: 0.25)'
    static final String SPAR = '''hull columns(width: 20, draught: 50, fineness: 0.25)
            mass cog: [0, 0, -32], gyration: [30, 30, 9]; damping critical: [heave: 0.01, roll: 0.03, pitch: 0.03]'''

    @Shared @TempDir Path folder

    SolvedHull solve(String settings) {
        def study = new Desk(folder).study("platform { $settings }")
        Hull.of(study.platform()).get().solve(study.platform(), study.site().depth())
    }

    def 'in long waves a free hull follows the water, and leaves the surface undisturbed'() {
        given: 'the usual mesh, since the limit holds only to within its error'
        SolvedHull hull = solve("""${BARGE.replace('0.25', '1')}; mass cog: [0, 0, -2], gyration: [10, 16, 17]
                diffraction periods: 120, headings: 30, points: [[40, 25]]""")
        double k = hull.omegas()[0]**2 / Physics.GRAVITY
        double cos = Math.cos(Math.PI / 6), sin = 0.5
        int h = hull.headingIndex(30)

        expect: 'the orbit and slope of the wave exp(i(ωt - kx cos β - ky sin β))'
        [(Mode.SURGE): new Complex(0, -cos), (Mode.SWAY): new Complex(0, -sin), (Mode.HEAVE): Complex.ONE,
         (Mode.ROLL) : new Complex(0, -k * sin), (Mode.PITCH): new Complex(0, k * cos)].each { mode, expected ->
            assert hull.motion(mode, h, 0).subtract(expected).abs() < 0.02 * expected.abs()
        }
        hull.functions().motion(TransferFunctions.Motion.PITCH, h, 0) == hull.motion(Mode.PITCH, h, 0)
        hull.functions().elevation(h, 0, 0).subtract(new Complex(0, -k * (40 * cos + 25 * sin)).exp()).abs() < 2e-4
    }

    def 'the added frequencies give a narrow resonance its variance, and the values of a panel solution'() {
        given:
        String choices = 'headings: 0, points: [[15, 0]]'
        SolvedHull usual = solve("$SPAR; diffraction $choices")
        SolvedHull still = solve("hull columns(width: 20, draught: 50, fineness: 0.25); fixed; diffraction $choices")
        double natural = usual.naturalPeriods()[Mode.HEAVE].omega()
        List<Double> near = usual.omegas().findAll { Math.abs(it / natural - 1) < 0.2 }
        List<Double> dense = (0..<near.size() - 1).collectMany { int f ->
            (0..3).collect { near[f] + it * (near[f + 1] - near[f]) / 4 }
        } + near.last()
        SolvedHull solved = solve("$SPAR; diffraction $choices, periods: ${dense.collect { 2 * Math.PI / it }}")
        int first = usual.omegas().toList().indexOf(near[0])
        List<Double> gains = near.indices.collect { gain(usual, first + it) }
        List<Double> solvedGains = dense.indices.collect { gain(solved, it) }

        expect:
        gains.max() > 20
        near.indices.every { Math.abs(gains[it] - solvedGains[4 * it]) < 0.005 * gains.max() }
        Math.abs(integral(near, gains) / integral(dense, solvedGains) - 1) < 0.01

        and: 'they are added to those of the hull held still, and are few'
        usual.omegas().toList().containsAll(still.omegas().toList())
        usual.omegas().length - still.omegas().length < 50
    }

    def 'the headings #given are solved as #solved'() {
        expect:
        new DiffractionChoices([], given*.doubleValue(), [], Provenance.NONE).headingsToSolve() == solved as double[]

        where:
        given                          | solved
        [0, 45, 90, 135, 180]          | (0..315).step(45)
        [90, 0, 45]                    | (0..315).step(45)
        [-180, -120, -60, 0, 60, 120, 180] | (0..300).step(60)
        (10..310).step(60)             | (10..310).step(60)
        [30]                           | [30, 150, 210, 330]
    }

    def 'a hull gets a lid for #periods: #lid'() {
        expect: 'the first irregular period of this box is 5.1 s'
        solve("$BARGE; fixed; diffraction periods: $periods, points: [[40, 0]]").mesh().lid().isEmpty() != lid

        where:
        periods   | lid
        [14, 11]  | false
        [14, 9]   | true
    }

    private static double gain(SolvedHull hull, int f) {
        Complex deck = hull.motion(Mode.HEAVE, 0, f).subtract(hull.motion(Mode.PITCH, 0, f).multiply(15d))
        hull.functions().elevation(0, f, 0).subtract(deck).abs()**2
    }

    private static double integral(List<Double> x, List<Double> y) {
        (1..<x.size()).sum { (x[it] - x[it - 1]) * (y[it] + y[it - 1]) / 2 }
    }
}
