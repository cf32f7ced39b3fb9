package upwell.hydro.body

import spock.lang.Specification
import upwell.hydro.mesh.Mesh
import upwell.hydro.mesh.Mirrors
import upwell.hydro.mesh.Panel
import upwell.hydro.mesh.Prisms
import upwell.hydro.mesh.Xyz

/** The expected values are the closed forms for a box and for a regular prism. */
class HydrostaticsSpec extends Specification {
    static final double RHO_G = 1025 * 9.81

    static boolean near(double actual, double expected, double scale = expected) {
        Math.abs(actual - expected) <= 1e-10 * Math.abs(scale)
    }

    def 'a box has its volume, centre of buoyancy and metacentres from a mesh with #mirrors'() {
        given:
        List<Panel> part = Prisms.box(80, 20, -6, 0, 5).findAll {
            (!mirrors.x() || it.centroid().x() < 0) && (!mirrors.y() || it.centroid().y() > 0)
        }
        def water = new Hydrostatics(Prisms.afloat(part, mirrors))

        expect:
        near(water.displacement(), 1025 * 80 * 20 * 6)
        near(water.waterplaneArea(), 1600)
        water.centreOfBuoyancy().minus(new Xyz(0, 0, -3)).length() < 1e-10
        water.centreOfFlotation().length() < 1e-10
        near(water.metacentre(Mode.ROLL), -3 + 20d * 20 / 12 / 6)
        near(water.metacentre(Mode.PITCH), -3 + 80d * 80 / 12 / 6)
        near(water.stiffness(0, Xyz.ZERO)[3][4], 0, RHO_G * 1e5)

        where:
        mirrors << [Mirrors.NONE, new Mirrors(true, false), new Mirrors(false, true), Mirrors.BOTH]
    }

    def 'a cylinder of 360 sides has the volume and metacentre of the circular one'() {
        given:
        List<Xyz> ring = Prisms.circle(0, 0, 5, 360)
        Xyz down = new Xyz(0, 0, -8)
        List<Panel> bottom = (0..<360).collect { Panel.triangle(down, ring[(it + 1) % 360] + down, ring[it] + down) }
        def water = new Hydrostatics(Prisms.afloat(Prisms.walls(ring, -8, 0, 8) + bottom))

        expect: 'to within what the polygon lacks of the circle'
        Math.abs(water.volume() / (Math.PI * 25 * 8) - 1) < 1e-4
        Math.abs(water.metacentre(Mode.ROLL) - (-4 + 25d / 4 / 8)) < 1e-4
    }

    def 'a box that is turned and moved has the whole restoring matrix, with seed #seed'() {
        given:
        Random random = new Random(seed)
        def (l, b, d, x, y, turn) = [30, 10, 5, 40, 40, 6].collect { it * (0.2d + random.nextDouble()) }
        double cos = Math.cos(turn), sin = Math.sin(turn), area = l * b, kg = 900 * area * d
        Mesh mesh = Prisms.afloat(Prisms.moved(Prisms.box(l, b, -d, 0, 7)) { Xyz p ->
            new Xyz(x + cos * p.x() - sin * p.y(), y + sin * p.x() + cos * p.y(), p.z())
        })
        def c = new Hydrostatics(mesh).stiffness(kg, new Xyz(1, 2, 3))
        double along = area * l * l / 12, across = area * b * b / 12
        double lever = -RHO_G * area * d * d / 2 - kg * 9.81 * 3

        expect:
        near(c[2][2], RHO_G * area)
        near(c[2][3], RHO_G * area * y) && c[3][2] == c[2][3]
        near(c[2][4], -RHO_G * area * x) && c[4][2] == c[2][4]
        near(c[3][3], RHO_G * (along * sin * sin + across * cos * cos + area * y * y) + lever)
        near(c[4][4], RHO_G * (along * cos * cos + across * sin * sin + area * x * x) + lever)
        near(c[3][4], -RHO_G * ((along - across) * sin * cos + area * x * y)) && c[4][3] == c[3][4]
        near(c[3][5], -RHO_G * area * d * x + kg * 9.81 * 1)
        near(c[4][5], -RHO_G * area * d * y + kg * 9.81 * 2)

        where:
        seed << (1..5)
    }

    def 'a submerged box has no waterplane, and its metacentre is its centre of buoyancy'() {
        given:
        def water = new Hydrostatics(Prisms.afloat(Prisms.box(10, 4, -9, -5, 1.7)))

        expect:
        near(water.volume(), 160)
        water.waterplaneArea() == 0
        near(water.metacentre(Mode.PITCH), -7)
    }
}
