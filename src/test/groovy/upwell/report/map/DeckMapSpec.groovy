package upwell.report.map

import spock.lang.Specification
import upwell.platform.FieldPoint
import upwell.platform.Orientation
import upwell.platform.Outline
import upwell.platform.PointMesh
import upwell.report.Exhibits
import upwell.report.Made
import upwell.report.Picture
import upwell.report.chart.ColourScale
import upwell.report.draw.Colours

class DeckMapSpec extends Specification {
    static final int GAP = 0xc9ced5

    def 'a plane has the colour of its closed form everywhere, with gaps at the columns'() {
        given: 'upwell of 15 + x/20 + y/80, from 12 to 18 m'
        Picture map = picture(Made.slope(), 'deck-100y')
        ColourScale scale = ColourScale.sequential(12, 18, 0.01)

        expect:
        [[-45, -45], [-14, 6], [6, -38], [14, 2], [2, 45], [45, -14]].every { x, y ->
            map.colourOver(x, y) == scale.colour(scale.band(15 + x / 20 + y / 80 as double))
        }
        [[-28, 28], [-28, -28], [28, -28]].every { x, y -> map.colourOver(x, y) == GAP }
        map.colourOver(-40, 2) == Colours.INK
        map.texts().containsAll(['17.50 m', 'point 537', 'Bow', 'N', '100-year upwell (m)'])
    }

    def 'margins are red under zero, blue over it, and blank off the deck and in a cut-out'() {
        given:
        def deck = Outline.rectangle(80, 80).minus(Outline.circle(12, 0, 0))
        Made result = Made.of(Made.platform(Made.semi()).withDeck(deck).withAirGap(15)) { x, y -> 15 + x / 20 }
        Picture map = picture(result, 'margin-100y')
        def redness = { double x -> map.colourOver(x, 14).with { (it >> 16) - (it & 255) } }

        expect:
        redness(2) > 0 && redness(-2) < 0
        [map.colourOver(1, 1), map.colourOver(-45, 2)] == [Colours.PAPER] * 2
        map.texts().containsAll(['Zero margin', '−2.00 m'])
    }

    def 'with the bow toward #bearing, north is drawn #side'() {
        given:
        def platform = Made.platform(Made.semi()).withOrientation(new Orientation(bearing))
        Picture map = picture(Made.of(platform) { x, y -> x })
        def (double x, double y) = map.placeOf('N')

        expect:
        [Math.round((x - Sheet.BAR_LEFT - 22) / 35), Math.round((Sheet.TOP + 43 - y) / 35)] == [right, up]

        where:
        bearing | side           | right | up
        0       | 'at the bow'   | 1     | 0
        90      | 'to port'      | 0     | 1
        270     | 'to starboard' | 0     | -1
    }

    def 'a column is found among #kind'() {
        given:
        Picture map = picture(Made.of(Made.platform(numbered(points))) { x, y -> 15 - x / 10 })

        expect:
        map.colourOver(0.5, 0.5) == GAP
        map.colourOver(18.5, 1) !in [GAP, Colours.PAPER]

        where:
        kind                | points
        'a grid less one'   | grid(8, 8).findAll { it != [0, 0] }
        'oblong cells'      | grid(2, 8).findAll { x, y -> Math.hypot(x, y) > 9 }
        'rings in a grid'   | grid(8, 8).findAll { x, y -> Math.hypot(x, y) > 10 } + ring(7) + ring(9)
        'scattered points'  | scatter().findAll { x, y -> Math.hypot(x, y) > 9 }
    }

    def 'a coarse part of the grid is no gap'() {
        expect:
        new PointMesh(numbered(grid(8, 8) + grid(2, 2).findAll { x, y -> x.abs() <= 16 && y.abs() <= 16 }),
                Optional.empty()).gaps.empty
    }

