package upwell.report.hull

import org.locationtech.jts.geom.Envelope
import spock.lang.Specification
import upwell.hydro.mesh.Mesh
import upwell.hydro.mesh.Mirrors
import upwell.hydro.mesh.Panel
import upwell.hydro.mesh.Waterline
import upwell.hydro.mesh.Xyz
import upwell.report.Picture
import upwell.report.draw.Colours

class MeshFigureSpec extends Specification {
    def 'painting the layers in order leaves the panel that a ray from the viewer meets first'() {
        given: 'long panels at random, which their centres would often put in the wrong order'
        Random random = new Random(seed)
        List<Panel> panels = (1..8).collect { int rank ->
            double y = 3d * rank
            double left = -60 * random.nextDouble()
            double top = -1 - 9 * random.nextDouble()
            wall(left, left + 20 + 60 * random.nextDouble(), y, top, top - 10)
        }
        panels.shuffle(random)
        Mesh mesh = new Mesh(panels, [], Mirrors.NONE, false)
        HullView view = new HullView(mesh, 0, new Envelope(0, 300, 0, 200))
        def outline = { Panel panel -> panel.corners().collect { [view.x(it), view.y(it)] } }

        when:
        def painted = new VisiblePanels(mesh, view, 301, 201).layers().flatten()
                .collect { facet -> (0..3).collect { [facet.x[it], facet.y[it]] } }
        def pixels = (1..400).collect { [random.nextInt(300) + 0.5d, random.nextInt(200) + 0.5d] }
                .findAll { at -> panels.count { holds(outline(it), at) } > 1 }

        then: 'the walls are parallel, so the nearest is the one furthest to starboard'
        pixels.size() > 5
        pixels.every { at ->
            painted.findAll { holds(it, at) }.last() ==
                    outline(panels.findAll { holds(outline(it), at) }.min { it.centroid().y() })
        }

        where:
        seed << (1..6)
    }

    def 'a #kind is seen from #side, with every mirror image'() {
        given:
        Mesh mesh = quarterBox(length, 20, draught, 4)
        def figure = new MeshFigure(mesh, Waterline.of(mesh))
        Picture picture = new Picture(figure.draw())
        HullView view = new HullView(mesh, 20d * length, MeshFigure.BOX)
        def colour = { x, y, z -> new Xyz(x, y, z).with { picture.colour(view.x(it), view.y(it)) } }
        def (x, z) = [length / 16, -draught * 5 / 8]

        expect: 'the starboard side has one shade fore and aft, and the bow another'
        picture.texts().containsAll(
                ["Seen from $side, off the starboard bow".toString(), 'x, toward the bow (m)', 'z (m)'])
        colour(x, -10, z) == colour(-x, -10, z)
        [colour(x, -10, z), colour(length / 2, 1.25, z), Colours.PAPER].toSet().size() == 3
        figure.text(80, false).readLines().every { it.length() <= 80 }
        figure.text(80, false).contains('~~~') == (side == 'above')

        where:
        kind    | length | draught | side
        'spar'  | 20     | 60      | 'above'
        'barge' | 90     | 8       | 'below'
    }

    def 'a mesh of 15,000 panels stays under 250 kB'() {
        given:
        Mesh mesh = quarterBox(40, 30, 40, 36)

        expect:
        mesh.wholeHull().size() > 15_000
        new MeshFigure(mesh, Waterline.of(mesh)).draw().svg().length() < 250_000
    }

    /** It faces starboard. */
    private static Panel wall(double from, double to, double y, double top, double bottom) {
        new Panel(new Xyz(from, y, top), new Xyz(from, y, bottom), new Xyz(to, y, bottom), new Xyz(to, y, top))
    }

    private static boolean holds(List<List<Double>> corners, List<Double> at) {
        (0..3).collect { int c ->
            def (from, to) = [corners[c], corners[(c + 1) % 4]]
            Math.signum((to[0] - from[0]) * (at[1] - from[1]) - (to[1] - from[1]) * (at[0] - from[0]))
        }.toSet().size() == 1
    }

    /** Each of its three faces has this many panels each way. */
    private static Mesh quarterBox(double length, double width, double draught, int count) {
        def (Xyz along, Xyz across, Xyz up) =
                [new Xyz(length / 2, 0, 0), new Xyz(0, width / 2, 0), new Xyz(0, 0, draught)]
        List<Panel> panels = [[Xyz.ZERO, across, along], [along, across, up], [across, up, along]]
                .collectMany { start, u, v ->
            def at = { int i, int j -> start.minus(up)
                    .plus(u.times(i / (double) count)).plus(v.times(j / (double) count)) }
            [0..<count, 0..<count].combinations()
                    .collect { i, j -> new Panel(at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)) }
        }
        new Mesh(panels, [], Mirrors.BOTH, false)
    }
}
