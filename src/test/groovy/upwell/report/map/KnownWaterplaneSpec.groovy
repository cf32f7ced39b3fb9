package upwell.report.map

import static upwell.hydro.Waterlines.box
import static upwell.hydro.Waterlines.round
import static upwell.hydro.Waterlines.semi
import static upwell.hydro.Waterlines.waterline
import static upwell.platform.Outline.rectangle

import org.locationtech.jts.densify.Densifier
import org.locationtech.jts.geom.Coordinate
import org.locationtech.jts.geom.Geometry
import spock.lang.Specification
import upwell.UpwellException
import upwell.hydro.DeckPoints
import upwell.hydro.mesh.Mirrors
import upwell.platform.FieldPoint
import upwell.platform.Layout
import upwell.platform.NamedPoint
import upwell.platform.Outline
import upwell.platform.Platform
import upwell.platform.PointMesh
import upwell.platform.ResolvedPlatform
import upwell.report.Exhibits
import upwell.report.Made
import upwell.report.Picture
import upwell.report.chart.ColourScale

/** The expected areas are those that JTS gives for the same polygons. */
class KnownWaterplaneSpec extends Specification {
    static final int HULL = 0x8b95a1
    static final Outline DECK = rectangle(84, 82)
    static final Geometry COLUMNS = semi().waterplane()

    def 'the triangles cover the water between scattered points, and none of the hull'() {
        given:
        Random random = new Random(seed)
        def any = { double from, double to -> from + (to - from) * random.nextDouble() }
        Geometry hull = waterline([round(any(1, 25), -20, any(-30, 30)),
                box(any(0.5, 20), any(5, 90), 20, 0)]).waterplane()
        List<Coordinate> places = ((1..(5 + 20 * seed)).collect { new Coordinate(any(-39, 39), any(-39, 39)) } +
                Densifier.densify(box(80, 80).boundary, 10).coordinates.toList().tail())
                .findAll { hull.distance(hull.factory.createPoint(it)) > 0.05 }

        when:
        PointMesh mesh = new PointMesh(numbered(places.collect { [it.x, it.y] }), Optional.of(hull))
        List<Geometry> triangles = (mesh.corners as List).collate(3).collect { List<Integer> corners ->
            hull.factory.createPolygon(
                    (corners + corners[0]).collect { new Coordinate(mesh.x[it], mesh.y[it]) } as Coordinate[])
        }

        then:
        triangles.sum { it.intersection(hull).area } < 0.01
        Math.abs(triangles*.area.sum() / box(80, 80).difference(hull).area - 1) < 1e-4

        where:
        seed << (1..10)
    }

    def 'nothing is interpolated through a thin wall'() {
        given: 'the upwell is 10 m on one side and 20 m on the other, and the nearest point to one face is behind it'
        Layout layout = layout(over(numbered([[-9, -5, 0.5, 9], [-8, 0, 8]].combinations()), box(0.4, 40)))
        double[] upwell = layout.points().collect { it.x() < 0 ? 10d : 20d }

        expect:
        [[-0.3, 10], [-3, 10], [0.3, 20]].every { x, expected ->
            Math.abs(layout.place(x, 1, 0).value(upwell) - expected) < 1e-9
        }
    }

    def 'a moonpool without a point is a gap'() {
        expect:
        !new PointMesh(numbered([[-20, 20], [-20, 20]].combinations()),
                Optional.of(box(30, 30).difference(box(6, 6)))).gaps.empty
    }

    def 'the sea reaches no deck that lies over a column, low patches included'() {
        given: 'a patch 5 m lower, inside a column'
        Platform platform = example().withAirGap { x, y -> Math.hypot(x - 34, y - 33.5) < 5 ? 10d : 15d }
        def field = Made.of(platform) { x, y -> 16d }.fields()[0]

        expect:
        field.worst().margin().asDouble == -1
        field.layout().survey().get().area() == 84 * 82
        Math.abs(field.layout().survey().get().areaReached(field.upwell()) - (84 * 82 - COLUMNS.area)) < 10
    }

    def 'no area is given where the air gap has no height #between'() {
        given:
        Platform platform = example()
        def points = ResolvedPlatform.of(platform, 175, []).layout().points().collect { [it.x(), it.y()] }.toSet()
        def survey = ResolvedPlatform.of(
                platform.withAirGap { x, y -> unknown(x, y) && !([x, y] in points) ? Double.NaN : 15d }, 175, [])
                .layout().survey().get()

        expect: 'the impact table leaves an area of 0 blank'
        survey.area() == 0
        survey.areaOverHull() == 0

        where:
        between                    | unknown
        'between any points'       | { x, y -> true }
        'on the forward half'      | { x, y -> x > 0 }
        'on a patch of 5 m by 5 m' | { x, y -> x.abs() < 2.5 && y.abs() < 2.5 }
    }