    def '#kind gives a map with the governing value'() {
        given:
        Made result = Made.of(Made.platform(numbered(points)).withAirGap(20), upwell).withUncertainty()

        expect:
        Exhibits.of(result).findAll { it.figure }.collect { new Picture(it.draw('')) }*.texts()[0].contains('16.00 m')
        TerminalMap.of(result.fields()[0], 80, false).contains('X governs: 16.00 m')

        where:
        kind               | points                               | upwell
        'one point'        | [[3, 4]]                             | { x, y -> 16d }
        'a repeated point' | [[0, 0], [0, 0], [0.0001, 0]]        | { x, y -> 16d }
        'a row'            | (0..8).collect { [it * 7.1, it * 3.3] } | { x, y -> 16 - x / 50 }
        'a constant field' | grid(8, 8)                           | { x, y -> 16d }
        '10,000 points'    | grid(0.8, 0.8)                       | { x, y -> 16 - Math.hypot(x, y) / 20 }
    }

    def 'intervals and probabilities are shown'() {
        given:
        Made result = Made.slope().withUncertainty()

        expect:
        picture(result, 'deck-100y').texts().contains('90 %: 16.80 to 18.55 m')
        picture(result, 'margin-100y').texts().contains('90 %: −1.05 to 0.70 m')
        picture(result, 'interval-100y').texts().contains('1.75 m')
        picture(result, 'impact-probability').texts().containsAll(['0.01 a year', '10,000-year level', '1e−4'])
    }

    def 'the terminal map fits its width, with escape codes only in colour'() {
        given:
        def field = Made.slope().fields()[0]
        List<String> plain = TerminalMap.of(field, 60, false).readLines()
        String coloured = TerminalMap.of(field, 60, true)

        expect: 'values rise toward the bow, and the governing point is at the upper right'
        plain.dropRight(2).every { it.length() <= 60 && it ==~ /[ -~]*/ }
        plain.find { it.contains('> bow') } ==~ / +1\d*\|\d+\|\d*6 > bow.*/
        plain.findIndexOf { it.indexOf('X') > 28 } < 4
        coloured.contains('\u001b[48;5;')
    }

    def 'a margin in the terminal is drawn under the deck alone, with zero between two bands'() {
        given: 'a 10,000-year margin of -1.25 - x/16 - y/64, which is zero at x = -20 on the centre line'
        def result = Made.slope()

        when:
        List<String> lines = new DeckMaps(result.layout()).margin(result.fields()[1]).text(80, false).readLines()
        String middle = lines.find { it.contains('> bow') }.take(56)
        String firstClear = lines.findResult { it.find(/(\w): 0 to /) { match -> match[1] } }

        then: 'the 54 columns span x from -48 to 48 m, after an indent of two'
        middle ==~ / +\|\d+\| */
        Math.abs((middle.lastIndexOf(firstClear) - 2) * 96 / 53 - 48 + 20) < 2
        lines.contains('  X Governing point (40.0, 40.0): -4.38 m, point 537')
    }

    private static Picture picture(Made result, String stem = 'deck-100y') {
        new Picture(Exhibits.figure(result, stem).draw(''))
    }

    private static List<List<Number>> grid(Number dx, Number dy) {
        def steps = { Number step -> (-(40 / step as int)..(40 / step as int)).collect { it * step } }
        [steps(dx), steps(dy)].combinations()
    }

    private static List<List<Number>> ring(double radius) {
        (0..<16).collect { [radius * Math.cos(it * Math.PI / 8), radius * Math.sin(it * Math.PI / 8)] }
    }

    private static List<List<Number>> scatter() {
        Random random = new Random(1)
        (1..800).collect { [80 * random.nextDouble() - 40, 80 * random.nextDouble() - 40] }
    }

    private static List<FieldPoint> numbered(List<List<Number>> points) {
        points.withIndex(1).collect { xy, int number -> new FieldPoint(number, xy[0] as double, xy[1] as double) }
    }
}
