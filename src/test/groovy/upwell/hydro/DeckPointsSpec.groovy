package upwell.hydro

import static upwell.hydro.Waterlines.box
import static upwell.hydro.Waterlines.round
import static upwell.hydro.Waterlines.semi
import static upwell.hydro.Waterlines.threeColumns
import static upwell.hydro.Waterlines.waterline
import static upwell.hydro.mesh.Mirrors.BOTH
import static upwell.hydro.mesh.Mirrors.NONE
import static upwell.platform.Outline.circle
import static upwell.platform.Outline.rectangle

import groovy.transform.CompileStatic
import org.locationtech.jts.geom.Coordinate
import spock.lang.Specification
import upwell.UpwellException
import upwell.hydro.mesh.Mirrors
import upwell.hydro.mesh.Waterline
import upwell.platform.FieldPoint
import upwell.platform.NamedPoint
import upwell.platform.Outline
import upwell.platform.Platform
import upwell.platform.PointMesh

class DeckPointsSpec extends Specification {
    static final Mirrors SIDES = new Mirrors(false, true)
    static final Platform EXAMPLE = decked(84, 82)
    static final Outline CUT_OUT = rectangle(68, 67) - circle(9, 0, 0)
    static final Waterline BARGE = waterline([box(100, 30)])
    static final Waterline SPAR = waterline([round(30)])
    static final Waterline MOONPOOL = waterline([box(80, 30).difference(box(8, 6))])

    def 'the example gets its corners, its edges and a ring half a metre from each wall'() {
        when:
        List<FieldPoint> points = DeckPoints.of(EXAMPLE, semi(), BOTH)

        then:
        points.size() in 600..700
        points*.number() == (1..points.size())
        [[42, 41], [0, 41], [42, 0], [0, 0], [27.25, 33.5], [34, 26.75], [40.75, 33.5], [34, 40.25]].every { x, y ->
            nearest(points, x, y) == 0 && nearest(points, -x, -y) == 0
        }
        points.count { Math.abs(semi().distance(it.x(), it.y()) - 0.5) < 0.02 } >= 4 * 16
    }

    def 'the points of #hull lie in the water, apart, mirrored and to the millimetre'() {
        given:
        List<FieldPoint> points = DeckPoints.of(deck ? new Platform().withDeck(deck) : new Platform(), line, mirrors)
        Set<List<Double>> places = points.collect { [it.x(), it.y()] }
        double standoff = DeckPoints.standoff(line)

        expect:
        points.size() in 250..900
        points.every { !line.contains(it.x(), it.y()) && line.distance(it.x(), it.y()) >= standoff / 5 }
        closestPair(points) > standoff / 4
        places.every { x, y -> [mirrors.x() ? 0d - x : x, y] in places && [x, mirrors.y() ? 0d - y : y] in places }
        places.flatten().every { it == new BigDecimal(it).setScale(3, BigDecimal.ROUND_HALF_UP).doubleValue() }

        and: 'no part of a wall is far from a point'
        line.waterplane().coordinates.every { nearest(points, it.x, it.y) < reach }

        where:
        hull                   | line                           | mirrors | deck                   | reach
        'the example'          | semi()                         | BOTH    | rectangle(84, 82)      | 2
        'its model at 1:100'   | semi(0.01)                     | BOTH    | rectangle(0.84, 0.82)  | 0.02
        'a semi with no deck'  | semi()                         | BOTH    | null                   | 2
        'a small deck'         | semi()                         | BOTH    | rectangle(30, 30)      | 2
        'a deck to mid-column' | semi()                         | BOTH    | CUT_OUT                | 2
        'three columns'        | threeColumns()                 | SIDES   | circle(70, 0, 0)       | 2
        'a barge'              | BARGE                          | BOTH    | rectangle(104, 36)     | 1
        'a narrow overhang'    | BARGE                          | BOTH    | rectangle(100.4, 30.4) | 2
        'a spar'               | SPAR                           | BOTH    | rectangle(40, 40)      | 1
        'a moonpool'           | MOONPOOL                       | BOTH    | null                   | 2
        'a hull off centre'    | waterline([round(10, 50, 20)]) | NONE    | null                   | 1
    }

