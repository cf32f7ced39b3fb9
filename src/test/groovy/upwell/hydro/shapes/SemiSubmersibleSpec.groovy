package upwell.hydro.shapes

import spock.lang.Specification
import upwell.hydro.mesh.Mesh
import upwell.hydro.mesh.Mirrors
import upwell.hydro.mesh.Waterline

import static java.lang.Math.PI
import static upwell.hydro.shapes.Pontoons.Form.RING
import static upwell.hydro.shapes.Pontoons.Form.ROUND_ENDED
import static upwell.hydro.shapes.Pontoons.Form.SQUARE_ENDED

class SemiSubmersibleSpec extends Specification {
    static final double DEEP = Double.POSITIVE_INFINITY

    static SemiSubmersible example(double fineness = 1, double scale = 1) {
        Pontoons pontoons = new Pontoons(SQUARE_ENDED, 107.5 * scale, 14.25 * scale, 9.5 * scale, 67 * scale)
        new SemiSubmersible(23 * scale, pontoons, new Section(12.5 * scale, 12.5 * scale, 2 * scale), 2, 68 * scale,
                67 * scale, fineness)
    }

    def '#name has the volume and waterplane of the closed forms'() {
        given:
        Mesh mesh = new SemiSubmersible(23, pontoons, column, count, along, 60, 1).mesh(DEEP)
        Enclosure hull = new Enclosure(mesh)
        double volume = base * 9 + 2 * count * section * 14

        expect:
        hull.volumes().every { Math.abs(it / volume - 1) < tolerance }
        Math.abs(hull.waterplane() / (2 * count * section) - 1) < 1e-6
        Waterline.of(mesh).waterplane().numGeometries == 2 * count
        mesh.mirrors() == Mirrors.BOTH
        mesh.lid() == [] && !mesh.onBed() && mesh.draught() == 23

        where: 'only where an arc crosses a straight side do the facets leave a small error'
        name                    | pontoons                                   | column                  | count | along
        'rounded columns'       | new Pontoons(SQUARE_ENDED, 100, 14, 9, 60) | new Section(12, 12, 2)  | 2     | 68
        'a hull flush all over' | new Pontoons(ROUND_ENDED, 94, 14, 9, 60)   | Section.circle(14)      | 3     | 40
        'eight flush outboard'  | new Pontoons(SQUARE_ENDED, 90, 15, 9, 54)  | new Section(12, 9, 0)   | 4     | 26
        'a flush ring'          | new Pontoons(RING, 85, 17, 9, 60)          | new Section(17, 17, 0)  | 2     | 68
        'a ring, wide squares'  | new Pontoons(RING, 70, 10, 9, 60)          | new Section(20, 20, 0)  | 2     | 60
        'a ring, wide circles'  | new Pontoons(RING, 70, 10, 9, 60)          | Section.circle(20)      | 2     | 60
        __
        base                                                     | section      | tolerance
        2 * 100 * 14                                             | 128 + 4 * PI | 1e-6
        2 * (80 * 14 + 49 * PI)                                  | 49 * PI      | 1e-6
        2 * 90 * 15                                              | 108          | 1e-6
        85 * 77 - 51 * 43                                        | 289          | 1e-6
        4 * (400 + 400)                                          | 400          | 1e-6
        4 * (100 * PI + 600 - 10 * Math.sqrt(75) - 100 * PI / 3) | 100 * PI     | 3e-4
    }

    def 'a hull of random dimensions is closed, faces the water and holds what it should (seed #seed)'() {
        given:
        Random random = new Random(seed)
        SemiSubmersible shape = randomHull(random)
        Enclosure hull = new Enclosure(shape.mesh(DEEP))
        Pontoons pontoons = shape.pontoons()
        double[] volumes = hull.volumes()
        double x = (shape.columnsPerPontoon() - 1) * shape.spacingAlong() / 2
        double top = pontoons.height() - shape.draught()
        double step = pontoons.height() / 100

        expect:
        volumes.every { Math.abs(it / volumes[0] - 1) < 1e-6 }
        hull.narrowest() > 0

        and: 'there is hull just above and below the hole at the foot of a column, and water over the pontoon'
        [[-x, shape.spacingAcross() / 2, top + step, 1], [x, -shape.spacingAcross() / 2, top - step, 1],
         [x - shape.spacingAlong() / 2, pontoons.spacing() / 2, top - step, 1],
         [x - shape.spacingAlong() / 2, pontoons.spacing() / 2, top + step, 0],
         [x, pontoons.spacing() / 2, -shape.draught() - step, 0], [0, 0, top - step, 0]].every {
            Math.abs(hull.winding(it[0], it[1], it[2]) - it[3]) < 1e-5
        }

        where:
        seed << (1..60)
    }

    def 'twice the fineness gives about four times the panels'() {
        expect:
        Math.abs(example(2).mesh(175).hull().size() / example().mesh(175).hull().size() - 4) < 0.1
        example().mesh(175).hull().size() <= 1500
    }

    def 'models of two scales get the same mesh, to scale'() {
        given:
        Mesh large = example(1, 0.1).mesh(DEEP)
        Mesh small = example(1, 0.01).mesh(DEEP)

        expect:
        large.hull().size() == small.hull().size()
        [large.hull(), small.hull()].transpose().every { a, b ->
            (a.centroid() - b.centroid().times(10)).length() < 1e-5
        }
    }

    /** Half of the sizes are flush with a neighbour's, and the scale runs from a model's to the full. */
    private static SemiSubmersible randomHull(Random random) {
        double scale = 10**(-2 * random.nextDouble())
        Closure<Double> between = { double low, double high -> low + (high - low) * random.nextDouble() }
        Closure<Double> flushOr = { double flush, double other -> random.nextBoolean() ? flush : other }
        double width = scale * between(8, 18)
        double across = flushOr(width, width * between(0.5, 1.8))
        double along = flushOr(across, across * between(0.7, 1.4))
        double radius = Math.min(along, across) / 2 * flushOr(random.nextInt(2), random.nextDouble())
        int count = 2 + random.nextInt(3)
        double spacing = Math.max(along, width) * between(1.5, 4)
        double rows = Math.max(across, width) * between(2.5, 5)
        double length = (count - 1) * spacing + flushOr(along, width * between(0.6, 3))
        Pontoons pontoons = new Pontoons(Pontoons.Form.values()[random.nextInt(3)], length, width,
                scale * between(4, 12), rows + flushOr(0, flushOr(across - width, width * between(-0.3, 0.3))))
        new SemiSubmersible(pontoons.height() * between(1.1, 4), pontoons, new Section(along, across, radius), count,
                spacing, rows, between(0.25, 1))
    }
}
