package upwell.platform

import static upwell.platform.Outline.rectangle

import spock.lang.Specification

/** The expected areas are those of the rectangles. */
class DeckPlanSpec extends Specification {
    static final List<FieldPoint> POINTS = square(20)
    static final Optional<Outline> DECK = Optional.of(rectangle(40, 40))

    def 'the plan is kept while the points, the deck and the hull stay'() {
        expect:
        DeckPlan.of(POINTS, DECK, column(10)).is(DeckPlan.of(square(20), DECK, column(10)))
    }

    def 'a change of #what gives a plan of its own'() {
        given:
        DeckPlan.of(POINTS, DECK, column(10)).samplesOverWater()

        when:
        def plan = DeckPlan.of(points, deck, hull)

        then:
        Math.abs(plan.areaOf(plan.samplesOverWater().size()) - overWater) < 1
        plan.mesh().x[0] == points[0].x()

        where:
        what         | points     | deck                           | hull             | overWater
        'the points' | square(25) | DECK                           | column(10)       | 1500
        'the deck'   | POINTS     | Optional.of(rectangle(40, 30)) | column(10)       | 1100
        'the hull'   | POINTS     | DECK                           | column(20)       | 1200
        'no hull'    | POINTS     | DECK                           | Optional.empty() | 1600
    }

    def 'platforms that share a plan keep their own air gaps'() {
        given:
        def platform = new Platform().withFixed(true).withDeck(rectangle(60, 40))
        def (low, high) = [10, 12].collect { ResolvedPlatform.of(platform.withAirGap(it), 100, []).layout() }
        double[] upwell = low.points().collect { 11 }

        expect:
        low.mesh().is(high.mesh())
        [low, high, low].collect { it.survey().get().areaReached(upwell) } == [2400d, 0d, 2400d]
    }

    private static List<FieldPoint> square(double half) {
        [[-1, -1], [1, -1], [1, 1], [-1, 1]].indexed()
                .collect { i, at -> new FieldPoint(i, at[0] * half, at[1] * half) }
    }

    private static Optional column(double side) { Optional.of(rectangle(side, side).geometry()) }
}