    def 'any deck has a point at each corner, and none of its open water is far from one'() {
        given:
        Random random = new Random(seed)
        def any = { double from, double to -> from + (to - from) * random.nextDouble() }
        Outline deck = rectangle(any(70, 110), any(70, 110), any(-9, 9), any(-9, 9)) -
                rectangle(any(5, 40), any(5, 40), any(-40, 40), any(-40, 40))
        Waterline line = semi()
        List<FieldPoint> under = DeckPoints.of(new Platform().withDeck(deck), line, BOTH)
                .findAll { deck.contains(it.x(), it.y()) }
        def open = { Coordinate at -> deck.contains(at.x, at.y) && !line.contains(at.x, at.y) &&
                line.distance(at.x, at.y) > 0.5 }

        expect:
        deck.geometry().coordinates.findAll(open).every { nearest(under, it.x, it.y) < 0.001 }
        (1..500).collect { new Coordinate(any(-64, 64), any(-64, 64)) }.findAll(open)
                .every { nearest(under, it.x, it.y) < 4 }

        where:
        seed << (1..8)
    }

    def 'named points come last, exactly where they stand, and a reader of the points alone still finds the columns'() {
        given:
        Platform platform = [[44, 10], [10.123, -3.2], [42, 41]].inject(EXAMPLE) { Platform all, at ->
            all.withNamedPoint(new NamedPoint("at $at", at[0] as double, at[1] as double, OptionalDouble.empty()))
        }

        when:
        List<FieldPoint> points = DeckPoints.of(platform, semi(), BOTH)
        List<List<Double>> gaps = new PointMesh(points, Optional.empty()).gaps
                .collect { [(it[0] + it[2] + it[4]) / 3, (it[1] + it[3] + it[5]) / 3] }

        then:
        points.takeRight(2).collect { [it.x(), it.y()] } == [[44d, 10d], [10.123d, -3.2d]]
        points.count { it.x() == 42 && it.y() == 41 } == 1
        closestPair(points) > 0.25
        gaps.findAll { x, y -> x <= 42 }.every { x, y -> semi().contains(x, y) }
        gaps.findAll { x, y -> x <= 42 }.collect { it.collect { Math.signum(it) } }.toSet().size() == 4
    }

    def '#mistake is refused'() {
        when:
        DeckPoints.of(platform, line, BOTH)

        then:
        UpwellException refusal = thrown()
        refusal.message.contains(cause)

        where:
        mistake                     | line          | platform        | cause
        'a deck flush with a barge' | BARGE         | decked(100, 30) | 'no open water is under it'
        'a deck within a spar'      | SPAR          | decked(9, 9)    | 'reach 0.5 m or more past'
        'a submerged body, no deck' | waterline([]) | new Platform()  | 'Add a deck'
    }

    def 'a submerged body gets a plain grid over its deck'() {
        expect:
        DeckPoints.of(EXAMPLE, waterline([]), BOTH)
                .with { it.size() == it*.x().toSet().size() * it*.y().toSet().size() }
    }

    private static Platform decked(double length, double width) { new Platform().withDeck(rectangle(length, width)) }

    @CompileStatic
    private static double nearest(List<FieldPoint> points, Number x, Number y) {
        double least = Double.POSITIVE_INFINITY
        for (FieldPoint point : points) {
            least = Math.min(least, Math.hypot(point.x() - x.doubleValue(), point.y() - y.doubleValue()))
        }
        least
    }

    private static double closestPair(List<FieldPoint> points) {
        (1..<points.size()).collect { nearest(points.subList(0, it), points[it].x(), points[it].y()) }.min()
    }
}
