package upwell.hydro.mesh

import groovy.transform.CompileStatic

/** Simple hulls for tests, whose waterplanes and volumes are known exactly. */
@CompileStatic
final class Prisms {
    /** Anticlockwise. */
    static List<Xyz> circle(double x, double y, double radius, int sides) {
        (0..<sides).collect { int i ->
            new Xyz(x + radius * Math.cos(2 * Math.PI * i / sides), y + radius * Math.sin(2 * Math.PI * i / sides), 0)
        }
    }

    static List<Xyz> plan(List<List<Number>> corners) {
        corners.collect { List<Number> corner -> new Xyz(corner[0].doubleValue(), corner[1].doubleValue(), 0) }
    }

    /** Upright walls, which face outward if the plan runs anticlockwise. */
    static List<Panel> walls(List<Xyz> plan, double bottom, double top, double size) {
        Xyz up = new Xyz(0, 0, top - bottom)
        (0..<plan.size()).collectMany { int i ->
            face(plan[i] + new Xyz(0, 0, bottom), plan[(i + 1) % plan.size()] - plan[i], up, size)
        }
    }

    /** A parallelogram in panels of at most this size, which face along the first side crossed with the second. */
    static List<Panel> face(Xyz corner, Xyz first, Xyz second, double size) {
        int across = (int) Math.ceil(first.length() / size - 1e-9d)
        int up = (int) Math.ceil(second.length() / size - 1e-9d)
        Closure<Xyz> at = { int i, int j -> corner + first.times(i / (double) across) + second.times(j / (double) up) }
        (0..<across).collectMany { int i ->
            (0..<up).collect { int j -> new Panel(at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)) }
        }
    }

    /** The bottom and walls of a box about the z axis, and its deck if that is not at still water. */
    static List<Panel> box(double length, double width, double bottom, double top, double size) {
        double x = length / 2
        double y = width / 2
        Xyz along = new Xyz(length, 0, 0)
        Xyz across = new Xyz(0, width, 0)
        face(new Xyz(-x, -y, bottom), across, along, size) +
                walls([new Xyz(-x, -y, 0), new Xyz(x, -y, 0), new Xyz(x, y, 0), new Xyz(-x, y, 0)], bottom, top, size) +
                (top == 0 ? [] as List<Panel> : face(new Xyz(-x, -y, top), along, across, size))
    }

    static List<Panel> moved(List<Panel> panels, Closure<Xyz> move) {
        panels.collect { Panel it ->
            new Panel(move(it.corner(0)), move(it.corner(1)), move(it.corner(2)), move(it.corner(3)))
        }
    }

    static Mesh afloat(List<Panel> panels, Mirrors mirrors = Mirrors.NONE) {
        new Mesh(panels, [], mirrors, false)
    }

    /** The displacement of the whole hull, m³. */
    static double volume(Mesh mesh) {
        mesh.wholeHull().sum { Panel it -> it.centroid().x() * it.normal().x() * it.area() } as double
    }
}
