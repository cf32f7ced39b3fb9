package upwell.hydro.shapes

import spock.lang.Specification
import upwell.hydro.mesh.Mesh
import upwell.hydro.mesh.Mirrors
import upwell.hydro.mesh.Panel
import upwell.hydro.mesh.Waterline

import static java.lang.Math.PI

class ColumnsSpec extends Specification {
    /** Each column is [diameter, x, y]. */
    static Columns round(List<List<Number>> columns, Double draught = null, double fineness = 1) {
        new Columns(columns.collect { new Member(Section.circle(it[0] as double), it[1] as double, it[2] as double) },
                draught == null ? OptionalDouble.empty() : OptionalDouble.of(draught), fineness)
    }

    def 'the planes of symmetry follow from the columns #columns'() {
        given:
        Mesh mesh = round(columns, 12d).mesh(40)
        double area = columns.sum { PI * it[0] * it[0] / 4 }
        Enclosure hull = new Enclosure(mesh)

        expect:
        mesh.mirrors() == new Mirrors(x, y)
        hull.volumes().every { Math.abs(it / (12 * area) - 1) < 1e-6 }
        Math.abs(Waterline.of(mesh).waterplane().area / area - 1) < 1e-6
        columns.every { Math.abs(hull.winding(it[1] + 1, it[2] + 1, -11) - 1) < 1e-6 }

        where:
        columns                                                                       | x     | y
        [[10, 0, 0]]                                                                  | true  | true
        [[10, 3, 0]]                                                                  | false | true
        [[10, 3, -2]]                                                                 | false | false
        [[24, 24, 24], [24, -24, 24]]                                                 | true  | false
        [[24, 24, 24], [20, -24, 24]]                                                 | false | false
        [[8, 20, 20], [8, -20, -20]]                                                  | false | false
        [[8, 20, 0], [8, -20, 0], [6, 0, 20], [6, 0, -20], [12, 0, 0]]                | true  | true
        [60, 180, 300].collect { [12, 29 * Math.cos(it * PI / 180), 29 * Math.sin(it * PI / 180)] } | false | true
    }

    def 'floating columns of random sections are closed and have the true area (seed #seed)'() {
        given:
        Random random = new Random(seed)
        double scale = 10**(2 * random.nextDouble() - 0.5)
        List<Member> columns = (0..random.nextInt(3)).collect {
            double width = scale * (0.3 + random.nextDouble())
            double length = random.nextBoolean() ? width : scale * (0.3 + random.nextDouble())
            double share = [0, 1, random.nextDouble()][random.nextInt(3)]
            new Member(new Section(length, width, share * Math.min(length, width) / 2), 1.5 * scale * it,
                    scale * random.nextInt(2))
        }
        double draught = scale * (0.05 + 3 * random.nextDouble())
        Enclosure hull = new Enclosure(new Columns(columns, OptionalDouble.of(draught), 0.25 + random.nextDouble())
                .mesh(Double.POSITIVE_INFINITY))
        double area = columns*.section().sum { it.length() * it.width() - (4 - PI) * it.cornerRadius()**2 }

        expect:
        hull.volumes().every { Math.abs(it / (area * draught) - 1) < 1e-6 }
        columns.every { Math.abs(hull.winding(it.x(), it.y(), -0.99 * draught) - 1) < 1e-5 }
        columns.every { Math.abs(hull.winding(it.x(), it.y(), -1.01 * draught)) < 1e-5 }

        where:
        seed << (1..30)
    }

    def 'columns on the bed reach it and have no bottom, also when their draught is the depth'() {
        given:
        Mesh mesh = round([[20, 0, 0]], draught).mesh(40)

        expect:
        mesh.onBed()
        mesh.draught() == 40
        mesh.hull().every { it.normal().z() == 0 }
        Math.abs(new Enclosure(mesh).volumes()[0] / (4000 * PI) - 1) < 1e-6

        where:
        draught << [null, 40d]
    }

    def 'panels grow downward, so that a hundred times the depth takes under three times as many'() {
        expect:
        round([[20, 0, 0]]).mesh(4000).hull().size() < 3 * round([[20, 0, 0]]).mesh(40).hull().size()
    }

    def 'at the waterline of a column #diameter m across, a 4 s wave spans at least ten panels'() {
        given:
        List<Panel> top = round([[diameter, 0, 0]]).mesh(300).hull().findAll { it.corners()*.z().max() == 0 }

        expect:
        top.size() >= 8
        top*.diameter().max() < 9.81 * 16 / (2 * PI) / 10

        where:
        diameter << [0.2, 6, 24, 120]
    }
}
