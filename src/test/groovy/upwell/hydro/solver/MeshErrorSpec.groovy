package upwell.hydro.solver

import static upwell.hydro.solver.Bodies.DEEP
import static upwell.hydro.solver.Bodies.box

import spock.lang.Shared
import spock.lang.Specification
import upwell.Progress
import upwell.Provenance
import upwell.hydro.mesh.Panel
import upwell.platform.TransferFunctions
import upwell.sea.Spectrum

class MeshErrorSpec extends Specification {
    static final double[] OMEGAS = [0.4, 0.55, 0.7, 0.85, 1]
    static final double[] HEADINGS = [0, 45, 90]
    static final POINTS = Bodies.points([[-21, 0], [21, 13], [0, -13], [-30, 5]])

    /** A mesh of 4,464 panels stands for the exact answer. */
    @Shared
    TransferFunctions exact = functions(method(2 / 3))

    def 'with panels of #size m, the estimate is above the error and within five times it'() {
        given:
        def (method, other) = method(size).with { [it, it.forComparison()] }
        def found = functions(method)

        when:
        def error = MeshError.between(method, found, other, functions(other), [0, 1, 2, 3])
        double actual = [deviations(found), deviations(exact)].transpose().collect { a, b -> Math.abs(a / b - 1) }.max()

        then:
        error.share() > actual
        error.share() < 5 * actual
        error.otherPanels() == others
        error.notice().present == warns

        where:
        size || others | warns
        20   || 48     | true
        4    || 496    | false
        1    || 496    | false
    }

    def 'a regular mesh is merged two by two, whatever the order of its panels'() {
        when:
        def patches = PanelMerger.merge(box(40, 24, 8, 1).hull().shuffled(new Random(1)), false)

        then:
        patches.every { it.panels().size() == 4 && Math.abs(it.diameter() - Math.sqrt(8)) < 1e-9 }
    }

    def 'triangles are merged too, each once, and never round a sharp edge'() {
        given:
        def triangles = box(40, 24, 8, 1).hull().collectMany {
            [Panel.triangle(*it.corners()[0, 1, 2]), Panel.triangle(*it.corners()[0, 2, 3])]
        }

        when:
        def patches = PanelMerger.merge(triangles, false)

        then:
        patches*.panels().flatten().countBy { it } == triangles.countBy { it }
        patches.size() < triangles.size() / 2.5
        patches.every { Math.abs(it.vectorArea().length() - it.area()) < 1e-9 }
    }

    def 'a narrow curved patch is solved on its surface, and not at its centroid'() {
        given: 'a column of radius 10 whose panels are 5 m wide and 2 to 6 cm high'
        def wall = Bodies.fourColumns(0, 10, 0.2, 12, 4).hull().findAll { it.normal().z().abs() < 0.1 }

        expect:
        PanelMerger.merge(wall, false).every { patch ->
            def off = { point -> patch.panels().collect { point.minus(it.centroid()).dot(it.normal()).abs() }.min() }
            off(patch.collocation()) < 0.001 && off(patch.centre()) > 0.5
        }
    }

    private static PanelMethod method(double size) {
        new PanelMethod(box(40, 24, 8, size), DEEP, HEADINGS, SolutionStore.NONE)
    }

    private static TransferFunctions functions(PanelMethod method) {
        def flows = method.solve(OMEGAS, POINTS, Progress.NONE)
        TransferFunctions.of(OMEGAS, HEADINGS, POINTS, new double[3][5][6],
                (0..2).collect { h -> flows.collect { it.waves().diffracted()[h] } } as double[][][], Provenance.NONE)
    }

    /** In proportion to the standard deviation at each point from its worst heading, in a sea that peaks at 9 s. */
    private static List<Double> deviations(TransferFunctions functions) {
        def sea = Spectrum.jonswap(2).of(1, 9)
        (0..3).collect { p ->
            Math.sqrt((0..2).collect { h ->
                (0..4).sum { f -> sea.at(OMEGAS[f]) * functions.elevation(h, f, p).abs()**2 }
            }.max())
        }
    }
}
