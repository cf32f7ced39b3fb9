package upwell.hydro.solver

import static upwell.hydro.solver.Bodies.DEEP
import static upwell.hydro.solver.Bodies.box
import static upwell.hydro.solver.Bodies.flow
import static upwell.hydro.solver.Bodies.misfit
import static upwell.hydro.solver.Bodies.moved
import static upwell.hydro.solver.Bodies.parts

import org.apache.commons.math3.complex.Complex
import spock.lang.Specification
import upwell.Progress
import upwell.UpwellException
import upwell.hydro.mesh.Lids
import upwell.hydro.mesh.Mesh
import upwell.hydro.mesh.Mirrors
import upwell.hydro.mesh.Panel
import upwell.hydro.mesh.Xyz

/** Properties that any solution must have. The comparisons with known answers are in docs/validation.md. */
class PanelMethodSpec extends Specification {
    static final HEADINGS = [0, 25, 155, 205, 300]
    static final POINTS = [[21, 3], [-21, 3], [-5, -13], [30, -20], [0, 12.5]]
    static final Mesh BARGE = box(40, 24, 8, 4, true)

    def 'a part with the planes #mirrors gives what the whole does, in water #depth m deep'() {
        given:
        def whole = BARGE.whole()
        def part = { List<Panel> panels ->
            panels.findAll { (!mirrors.x() || it.centroid().x() < 0) && (!mirrors.y() || it.centroid().y() > 0) }
        }

        expect:
        misfit(flow(new Mesh(part(whole.hull()), part(whole.lid()), mirrors, false), depth, 0.9, HEADINGS, POINTS),
                flow(whole, depth, 0.9, HEADINGS, POINTS)) < 1e-5

        where:
        [mirrors, depth] << [[Mirrors.BOTH, new Mirrors(true, false), new Mirrors(false, true)], [DEEP, 15]]
                .combinations()
    }

    def 'the order of the panels and of their corners does not matter'() {
        given:
        def random = new Random(3)
        def shuffled = BARGE.hull().shuffled(random).collect { panel ->
            int first = random.nextInt(4)
            new Panel(*(0..3).collect { panel.corner(first + it) })
        }

        expect:
        misfit(flow(new Mesh(shuffled, BARGE.lid()*.reversed(), Mirrors.BOTH, false), 30, 1.1, HEADINGS, POINTS),
                flow(BARGE, 30, 1.1, HEADINGS, POINTS)) < 1e-5
    }

    def 'turning hull, waves and points together changes no elevation'() {
        given:
        def turn = { x, y -> [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y] }
        def turned = flow(moved(BARGE.whole()) { new Xyz(*turn(it.x(), it.y()), it.z()) }, 30, 0.8,
                HEADINGS.collect { it + Math.toDegrees(Math.atan2(0.6, 0.8)) }, POINTS.collect(turn))
        def plain = flow(BARGE, 30, 0.8, HEADINGS, POINTS)

        expect:
        misfit(parts(turned)[3], parts(plain)[3]) < 1e-5
        [2, 5].every { misfit(turned.waves().radiated()[it] as List, plain.waves().radiated()[it] as List) < 1e-5 }
    }

    def 'a model at 1:100 follows Froude’s law'() {
        given:
        def model = flow(moved(BARGE) { it.times(0.01) }, 0.3, 8, HEADINGS, POINTS.collect { it*.div(100) })
        def full = flow(BARGE, 30, 0.8, HEADINGS, POINTS)

        expect:
        misfit(parts(model)[3], parts(full)[3]) < 1e-5
        misfit([model.loads().addedMass()[4][4] * 1e10], [full.loads().addedMass()[4][4]]) < 1e-5
        misfit([model.loads().damping()[0][0] * 1e5], [full.loads().damping()[0][0]]) < 1e-5
    }

    def 'a great depth is deep water, and a small one is not'() {
        given:
        def deep = flow(BARGE, DEEP, 0.7, HEADINGS, POINTS)

        expect:
        [400, 3000].every { misfit(flow(BARGE, it, 0.7, HEADINGS, POINTS), deep) < 1e-4 }
        misfit(flow(BARGE, 12, 0.7, HEADINGS, POINTS), deep) > 0.1
    }

