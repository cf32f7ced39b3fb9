package upwell.hydro.solver

import upwell.Progress
import upwell.hydro.mesh.Mesh
import upwell.hydro.mesh.Mirrors
import upwell.hydro.mesh.Panel
import upwell.hydro.mesh.Xyz
import upwell.platform.FieldPoint

/** Plain meshes for the solver's tests, and the comparison of flows. */
class Bodies {
    static final double DEEP = Double.POSITIVE_INFINITY

    /** The quarter x > 0, y > 0 of a box, in square panels of this size. */
    static Mesh box(double length, double breadth, double draught, double size, boolean lid = false) {
        def (a, b) = [length / 2, breadth / 2]
        def hull = face(new Xyz(0, 0, -draught), new Xyz(0, b, 0), new Xyz(a, 0, 0), size) +
                face(new Xyz(a, 0, -draught), new Xyz(0, b, 0), new Xyz(0, 0, draught), size) +
                face(new Xyz(0, b, -draught), new Xyz(0, 0, draught), new Xyz(a, 0, 0), size)
        new Mesh(hull, lid ? face(Xyz.ZERO, new Xyz(0, b, 0), new Xyz(a, 0, 0), size) : [], Mirrors.BOTH, false)
    }

    /** Four floating columns of true area at (±x, ±x), with panels that grow downward. */
    static Mesh fourColumns(double x, double radius, double draught, int round, int down) {
        double step = 2 * Math.PI / round
        double outer = radius * Math.sqrt(step / Math.sin(step))
        def at = { i, j ->
            new Xyz(x + outer * Math.cos(i * step), x + outer * Math.sin(i * step),
                    -draught * (1 - Math.cos(Math.PI / 2 * j / down)))
        }
        def wall = [0..<round, 0..<down].combinations { i, j ->
            new Panel(at(i, j + 1), at(i + 1, j + 1), at(i + 1, j), at(i, j))
        }
        def bottom = (0..<round).collect { Panel.triangle(new Xyz(x, x, -draught), at(it + 1, down), at(it, down)) }
        new Mesh(wall + bottom, [], Mirrors.BOTH, false)
    }

    static Mesh moved(Mesh mesh, Closure<Xyz> map) {
        def move = { List<Panel> panels -> panels.collect { new Panel(*it.corners().collect(map)) } }
        new Mesh(move(mesh.hull()), move(mesh.lid()), mesh.mirrors(), mesh.onBed())
    }

    static List<FieldPoint> points(List<List> positions) {
        positions.withIndex().collect { xy, i -> new FieldPoint(i + 1, xy[0], xy[1]) }
    }

    static Flow flow(Mesh mesh, double depth, double omega, List headings, List<List> positions) {
        new PanelMethod(mesh, depth, headings as double[], SolutionStore.NONE)
                .solve([omega] as double[], points(positions), Progress.NONE)[0]
    }

    /** Added mass, damping, forces, diffracted waves and radiated waves, each as a list of numbers. */
    static List<List<Double>> parts(Flow flow) {
        [flow.loads().addedMass().flatten(), flow.loads().damping().flatten(),
         flow.loads().forces().flatten().collectMany { [it.real, it.imaginary] },
         flow.waves().diffracted().flatten(), flow.waves().radiated().flatten()]
    }

    /** The largest difference as a share of the largest expected value. */
    static double misfit(List<Double> found, List<Double> expected) {
        assert found.size() == expected.size()
        [found, expected].transpose().collect { a, b -> Math.abs(a - b) }.max() / expected*.abs().max()
    }

    /** The same for one complex number, as [Re, Im]. */
    static double complexMisfit(List found, List expected) {
        Math.hypot(found[0] - expected[0], found[1] - expected[1]) / Math.hypot(expected[0], expected[1])
    }

    static double misfit(Flow found, Flow expected) {
        [parts(found), parts(expected)].transpose().collect { a, b -> misfit(a, b) }.max()
    }

    private static List<Panel> face(Xyz corner, Xyz first, Xyz second, double size) {
        def (int m, int n) = [first, second].collect { Math.ceil(it.length() / size) }
        def at = { i, j -> corner.plus(first.times(i / (double) m)).plus(second.times(j / (double) n)) }
        [0..<m, 0..<n].combinations { i, j -> new Panel(at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)) }
    }
}
