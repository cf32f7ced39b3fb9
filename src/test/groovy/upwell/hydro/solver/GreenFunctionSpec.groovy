package upwell.hydro.solver

import org.apache.commons.math3.special.BesselJ
import spock.lang.Specification
import upwell.hydro.mesh.Panel
import upwell.hydro.mesh.Xyz

/** The tables are the check values of shared/design/solver.md, which come from direct quadrature. */
class GreenFunctionSpec extends Specification {
    def 'the integrals over a unit square, seen from (#x, #y, #z)'() {
        given:
        def values = new PanelIntegrals.Values()
        def corners = [[-1, -1], [1, -1], [1, 1], [-1, 1]].collect { new Xyz(it[0] / 2, it[1] / 2, 0) }
        def halves = [Panel.triangle(*corners[0, 1, 2]), Panel.triangle(*corners[0, 2, 3])].collect {
            new PanelIntegrals(it).at(x, y, z, values)
            [values.source, values.solidAngle]
        }

        when:
        new PanelIntegrals(new Panel(*corners)).at(x, y, z, values)

        then:
        Math.abs(values.source - source) < 1e-8
        Math.abs(values.solidAngle - solidAngle) < 1e-8
        Math.abs(halves*.first().sum() - source) < 1e-8
        Math.abs(halves*.last().sum() - solidAngle) < 1e-8

        where:
        x   | y   | z   || source     | solidAngle
        0   | 0   | 0   || 3.52549435 | 0
        0.3 | 0.2 | 0.5 || 1.44600831 | 1.71229839
        2   | 1   | -1  || 0.40966214 | -0.07123065
    }

    def 'a hull and its image in the surface fill #expected π as seen from #point, by Gauss’s law'() {
        given:
        def values = new PanelIntegrals.Values()

        expect:
        def sum = [Bodies.box(8, 6, 4, 1).wholeHull(), [1, -1]].combinations { panel, side ->
            new PanelIntegrals(panel).at(point[0], point[1], side * point[2], values)
            values.solidAngle
        }.sum()
        Math.abs(sum - expected * Math.PI) < 2e-3

        where:
        point           || expected
        [1, 2, -3]      || -4
        [3.99, 0, 0]    || -4
        [4, 0.5, -1.5]  || -2
        [4.01, 1, -2]   || 0
        [20, -30, -0.1] || 0
    }

    def 'the wave integral at X = #x, Y = #y'() {
        when:
        def integral = new WaveIntegral()
        integral.at(x, y, Math.exp(-y))

        then:
        Math.abs(integral.value - value) < 1e-5
        Math.abs(integral.slope - slope) < 1e-5

        where:
        x    | y    || value       | slope
        0    | 1    || -0.69717488 | 0
        0.05 | 0.02 || 2.61242134  | -13.32052658
        0.5  | 0.1  || 0.00277715  | -2.54903348
        1    | 1    || -0.92001115 | -0.29558508
        3    | 0.5  || -1.03668199 | 0.71774289
        2    | 8    || -0.14104347 | 0.00628439
        10   | 0.2  || -0.24243349 | 0.65027959
        15   | 15   || -0.04875635 | 0.00174464
        30   | 1    || 0.10224694  | 0.09868222
    }

    def 'the table and the expansion for great distances agree where they meet'() {
        given:
        def (inside, outside) = [new WaveIntegral(), new WaveIntegral()]

        expect:
        (0..80).collectMany { [[20, it / 4], [it / 4, 20]] }.every { x, y ->
            inside.at(x, y, Math.exp(-y))
            outside.at(x + 1e-9, y + 1e-9, Math.exp(-y))
            Math.abs(inside.value - outside.value) < 5e-5 && Math.abs(inside.slope - outside.slope) < 5e-5
        }
    }

