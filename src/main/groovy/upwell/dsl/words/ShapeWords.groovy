package upwell.dsl.words

import groovy.transform.CompileStatic
import upwell.Require
import upwell.UpwellException
import upwell.dsl.runtime.Call
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Word
import upwell.hydro.shapes.Columns
import upwell.hydro.shapes.Member
import upwell.hydro.shapes.Pontoons
import upwell.hydro.shapes.Section
import upwell.hydro.shapes.SemiSubmersible

/** Hulls from their main dimensions. */
@CompileStatic
final class ShapeWords {
    private ShapeWords() { }

    static List<Word> words() { [semiSubmersibleWord(), columnsWord()] }

    private static Word semiSubmersibleWord() {
        Word.value('semiSubmersible', 'A hull of two rows of columns on twin or ring pontoons.')
                .option(Param.number('draught', 'm', 'From still water to the keel.'))
                .option(Param.choice('pontoons', [twin: 'twin', ring: 'ring'],
                        'Two along x, or those and two more that join their ends.').byDefault('twin'))
                .option(Param.number('pontoonLength', 'm', 'Overall, along x. Twin pontoons need it.')
                        .optional('a ring centred under the corner columns'))
                .option(Param.number('pontoonWidth', 'm', 'Of each pontoon.'))
                .option(Param.number('pontoonHeight', 'm', 'From the keel to its top.'))
                .option(Param.choice('pontoonEnds', [square: 'square', round: 'round'],
                        'Of twin pontoons, seen from above.').byDefault('square'))
                .option(Param.number('pontoonSpacing', 'm', 'Between the port and starboard centrelines.')
                        .optional('centred under the columns'))
                .option(Param.integer('columnsPerPontoon', 'On each side: 3 makes a six-column hull.').byDefault(2))
                .option(Param.number('columnSpacing', 'm', 'From the centre of a column to that of the next, as ' +
                        '[along x, along y], or one number for both.').many())
                .option(Param.number('columnDiameter', 'm', 'For round columns.').optional('give columnWidth'))
                .option(Param.number('columnWidth', 'm', 'For square or rectangular columns, along y.')
                        .optional('give columnDiameter'))
                .option(Param.number('columnLength', 'm', 'For rectangular columns, along x.').optional('the width'))
                .options(common())
                .details('The origin is at the centre of the hull, in still water. Whatever part of a column stands ' +
                        'out beyond the pontoons reaches down to the keel, as on a tension-leg platform.')
                .example('hull semiSubmersible(draught: 23, pontoonLength: 107.5, pontoonWidth: 14.25, ' +
                        'pontoonHeight: 9.5, columnSpacing: [68, 67], columnWidth: 12.5, cornerRadius: 2)')
                .example('hull semiSubmersible(draught: 30, pontoons: ring, pontoonWidth: 10, pontoonHeight: 8, ' +
                        'columnSpacing: 60, columnDiameter: 20)')
                .does { Call call -> semiSubmersible(call) }
    }

    private static Word columnsWord() {
        Word.value('columns', 'A hull of upright columns, which stand on the sea bed unless given a draught.')
                .option(Param.number('diameter', 'm', 'For round columns.').many().optional('give width'))
                .option(Param.number('width', 'm', 'For square or rectangular columns, along y.').many()
                        .optional('give diameter'))
                .option(Param.number('length', 'm', 'For rectangular columns, along x.').many().optional('the width'))
                .option(Param.of('at', 'm', [List, Number], 'positions, each [x, y]', 'The centre of every column.')
                        .many().optional('one column at the origin'))
                .option(Param.number('draught', 'm', 'From still water to their bottoms.').optional('on the sea bed'))
                .options(common())
                .details('Each size is one number for all columns, or a list with one for each. The columns move ' +
                        'as one body. One floating column is a spar, a buoy or a barge.')
                .example('hull columns(diameter: 24, at: [[24, 24], [-24, 24]])')
                .example('hull columns(length: 90, width: 30, draught: 6)')
                .does { Call call -> columns(call) }
    }

    private static List<Param> common() {
        [Param.number('cornerRadius', 'm', 'Of square or rectangular columns, seen from above.').byDefault(0),
         Param.number('fineness', '', 'Of the mesh, from 0.25 to 8: 2 halves the size of the panels.').byDefault(1)]
    }

    private static SemiSubmersible semiSubmersible(Call call) {
        double[] spacing = call.numbers('columnSpacing')
        if (spacing.length > 2) {
            throw new UpwellException("'columnSpacing' takes the spacing along x and along y, as in: " +
                    'columnSpacing: [68, 67]. For more than four columns, add columnsPerPontoon')
        }
        double along = Require.positive('columnSpacing', spacing[0])
        double across = Require.positive('columnSpacing', spacing[spacing.length - 1])
        int count = (int) Require.between('columnsPerPontoon', call.integer('columnsPerPontoon'), 2, 50)
        double width = call.number('pontoonWidth')
        Pontoons pontoons = new Pontoons(form(call), call.optional('pontoonLength').orElse((count - 1) * along + width),
                width, call.number('pontoonHeight'), call.optional('pontoonSpacing').orElse(across))
        Section column = section(call, 'columnDiameter', 'columnWidth', 'columnLength') { String size ->
            call.number(size)
        }
        new SemiSubmersible(call.number('draught'), pontoons, column, count, along, across, call.number('fineness'))
    }

    private static Pontoons.Form form(Call call) {
        boolean round = call.text('pontoonEnds') == 'round'
        if (call.text('pontoons') == 'ring') {
            if (round) {
                throw new UpwellException('a ring of pontoons has no ends to round. Leave out pontoonEnds')
            }
            return Pontoons.Form.RING
        }
        if (!call.has('pontoonLength')) {
            throw new UpwellException("twin pontoons need 'pontoonLength:' with a number (m). ${call.word.usage()}")
        }
        round ? Pontoons.Form.ROUND_ENDED : Pontoons.Form.SQUARE_ENDED
    }

    private static Columns columns(Call call) {
        List<double[]> centres = call.has('at') ? call.positions('at') : [new double[2]]
        List<Member> columns = []
        for (double[] centre : centres) {
            Section section = section(call, 'diameter', 'width', 'length') { String size ->
                double[] sizes = call.numbers(size)
                if (sizes.length != 1 && sizes.length != centres.size()) {
                    throw new UpwellException("'$size' has $sizes.length numbers, but 'at' places ${centres.size()} " +
                            "column${centres.size() == 1 ? '' : 's'}. Give one number for all, or one for each")
                }
                sizes[sizes.length == 1 ? 0 : columns.size()]
            }
            columns.add(new Member(section, centre[0], centre[1]))
        }
        new Columns(columns, call.optional('draught'), call.number('fineness'))
    }

    /** A column's section from the options of these names, whose values the closure gives. */
    private static Section section(Call call, String diameter, String width, String length, Closure<Double> size) {
        if (call.has(diameter)) {
            String other = [width, length, 'cornerRadius'].find { String option -> call.has(option) }
            if (other != null) {
                throw new UpwellException("'$diameter' makes round columns, and '$other' is for square or " +
                        'rectangular ones. Keep one')
            }
            return Section.circle(Require.positive(diameter, size.call(diameter)))
        }
        if (!call.has(width)) {
            throw new UpwellException("$call.word.name needs '$diameter:' for round columns, or '$width:' for square " +
                    "or rectangular ones. ${call.word.usage()}")
        }
        double across = Require.positive(width, size.call(width))
        double along = call.has(length) ? Require.positive(length, size.call(length)) : across
        new Section(along, across, call.number('cornerRadius'))
    }
}