    def 'the radiated wave far away is the one that the wave force implies (Haskind 1957, Newman 1962)'() {
        given: 'a point 40 wavelengths away at 30°, and the force of waves that come from there'
        double omega = 0.8
        double k = omega * omega / 9.81
        double r = 80 * Math.PI / k
        def far = flow(box(40, 24, 8, 1), DEEP, omega, [210], [[r * Math.sqrt(0.75), r / 2]])

        expect: 'η = K² X exp(-i(Kr + π/4)) / (ρg √(2πKr))'
        (0..5).each { mode ->
            def wave = far.loads().forces()[0][mode].multiply(Complex.valueOf(0, -Math.PI / 4).exp())
                    .multiply(k * k / Math.sqrt(2 * Math.PI * k * r) / (1025 * 9.81))
            assert misfit(far.waves().radiated()[mode] as List, [wave.real, wave.imaginary]) < 0.03
        }
    }

    def 'a lid removes the irregular frequency of a box, where K = κ coth κd'() {
        given:
        double kappa = Math.PI * Math.hypot(1 / 40, 1 / 24)
        double irregular = Math.sqrt(9.81 * kappa / Math.tanh(kappa * 8))
        def jump = { boolean lid ->
            def heights = (-8..8).collect {
                parts(flow(box(40, 24, 8, 2, lid), DEEP, irregular + 0.002 * it, [0], [[22, 0]]))[3]
            }
            heights.collate(2, 1, false).collect { a, b -> Math.hypot(a[0] - b[0], a[1] - b[1]) }.max()
        }

        expect:
        jump(false) > 0.05
        jump(true) < 0.01
    }

    def 'the default frequencies find the narrow peak that four columns trap (Evans and Porter 1997)'() {
        when: 'the columns trap a wave at ka = 4.08482 when their radius is 0.8 of half their spacing'
        def method = { Mesh mesh -> new PanelMethod(mesh, DEEP, [45] as double[], SolutionStore.NONE) }
        def omegas = method(Lids.cover(Bodies.fourColumns(40, 32, 30, 36, 4))).frequencies(Progress.NONE) as List
        def finest = omegas.collate(2, 1, false).min { it[1] - it[0] }

        then:
        Math.abs(finest[0] / Math.sqrt(9.81 * 4.08482 / 32) - 1) < 0.01
        finest[1] - finest[0] < 0.001
        Math.abs(2 * Math.PI / omegas.first() - 40) < 1e-4
        Math.abs(2 * Math.PI / omegas.last() - 4) < 1e-4

        and: 'a small barge traps nothing, and needs few'
        method(box(30, 10, 3, 2.5, true)).frequencies(Progress.NONE).length < 45
    }

    def 'a model is solved up to waves of its own length'() {
        when:
        def omegas = new PanelMethod(box(2, 1, 0.5, 0.25, true), DEEP, [0] as double[], SolutionStore.NONE)
                .frequencies(Progress.NONE)

        then:
        Math.abs(2 * Math.PI * 9.81 / omegas[-1]**2 - 2) < 1e-5
    }

    def 'a mesh too big for the memory is refused with what it needs'() {
        when:
        new MemoryBudget(2_000_000_000).require(1, 20_000, 600)

        then:
        def refusal = thrown(UpwellException)
        refusal.message == 'a mesh of 20,000 panels needs 9.8 GB of memory, and Java may use 2 GB. Use fewer panels ' +
                'or a mesh with a plane of symmetry. If the machine has that much memory, allow it with ' +
                'JAVA_OPTS=-Xmx10g'
    }

    def 'where memory holds one working matrix, the frequencies share it'() {
        given:
        def boundary = new Boundary(BARGE.hull().collect { new Patch([it], false) }, Mirrors.BOTH, DEEP)
        def used = Collections.synchronizedSet([] as Set)

        when:
        new MemoryBudget(4 * 32 * boundary.count**2).forEach(
                20, Influence.Geometry.of(boundary, boundary.centres), '', Progress.NONE) { influence, piece ->
            used << influence
            influence.fill(1)
        }

        then:
        used.size() == 1
    }
}
