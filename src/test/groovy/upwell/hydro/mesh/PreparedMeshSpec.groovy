package upwell.hydro.mesh

import static upwell.hydro.mesh.Prisms.box
import static upwell.hydro.mesh.Prisms.circle
import static upwell.hydro.mesh.Prisms.face
import static upwell.hydro.mesh.Prisms.moved
import static upwell.hydro.mesh.Prisms.volume
import static upwell.hydro.mesh.Prisms.walls

import spock.lang.Specification
import upwell.Notice
import upwell.UpwellException

import java.nio.file.Path

/** The volumes are those of boxes and prisms. Panel n of a list, counted from 0, is said to be on line n + 1. */
class PreparedMeshSpec extends Specification {
    static final double DEEP = Double.POSITIVE_INFINITY
    static final List<Panel> BARGE = box(40, 20, -6, 0, 2)
    static final List<Panel> ASKEW = shifted(BARGE, 3, 1, 0)
    static final List<Panel> LID = face(new Xyz(-20, -10, 0), new Xyz(40, 0, 0), new Xyz(0, 20, 0), 5)

    static PreparedMesh prepare(Map options = [:], List<Panel> panels) {
        List<SourcePanel> numbered = panels.withIndex().collect { panel, index -> new SourcePanel(panel, index + 1) }
        Mirrors mirrors = options.mirrors ?: Mirrors.NONE
        RawMesh raw = new RawMesh(Path.of('hull'), false, numbered, mirrors, options.cad ?: false)
        PreparedMesh.of(raw, MeshPlacing.AS_GIVEN, options.fineness ?: 1, options.depth ?: DEEP)
    }

    static List<Panel> shifted(List<Panel> panels, double x, double y, double z) {
        moved(panels) { it + new Xyz(x, y, z) }
    }

    static List<String> warnings(PreparedMesh prepared) {
        prepared.notices().findAll { it.level() == Notice.Level.WARNING }*.text()
    }

    def 'a sound file keeps exactly its panels and its lid'() {
        when:
        PreparedMesh prepared = prepare(ASKEW + shifted(LID, 3, 1, 0))

        then:
        prepared.mesh().hull()*.corners() == ASKEW*.corners()
        prepared.mesh().lid()*.corners() == shifted(LID, 3, 1, 0)*.corners()
        prepared.notices()*.text() ==
                ['Panels at z = 0 serve as the lid that removes irregular frequencies: ' +
                         '32 in all, the first at line 381.']
    }

    def 'order, first corner, facing and rounding do not change the hull'() {
        given:
        Random random = new Random(seed)
        List<Panel> panels = (box(40, 20, -6, 3.6, 2) + shifted(box(4, 4, -3, 3, 2), 30, 0, 0)).collect { Panel panel ->
            int first = random.nextInt(4)
            Panel turned = new Panel(*(0..3).collect { panel.corner(first + it) })
            random.nextBoolean() ? turned.reversed() : turned
        }
        panels = moved(panels) { it + new Xyz(*(1..3).collect { noise * (random.nextDouble() - 0.5) }) }
        Collections.shuffle(panels, random)

        when:
        PreparedMesh prepared = prepare(panels)

        then:
        Math.abs(volume(prepared.mesh()) / (4800 + 48) - 1) < 1e-9 + noise / 10
        Math.abs(Waterline.of(prepared.mesh()).waterplane().area / 816 - 1) < 1e-9 + noise / 10
        prepared.mesh().mirrors().y() == (noise < 1e-3)
        warnings(prepared) == []

        where:
        seed | noise
        1    | 0d
        2    | 1e-4d
        3    | 4e-3d
    }

    def 'a tilted hull is cut at still water'() {
        when: 'a cube with its centre at z = 0 is halved by any plane through that'
        PreparedMesh prepared = prepare(moved(box(10, 10, -5, 5, 2)) {
            Xyz rolled = new Xyz(it.x(), 0.8 * it.y() - 0.6 * it.z(), 0.6 * it.y() + 0.8 * it.z())
            new Xyz(0.96 * rolled.x() - 0.28 * rolled.z(), rolled.y(), 0.28 * rolled.x() + 0.96 * rolled.z())
        })

        then:
        Math.abs(volume(prepared.mesh()) - 500) < 1e-6
        prepared.mesh().hull().every { it.corners().every { corner -> corner.z() <= 0 } }
        prepared.notices()*.text()*.takeBefore(':') ==
                ['Panels above still water are left out', 'Panels that cross still water are cut there']
    }

