package upwell.hydro.mesh

import static upwell.hydro.mesh.Prisms.afloat
import static upwell.hydro.mesh.Prisms.box
import static upwell.hydro.mesh.Prisms.circle
import static upwell.hydro.mesh.Prisms.moved
import static upwell.hydro.mesh.Prisms.plan
import static upwell.hydro.mesh.Prisms.walls

import org.locationtech.jts.geom.Coordinate
import org.locationtech.jts.geom.Geometry
import org.locationtech.jts.operation.union.UnaryUnionOp
import spock.lang.Specification

/** The areas are those of plane geometry. */
class WaterlineSpec extends Specification {
    static final List<Panel> MOONPOOL =
            box(60, 40, -8, 0, 2) + walls(plan([[-6, -4], [-6, 4], [6, 4], [6, -4]]), -8, 0, 2)

    def 'a barge with a moonpool has the same waterplane from the part at (#x, #y)'() {
        when:
        List<Panel> part = MOONPOOL.findAll { it.centroid().x() * x > -0.1 && it.centroid().y() * y > -0.1 }
        Waterline waterline = Waterline.of(afloat(part, new Mirrors(x != 0, y != 0)))

        then:
        Math.abs(waterline.waterplane().area - (60 * 40 - 12 * 8)) < 1e-9
        waterline.waterplane().numGeometries == 1
        waterline.contains(-20, 0) && waterline.contains(30, 0)
        !waterline.contains(0, 0) && !waterline.contains(30.01, 0)
        Math.abs(waterline.distance(0, 0) - 4) < 1e-9
        Math.abs(waterline.distance(-33, 24) - 5) < 1e-9

        where:
        [x, y] << [[-1, 0, 1], [-1, 0, 1]].combinations()
    }

    def 'a column within a moonpool is a part of its own'() {
        when:
        Waterline waterline = Waterline.of(afloat(MOONPOOL + box(2, 2, -8, 0, 2)))

        then:
        Math.abs(waterline.waterplane().area - (60 * 40 - 12 * 8 + 4)) < 1e-9
        waterline.contains(0, 0) && !waterline.contains(3, 0)
    }

    def 'corners that do not quite meet, in any order, give the same columns'() {
        given:
        Random random = new Random(seed)
        List<Panel> panels = [-20, 0, 20].collectMany { walls(circle(it, 5, 6, 24), -10, 0, 5) }
        panels = moved(panels) { it + new Xyz(random.nextGaussian(), random.nextGaussian(), 0).times(0.002) }
        Collections.shuffle(panels, random)

        when:
        Geometry waterplane = Waterline.of(afloat(panels)).waterplane()

        then:
        waterplane.numGeometries == 3
        Math.abs(waterplane.area / (3 * 12 * 36 * Math.sin(Math.PI / 12)) - 1) < 1e-3

        where:
        seed << (1..5)
    }

    def 'a submerged body has no waterline, lid or irregular frequency'() {
        given:
        Mesh mesh = afloat(box(10, 10, -8, -2, 2))

        expect:
        Waterline.of(mesh).waterplane().empty
        !Waterline.of(mesh).contains(0, 0)
        Waterline.of(mesh).distance(0, 0) == Double.POSITIVE_INFINITY
        Lids.cover(mesh).lid().empty
        Lids.irregularFrequency(mesh) == Double.POSITIVE_INFINITY
    }

    def 'the lid of #name covers most of its waterplane once, and no open water'() {
        when:
        Mesh covered = Lids.cover(mesh, size)
        Geometry waterplane = Waterline.of(mesh).waterplane()
        List<Panel> lid = covered.whole().lid()
        Geometry union = UnaryUnionOp.union(lid.collect { panel ->
            waterplane.factory.createPolygon(
                    (0..4).collect { new Coordinate(panel.corner(it).x(), panel.corner(it).y()) } as Coordinate[])
        })

        then:
        waterplane.covers(union)
        union.area > 0.7 * waterplane.area
        lid*.area().sum() < 1.02 * union.area
        lid.every { it.corners()*.z().every { z -> z == 0 } && it.diameter() < 1.42 * size }
        lid.every { it.area() > 0.1 * it.diameter()**2 }
        covered.lid().size() <= most

        where:
        name              | size | most | mesh
        'a barge'         | 5    | 100  | afloat(MOONPOOL)
        'a quarter barge' | 5    | 25   | quarter(MOONPOOL, -1, 1)
        'a column'        | 50   | 9    | quarter(walls(circle(20, -20, 6, 24), -10, 0, 5), 1, -1)
        'a spar'          | 3    | 16   | quarter(walls(circle(0, 0, 10, 32), -10, 0, 5), -1, -1)
        'a ring'          | 4    | 90   | afloat(column(20, 32) + column(12, 32)*.reversed())
        'a slanting ship' | 5    | 48   | afloat(walls(plan([[0, 0], [60, 45], [54, 53], [-6, 8]]), -5, 0, 5))
        'a model'         | 0.1  | 16   | afloat(walls(circle(0, 0, 0.175, 48), -0.6, 0, 0.1))
    }

    def 'the first irregular period of #name is that of the closed form'() {
        expect:
        Math.abs(Lids.irregularFrequency(mesh) / Math.sqrt(9.81 * wavenumber) - 1) < 1e-3

        where:
        name                  | mesh                                             | wavenumber
        'a box'               | afloat(box(200, 44, -12, 0, 20))                 | 0.07311 / Math.tanh(0.07311 * 12)
        'a column'            | afloat(column(10, 96))                           | 0.2405 / Math.tanh(0.2405 * 3)
        'a column on the bed' | new Mesh(column(10, 96), [], Mirrors.NONE, true) | 0.2405 * Math.tanh(0.2405 * 3)
    }

    private static List<Panel> column(double radius, int sides) {
        walls(circle(3, 4, radius, sides), -3, 0, 5)
    }

    private static Mesh quarter(List<Panel> panels, int x, int y) {
        afloat(panels.findAll { it.centroid().x() * x > 0 && it.centroid().y() * y > 0 }, Mirrors.BOTH)
    }
}
