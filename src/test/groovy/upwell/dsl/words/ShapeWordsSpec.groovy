package upwell.dsl.words

import spock.lang.Specification
import spock.lang.TempDir
import upwell.UpwellException
import upwell.dsl.Desk
import upwell.hydro.mesh.HullShape
import upwell.hydro.shapes.Member
import upwell.hydro.shapes.Pontoons
import upwell.hydro.shapes.Section
import upwell.hydro.shapes.SemiSubmersible
import upwell.hydro.shapes.SemiSubmersibleSpec

import java.nio.file.Path

class ShapeWordsSpec extends Specification {
    static final Map<String, String> EXAMPLE = [
            draught: '23', pontoonLength: '107.5', pontoonWidth: '14.25', pontoonHeight: '9.5',
            columnSpacing: '[68, 67]', columnWidth: '12.5', cornerRadius: '2']

    @TempDir Path folder

    def 'the example hull is written by its main dimensions, and a lock gets each of them'() {
        given:
        HullShape shape = shape(semi([:]))

        expect:
        shape == SemiSubmersibleSpec.example()
        shape.provenance(175).format() == 'semiSubmersible'
        shape.provenance(175).conventions() ==
                EXAMPLE + [pontoons: 'twin', pontoonEnds: 'square', columnsPerPontoon: '2', fineness: '1']
    }

    def 'a ring lies under the corner columns unless given a length'() {
        expect:
        shape('semiSubmersible(draught: 30, pontoons: ring, pontoonWidth: 10, pontoonHeight: 8, columnSpacing: 60, ' +
                'columnDiameter: 20)') ==
                new SemiSubmersible(30, new Pontoons(Pontoons.Form.RING, 70, 10, 8, 60), Section.circle(20),
                        2, 60, 60, 1)
    }

    def 'columns take their sizes and places: #text'() {
        expect:
        shape(text).columns() == members

        where:
        text                                             | members
        'columns(diameter: 20)'                          | [new Member(Section.circle(20), 0, 0)]
        'columns(length: 9, width: 6, at: [3, 4])'       | [new Member(new Section(9, 6, 0), 3, 4)]
        'columns(diameter: [4, 6], at: [[9, 0], [0, 8]])' |
                [new Member(Section.circle(4), 9, 0), new Member(Section.circle(6), 0, 8)]
    }

    def 'a shape is spelt so that it can be typed again: #text'() {
        expect:
        shape(shape(text).toString()) == shape(text)

        where:
        text << [semi(pontoonEnds: 'round', pontoonSpacing: '65.25', columnLength: '14', fineness: '1.5'),
                 semi(pontoons: 'ring', columnsPerPontoon: '3', columnSpacing: '[40, 67]', columnDiameter: '12',
                         columnWidth: null, cornerRadius: null),
                 'columns(diameter: [4, 6], at: [[9, 0], [0, 8]], draught: 5)',
                 'columns(width: [4, 6], length: 5, cornerRadius: 1, at: [[9, 0], [0, 8]], fineness: 2)']
    }

    def 'a study may keep using the new words as its own names'() {
        expect:
        new Desk(folder).type('def columns(n) { 2 * n }; ring = 3; def round = 4; columns(ring + round)') == 14
    }

    def 'impossible dimensions are refused on their line: #cause'() {
        expect:
        new Desk(folder).mistake("x = 1\nshape = $text").with { it.startsWith('study.groovy:2') && it.contains(cause) }

        where:
        text                                                | cause
        semi(draught: '9.5')                                | 'are not under water at a draught of 9.5 m'
        semi(draught: '-23')                                | 'draught must be greater than 0'
        semi(pontoonWidth: '67')                            | 'touch or overlap when their centrelines are 67 m apart'
        semi(pontoonLength: '14', pontoonWidth: '20')       | 'is less than the pontoonWidth'
        semi(pontoonLength: null)                           | "twin pontoons need 'pontoonLength:'"
        semi(pontoonSpacing: '33.5')                        | 'stand at y = ±33.5 m, beside the pontoons'
        semi(columnsPerPontoon: '3')                        | 'stand at x = ±68 m, beyond the pontoons'
        semi(columnsPerPontoon: '1')                        | 'columnsPerPontoon must lie between 2 and'
        semi(columnSpacing: '[12, 67]')                     | 'touch or overlap at a columnSpacing of [12, 67]'
        semi(columnSpacing: '[30, 30, 67]')                 | 'takes the spacing along x and along y'
        semi(cornerRadius: '7')                             | 'does not fit a column that is 12.5 m across'
        semi(columnDiameter: '12')                          | "'columnDiameter' makes round columns"
        semi(columnWidth: null)                             | "needs 'columnDiameter:' for round columns"
        semi(pontoons: 'ring', pontoonEnds: 'round')        | 'has no ends to round'
        semi(pontoons: 'ring', pontoonLength: '28')         | 'has no opening'
        semi(fineness: '0')                                 | 'fineness must lie between 0.25 and 8'
        'columns(diameter: 24, at: [[12, 0], [-12, 0]])'    | 'at [12, 0] and [-12, 0] touch or overlap'
        'columns(width: 10, at: [[0, 0], [9, 9]])'          | 'at [0, 0] and [9, 9] touch or overlap'
        'columns(diameter: [4, 5, 6], at: [[9, 0], [0, 9]])' | "'diameter' has 3 numbers, but 'at' places 2 columns"
        'columns(diameter: 4, at: [[9, 0, -3]])'            | 'but is given the list [9, 0, -3]'
        'columns(diameter: 4, at: [[9, 0], 3])'             | 'but is given the number 3'
        'columns(diameter: 0)'                              | 'diameter must be greater than 0'
    }

    def 'a hull that does not fit the water or any computer is refused: #cause'() {
        when:
        shape(text).mesh(depth as double)

        then:
        UpwellException refusal = thrown()
        refusal.message.contains(cause)

        where:
        text                                 | depth                    | cause
        'columns(diameter: 24)'              | Double.POSITIVE_INFINITY | 'site { depth 40 }'
        'columns(diameter: 24, draught: 41)' | 40                       | "41 m is more than the site's depth of 40 m"
        semi([:])                            | 23                       | 'leaves no water under the keel'
        'columns(diameter: 24000)'           | 40                       | 'Check that its dimensions are in m'
    }

    private static String semi(Map<String, String> changes) {
        "semiSubmersible(${(EXAMPLE + changes).findAll { it.value }.collect { "$it.key: $it.value" }.join(', ')})"
    }

    private HullShape shape(String text) { (HullShape) new Desk(folder).type(text) }
}