    def '#what: mended and noted'() {
        when:
        PreparedMesh prepared = prepare(options, panels)

        then:
        Math.abs(volume(prepared.mesh()) - 4800) < 1e-6
        prepared.mesh().wholeHull().size() == BARGE.size() - (options.depth ? 200 : 0)
        prepared.mesh().lid().empty
        prepared.mesh().onBed() == (options.depth != null)
        prepared.notices().any { it.text().contains(note) }
        warnings(prepared) == []

        where:
        what                     | options                 | panels                                   | note
        'all reversed' | [:] | BARGE*.reversed() | 'water: 380 in all'
        'one reversed' | [:] | [BARGE[0].reversed()] + BARGE.drop(1) | 'water: 1, at line 1.'
        'repeats' | [:] | BARGE + BARGE[7] + BARGE[9].reversed() | 'out: 2 in all, the first at line 381'
        'a point'                | [:]                     | BARGE + new Panel(*[new Xyz(1, 1, -6)] * 4) | 'no area'
        'a tank'                 | [:]                     | BARGE + box(4, 4, -4, -2, 2)*.reversed() | 'closed spaces'
        'a bottom on the bed' | [depth: 6] | BARGE | 'bed are left out: 200'
        'a lid on open water' | [:] | BARGE + shifted(LID, 5, 0, 0) | 'lies on open water'
        'a scrap of lid'         | [:]                     | BARGE + LID.take(4)                      | 'too little'
        'a whole hull, flagged' | [mirrors: Mirrors.BOTH] | BARGE | 'both sides already'
        'a wall in the plane' | [mirrors: new Mirrors(false, true)] | shifted(box(40, 10, -6, 0, 2), 0, -5, 0) |
                'y = 0 are left out: 60'
        'a top a hair too low' | [:] | moved(BARGE) { it.z() < 0 ? it : it - new Xyz(0, 0, 0.01) } | 'ends 0.01 m below'
    }

    def '#what is refused'() {
        when:
        prepare(options, panels)

        then:
        UpwellException e = thrown()
        e.message =~ message

        where:
        what                      | options    | panels                                         | message
        'half a hull' | [:] | BARGE.findAll { it.centroid().y() > 0 } | /^hull:\d+: .*'symmetry: xz'/
        'a quarter with one flag' | [mirrors: new Mirrors(false, true)] |
                BARGE.findAll { it.centroid().y() > 0 && it.centroid().x() > 0 } | /ends at x = 0/
        'a false symmetry' | [mirrors: Mirrors.BOTH] | ASKEW | /^hull:1: .*other side/
        'a hull without a bottom' | [:] | BARGE.drop(200) | /give the site 'depth 6'/
        'a hull set too low' | [:] | shifted(BARGE, 0, 0, -2) | /ends 2 m below still water/
        'a hull above the water'  | [:]        | shifted(BARGE, 0, 0, 6)                        | /'draught: 12'/
        'a hull through the bed' | [depth: 5] | BARGE | /^hull:1: .* only 5 m deep/
        'a hull in mm'            | [:]        | moved(BARGE) { it.times(1000) }                | /'unit: mm'/
        'a pair that overlap'     | [:]        | BARGE + shifted(box(8, 8, -9, 0, 2), 19, 0, 0) | /inside or against/
        'a pair that touch'       | [:]        | BARGE + shifted(box(9, 9, -5, 0, 3), 24.5, 0, 0) | /inside or against/
        'a hull meshed twice'     | [:]        | BARGE + box(40, 20, -6, 0, 3.1)                | /inside or against/
        'a plate' | [:] | BARGE + face(new Xyz(0, 0, -9), new Xyz(9, 0, 0), new Xyz(0, 9, 0), 3) | /needs a thickness/
        'a fineness below 1' | [fineness: 0.5] | BARGE | /cannot be made larger/
    }

    def 'any one missing panel is warned of, also where patches do not meet corner to corner'() {
        given:
        List<Panel> panels = box(40, 20, -6, 0, 1.7).findAll { it.normal().z() < -0.5 } + BARGE.drop(200)

        expect:
        warnings(prepare(panels)) == []
        (0..<panels.size()).step(17).every { int lost ->
            warnings(prepare(panels - panels[lost])).any { it.startsWith('The mesh has gaps') }
        }
    }