    def 'a named point may stand between a column and the points, but not in the column'() {
        given: 'a grid whose nearest points are 2.25 m from the wall'
        Platform platform = over(coarse(), COLUMNS)
                .withNamedPoint(new NamedPoint('ladder', 27, 33, OptionalDouble.empty()))

        expect:
        Math.abs(Made.of(platform) { x, y -> y }.fields()[0].namedPoints()[0].upwell() - 33) < 0.5

        when:
        layout(platform.withNamedPoint(new NamedPoint('tank', 29, 33, OptionalDouble.empty())))

        then:
        UpwellException refusal = thrown()
        refusal.message.contains("'tank' lies beyond the field points, or inside the hull")
    }

    def 'a named point of the default points is computed where it stands, and is not called interpolated'() {
        given:
        Made result = Made.of(example(new NamedPoint('boat', 46, 10, OptionalDouble.empty()))) { x, y -> x * y / 23 }

        expect:
        Math.abs(result.fields()[0].namedPoints()[0].upwell() - 20) < 1e-9
        Exhibits.table(result, 'named-points').table().get().notes() == []
        new Picture(Exhibits.figure(result, 'deck-100y').draw('')).texts().contains('Named point')
    }

    def 'deck over the hull is no overhang, and deck over water is'() {
        given: 'points along the port side of a barge that is 30 m wide'
        Platform platform = over(numbered([[-50, 0, 50], [15.5, 18]].combinations()), box(100, 30))
        def warnings = { Outline deck -> ResolvedPlatform.of(platform.withDeck(deck), 300, []).notices()*.text()
                .findAll { it.contains('beyond') } }

        expect:
        warnings(rectangle(100, 33, 0, 1.5)) == []
        warnings(rectangle(100, 36))[0].startsWith('The deck reaches 33.5 m beyond')
    }

    def 'a map has colour up to the true waterline, with #kind'() {
        given:
        Made result = Made.of(platform) { x, y -> 15 + y / 20 }
        Picture map = new Picture(Exhibits.figure(result, 'deck-100y').draw(''))
        double[] upwell = result.fields()[0].upwell()
        ColourScale scale = ColourScale.sequential(upwell.min(), upwell.max(), 0.01)

        expect:
        [[-28.2, -33], [-34, -27.7], [-29, -28.7]].every { x, y -> map.colourOver(x, y) == HULL }
        [[-27.4, -32.4], [-26, -32.4]].every { x, y ->
                map.colourOver(x, y) == scale.colour(scale.band(15 + y / 20 as double)) }
        map.texts().contains('Hull at the waterline')
        !map.texts().any { it.contains('o points') }

        where:
        kind                 | platform
        'the default points' | example()
        'a plain grid'       | over(coarse(), COLUMNS).withDeck(DECK)
    }

    def 'the terminal map marks each column'() {
        when:
        String map = TerminalMap.of(Made.of(example()) { x, y -> 15 - Math.hypot(x, y) / 20 }.fields()[0], 80, false)

        then: 'a column is 8 characters wide, and all between two is water'
        map.readLines().count { it =~ /^ +\|\d?#{7,8}\d{35,37}#{7,8}\d?\|/ } in 6..8
        map.contains('# is the hull')
    }

    private static Platform example(NamedPoint named = null) {
        def decked = { Platform bare -> (named ? bare.withNamedPoint(named) : bare).withDeck(DECK) }
        decked(over(DeckPoints.of(decked(new Platform()), semi(), Mirrors.BOTH), COLUMNS))
    }

    private static List<FieldPoint> coarse() {
        List<Double> steps = (-12..12).collect { 4.25d * it }
        def line = semi()
        numbered([steps, steps].combinations().findAll { x, y -> !line.contains(x, y) && line.distance(x, y) > 2 })
    }

    private static Platform over(List<FieldPoint> points, Geometry waterplane) {
        Platform platform = Made.platform(points)
        platform.withTransferFunctions(platform.transferFunctions().get().withWaterplane(waterplane))
    }

    private static Layout layout(Platform platform) { ResolvedPlatform.of(platform, 300, []).layout() }

    private static List<FieldPoint> numbered(List<List<Number>> points) {
        points.withIndex(1).collect { xy, int number -> new FieldPoint(number, xy[0] as double, xy[1] as double) }
    }
}
