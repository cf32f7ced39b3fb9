package upwell.hydro.body

import org.apache.commons.math3.complex.Complex
import spock.lang.Specification
import upwell.UpwellException
import upwell.hydro.mesh.Prisms
import upwell.hydro.mesh.Xyz
import upwell.hydro.solver.WaveLoads

/** Made-up loads on a box, for which the oscillators have closed forms. */
class MotionEquationSpec extends Specification {
    static final double RHO_G = 1025 * 9.81
    static final Xyz RADII = new Xyz(12, 12, 5)
    static final double KG = 1025 * 10 * 10 * 60

    /** A square spar, 10 m wide and 60 m deep, whose axis lies at this x. */
    static RigidBody spar(Map given = [:]) {
        double x = given.x ?: 0
        def mesh = Prisms.afloat(Prisms.moved(Prisms.box(10, 10, -60, 0, 60)) { Xyz p -> p + new Xyz(x, 0, 0) })
        def kg = given.kg ? OptionalDouble.of(given.kg) : OptionalDouble.empty()
        def options = (given.options ?: BodyOptions.NONE).withMass(new Mass(kg, new Xyz(x, 0, -40), RADII))
        new RigidBody(new Hydrostatics(mesh), options, 200)
    }

    /** With this added mass in heave alone, and a unit force in one mode. */
    static WaveLoads loads(double omega, double heaveMass = 0, Mode driven = Mode.HEAVE) {
        Complex[][] forces = [Mode.values().collect { it == driven ? Complex.ONE : Complex.ZERO }]
        new WaveLoads(omega, Matrices.diagonal(0, 0, heaveMass, 0, 0, 0), Matrices.zero(), forces)
    }

    static MotionEquation dry(RigidBody body) { new MotionEquation(body, LoadCurves.of([loads(1)])) }

    static boolean near(double actual, double expected) { Math.abs(actual / expected - 1) < 1e-6 }

    static BodyOptions critical(Map<Mode, Double> shares) { BodyOptions.NONE.withDamping(shares, [:]) }

    def 'heave resonates where ω²(m + A(ω)) = C, with 1/2ζ times its static motion and a quarter period late'() {
        given: 'an added mass of mω, so that the root solves a cubic'
        def curves = LoadCurves.of([0.1d, 0.3d, 0.9d].collect { loads(it, KG * it) })
        def equation = new MotionEquation(spar(options: critical((Mode.HEAVE): 0.04d)), curves)
        Resonance heave = equation.natural()[Mode.HEAVE]
        double omega = heave.omega()
        double[] motion = equation.motions(loads(omega, KG * omega))[0]

        expect:
        near(omega * omega * KG * (1 + omega), RHO_G * 100)
        near(heave.added(), 0.04)
        near(motion[5], -1 / (RHO_G * 100) / 0.08)
        Math.abs(motion[4] / motion[5]) < 1e-6
    }

    def 'a spar at x = #x pitches about its centre of gravity and not the origin, damped as stated'() {
        given:
        def equation = dry(spar(x: x, options: critical((Mode.PITCH): 0.05d, (Mode.HEAVE): 0.02d)))
        double gm = 10 + 100d / 12 / 60
        double omega = Math.sqrt(9.81 * gm) / 12

        expect:
        equation.natural().keySet().toList() == [Mode.HEAVE, Mode.ROLL, Mode.PITCH]
        near(equation.natural()[Mode.PITCH].omega(), omega)
        near(equation.natural()[Mode.HEAVE].omega(), Math.sqrt(9.81 / 60))
        near(equation.natural()[Mode.PITCH].added(), 0.05)
        near(equation.natural()[Mode.HEAVE].added(), 0.02)

        and: 'roll has the same period, and none of that damping'
        near(equation.natural()[Mode.ROLL].omega(), omega)
        equation.natural()[Mode.ROLL].added() < 1e-9

        and: 'a moment at resonance gives 1/2ζ times the static angle, about a centre of gravity that stays put'
        double[] motion = equation.motions(loads(omega, 0, Mode.PITCH))[0]
        near(motion[9], -1 / (KG * 9.81 * gm) / 0.1)
        near(motion[1], 40 * motion[9])

        where:
        x << [0, 35]
    }

    def 'tendons hold heave, roll and pitch, and swing the hull like a pendulum'() {
        given:
        def tendons = new Tendons(Prisms.plan([[4, 3], [-4, 3], [-4, -3], [4, -3]]), length)
        def equation = dry(spar(kg: 0.75 * KG, options: BodyOptions.NONE.withTendons(tendons)))
        double omega = Math.sqrt(0.25 * 9.81 / metres / 0.75)

        expect: 'in yaw the radius of the tendons equals that of gyration'
        equation.natural().keySet().toList() == [Mode.SURGE, Mode.SWAY, Mode.YAW]
        equation.natural().values().every { near(it.omega(), omega) }
        equation.motions(loads(1))[0].every { Math.abs(it) == 0 }
        near(equation.motions(loads(1, 0, Mode.SURGE))[0][0], 1 / (0.75 * KG * (omega * omega - 1)))

        where:
        length                 | metres
        OptionalDouble.empty() | 200
        OptionalDouble.of(50)  | 50
    }

    def 'an added mass that turns negative, as at a moonpool, gives heave two resonances'() {
        given:
        def curves = LoadCurves.of([[0.2, 0], [0.5, 0], [0.6, -2 * KG], [0.7, 0], [1, 0]].collect { loads(*it) })
        def equation = new MotionEquation(spar(), curves)
        def heaves = equation.resonances().findAll { it.mode() == Mode.HEAVE }

        expect:
        heaves.size() == 2
        near(heaves[0].omega(), Math.sqrt(9.81 / 60))
        heaves[1].omega() > 0.6 && heaves[1].omega() < 0.7
        equation.natural()[Mode.HEAVE] == heaves[0]
    }

    def 'critical damping is refused in a mode without stiffness'() {
        when:
        dry(spar(options: critical((Mode.SURGE): 0.1d)))

        then:
        UpwellException refusal = thrown()
        refusal.message.startsWith('the hull has no stiffness in surge')
    }
}