    def 'a wall and a bottom may follow a circle with different chords'() {
        given:
        List<Xyz> rim = circle(0, 0, 10, 37)*.minus(new Xyz(0, 0, 20))
        List<Panel> bottom = rim.indices.collect { Panel.triangle(rim[it], rim[it - 1], new Xyz(0, 0, -20)) }

        when:
        PreparedMesh prepared = prepare(walls(circle(0, 0, 10, 24), -20, 0, 3) + bottom*.reversed())

        then:
        prepared.mesh().hull().every { it.normal().z() < 0.1 }
        warnings(prepared) == []
    }

    def 'symmetry is used where #what'() {
        when:
        Mesh mesh = prepare(panels).mesh()

        then:
        mesh.mirrors() == new Mirrors(x, y)
        mesh.whole().with { hull() + lid() }.size() == panels.size()

        where:
        what                           | panels                       | x     | y
        'both planes fit'              | BARGE + LID                  | true  | true
        'one plane fits'               | shifted(BARGE, 0, 4, 0)      | true  | false
        'no panel need be cut'         | box(42, 20, -6, 0, 2)        | false | true
        'the lid is symmetric as well' | BARGE + LID.drop(1)          | false | false
    }

    def 'fineness cuts quadrilaterals, triangles and the lid, and keeps the shape'() {
        given:
        List<Panel> halves = BARGE.collectMany { Panel it ->
            [Panel.triangle(*it.corners()[0..2]), new Panel(it.corner(0), it.corner(0), it.corner(2), it.corner(3))]
        }

        when:
        Mesh quadrilaterals = prepare(BARGE + LID, fineness: 2.5).mesh().whole()
        Mesh triangles = prepare(halves, fineness: 2).mesh().whole()

        then:
        [quadrilaterals.hull(), quadrilaterals.lid(), triangles.hull()]*.size() == [9 * 380, 9 * 32, 3 * 760]
        [quadrilaterals, triangles].every { Math.abs(volume(it) - 4800) < 1e-6 }
    }

    def 'the huge facets of a CAD file give sound panels on the same shape'() {
        given: 'a ring, whose flat ends are fans of slivers'
        List<Xyz> outer = circle(x, 0, 20, 30)
        List<Xyz> inner = circle(x, 0, 8, 30)
        List<Panel> end = outer.indices.collect { new Panel(outer[it - 1], outer[it], inner[it], inner[it - 1]) }
        List<Panel> facets = (walls(outer, -25, 5, 99) + walls(inner.reverse(), -25, 5, 99) +
                shifted(end, 0, 0, 5) + shifted(end, 0, 0, -25)*.reversed()).collectMany { Panel it ->
            [Panel.triangle(*it.corners()[0..2]), Panel.triangle(it.corner(0), it.corner(2), it.corner(3))]
        }
        double area = 15 * Math.sin(Math.PI / 15) * (400 - 64)

        when:
        PreparedMesh prepared = prepare(facets, cad: true)
        Mesh mesh = prepared.mesh()
        double bottom = mesh.wholeHull().sum { -it.normal().times(it.area()).z() }

        then:
        Math.abs(volume(mesh) / (25 * area) - 1) < 1e-6
        Math.abs(bottom - area) < 1e-4 * area
        Math.abs(Waterline.of(mesh).waterplane().area / area - 1) < 1e-6
        mesh.mirrors() == new Mirrors(x == 0, true)
        mesh.hull()*.diameter().max() < 3.1
        mesh.wholeHull().size() < 4000
        warnings(prepared) == []
        warnings(prepare(mesh.hull(), mirrors: mesh.mirrors())) == []

        where:
        x << [0, 0.5]
    }

    def 'a CAD file whose sides differ is not mirrored, and an STL file of sound triangles is kept'() {
        given:
        List<Panel> wedge = moved(box(40, 20, -6, 0, 99)) { it.z() < 0 && it.x() > 0 ? it - new Xyz(1, 0, 0) : it }

        expect:
        prepare(wedge, cad: true).mesh().mirrors() == new Mirrors(false, true)
        prepare(ASKEW, cad: true).mesh().hull()*.corners() == ASKEW*.corners()
    }
}