    def 'the Green function at #period s in #h m of water, with source and point in either place'() {
        given:
        def source = new WaveSource(2 * Math.PI / period, h, r, Math.max(-z, -zeta))
        def heights = [z - zeta, -z - zeta, -z - zeta - 2 * h]*.doubleValue()
        def distances = heights.collect { Math.hypot(r, it) }
        double rankine = distances.sum { 1 / it }
        double rankineRadial = distances.sum { -r / it**3 }
        double rankineVertical = (0..2).sum { heights[it] / distances[it]**3 } +
                2 * source.deepWaveNumber / distances[1]

        when:
        source.at(r, zeta, z, source.decay(z + zeta))
        def exchanged = [source.byPointRe + rankineVertical, source.byPointIm]
        source.at(r, z, zeta, source.decay(z + zeta))

        then: 'the agreement that the design states for these tables'
        Bodies.complexMisfit([source.re + rankine, source.im], g) < 1e-4
        Bodies.complexMisfit([source.radialRe + rankineRadial, source.radialIm], radial) < 1e-4
        Bodies.complexMisfit([source.bySourceRe + rankineVertical, source.bySourceIm], vertical) < 1e-3
        Bodies.complexMisfit(exchanged, vertical) < 1e-3

        where:
        period | h   | r   | z   | zeta
        12     | 40  | 10  | -1  | -20
        12     | 40  | 60  | 0   | -38
        6      | 40  | 25  | -2  | -5
        20     | 175 | 70  | 0   | -21
        10     | 175 | 5   | -3  | -15
        30     | 25  | 100 | -10 | -24
        5      | 450 | 80  | -1  | -2
        __
        g                             | radial                        | vertical
        [4.680268e-2, -9.992089e-2]   | [-2.631160e-3, 5.331435e-4]   | [4.522974e-3, -1.851449e-3]
        [-4.473943e-2, -2.209056e-2]  | [-3.095171e-4, 1.632310e-3]   | [-8.253246e-5, -4.645851e-5]
        [-1.379633e-1, 5.872081e-2]   | [9.223621e-3, 1.474344e-2]    | [-1.489005e-2, 6.560653e-3]
        [1.383771e-2, -4.154805e-2]   | [-6.909312e-4, 1.747394e-4]   | [2.515109e-4, -4.065978e-4]
        [8.409235e-2, -1.213009e-1]   | [-3.887889e-3, 4.936215e-4]   | [1.066912e-2, -4.881499e-3]
        [-3.944644e-2, -7.243455e-2]  | [-8.487705e-4, 8.998662e-4]   | [-7.324724e-6, -1.345211e-5]
        [6.457950e-2, -1.227855e-1]   | [-2.018527e-2, -9.623854e-3]  | [1.040206e-2, -1.976504e-2]
    }

    def 'the imaginary part is the closed form of John (1950), from shallow water to deep'() {
        given:
        def random = new Random(5)

        expect:
        (1..60).each {
            double h = 30
            double k = Math.pow(10, -1.5 + 3.3 * random.nextDouble()) / h
            double deep = k * Math.tanh(k * h)
            def (r, z, zeta) = [150, -h, -h].collect { it * random.nextDouble()**2 }
            def source = new WaveSource(Math.sqrt(9.81 * deep), h, 150, h)
            source.at(r, z, zeta, source.decay(z + zeta))
            double factor = -2 * Math.PI * k * k / (k * k * h + deep * Math.cosh(k * h)**2)
            double exact = factor * Math.cosh(k * (z + h)) * Math.cosh(k * (zeta + h)) * BesselJ.value(0, k * r)
            assert Math.abs(source.im - exact) < 2e-4 * Math.abs(factor) * Math.cosh(k * h)**2
        }
    }

    def 'the Bessel functions agree with Commons Math and with their Wronskian'() {
        given:
        def bessel = new Bessel()

        expect:
        (0..400).collect { it * 0.5137d }.each { x ->
            bessel.at(x)
            assert Math.abs(bessel.j0 - BesselJ.value(0, x)) < 3e-5
            assert Math.abs(bessel.j1 - BesselJ.value(1, x)) < 3e-5
            assert x < 20 || Math.abs((bessel.j1 * bessel.y0 - bessel.j0 * bessel.y1) * Math.PI * x / 2 - 1) < 1e-4
        }
    }

    def 'the logarithm agrees with StrictMath'() {
        given:
        def random = new Random(2)

        expect:
        (1..2000).collect { Math.exp(40 * random.nextGaussian()) }.every {
            Math.abs(Logarithm.of(it) - StrictMath.log(it)) < 2e-10
        }
    }
}
