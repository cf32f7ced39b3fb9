package upwell.dsl.words

import groovy.transform.CompileStatic
import upwell.UpwellException
import upwell.analysis.DeckField
import upwell.analysis.DeckResult
import upwell.dsl.runtime.Call
import upwell.dsl.runtime.Display
import upwell.dsl.source.Suggestions
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Word
import upwell.report.Exhibit
import upwell.report.Exhibits
import upwell.report.draw.Figure
import upwell.report.deck.DeckFigures
import upwell.report.files.Export
import upwell.report.map.TextFigure

import java.nio.file.Path
import upwell.analysis.Study
import upwell.dsl.runtime.BlockRegistry
import upwell.hydro.WettedHull
import upwell.report.hull.HullExhibits

/** The questions that a result answers. */
@CompileStatic
final class ResultWords {
    private ResultWords() { }

    static List<Word> words() { aboutTheDeck() + aboutAnyResult() }

    private static List<Word> aboutTheDeck() {
        [
                Word.query('upwell', 'The highest upwell under the deck, or the upwell at one point, in m.')
                        .argument(period()).options(DeckQuery.place('the whole deck'))
                        .example('result.upwell(100)')
                        .example('result.upwell(10_000, at: [-17, -36])')
                        .does { Call call -> new DeckQuery(call).upwell() },
                Word.query('margin', 'The least margin of the deck and the named points, or that at one point, in m.')
                        .argument(period()).options(DeckQuery.place('the whole deck'))
                        .example('result.margin(100)')
                        .example('result.margin(100, point: 87)')
                        .does { Call call -> new DeckQuery(call).margin() },
                Word.query('governing', 'The point with the least margin; without an air gap, the highest upwell.')
                        .argument(period())
                        .details('The answer has the properties point, x, y, upwell and margin, and for a named ' +
                                'point its name.')
                        .example('result.governing(100).point')
                        .does { Call call -> new DeckQuery(call).governing() },
                Word.query('worstPoints', 'A table of the points under the deck, from the governing one down.')
                        .argument(period())
                        .option(Param.integer('count', 'How many.').byDefault(10))
                        .example('result.worstPoints(100, count: 5)')
                        .does { Call call -> new DeckQuery(call).worstPoints(call.integer('count')) },
                Word.query('point', 'A table of one point at every return period.')
                        .argument(Param.integer('point', 'Its number in the input.'))
                        .example('result.point(87)')
                        .does { Call call -> new DeckQuery(call).point(call.integer('point')) },
                Word.query('at', 'A table of the point nearest to a position, at every return period.')
                        .argument(Param.number('x', 'm', 'Toward the bow.'))
                        .argument(Param.number('y', 'm', 'To port.'))
                        .example('result.at(-17, -36)')
                        .does { Call call -> new DeckQuery(call).at(call.number('x'), call.number('y')) },
        ]
    }

    private static List<Word> aboutAnyResult() {
        [
                Word.query('value', 'A fitted parameter or headline value, by its name in results.json.')
                        .argument(Param.text('name', 'Such as storms.').optional('all of them, as a map'))
                        .example("result.value('storms')")
                        .does { Call call -> value(call) },
                Word.query('table', "One of the result's tables.")
                        .argument(Param.text('name', 'Its file name without the ending.').optional('lists the names'))
                        .details("A table prints aligned, and column('name') gives one of its columns as a list.")
                        .example("result.table('points').column('upwell_100y')")
                        .does { Call call ->
                            call.has('name') ? Exhibits.table(call.result.result, call.text('name')).table().get()
                                    : exhibits(call, false)*.stem()
                        },
                Word.query('plot', "Draws a deck map in the terminal, or writes any of the result's plots to a file.")
                        .argument(Param.of('which', '', [Number, String], "a return period, or a plot's name",
                                'The deck map of that period, or the plot of that file name.').optional('the first'))
                        .option(Param.path('to', 'A file ending in .svg or .png.').optional('the terminal'))
                        .options(PlotChoice.options())
                        .details('The plots of the transfer functions are rao-heave, rao-roll, rao-pitch and ' +
                                'rao-elevation. A hull adds hull, which is also drawn in the terminal, ' +
                                'hull-translations and hull-rotations.')
                        .example('result.plot(100)')
                        .example("result.plot('margin-100y')")
                        .example("result.plot('deck-10000y', to: 'als.png')")
                        .example("result.plot('storm-history', storm: 2, to: 'second-worst.svg')")
                        .example("result.plot('rao-pitch', headings: [0, 180], to: 'pitch.svg')")
                        .does { Call call -> plot(call) },
                Word.command('plotHull', "Draws the hull's mesh in the terminal, or writes the drawing to a file.")
                        .option(Param.path('to', 'A file ending in .svg or .png.').optional('the terminal'))
                        .options(BlockRegistry.choice())
                        .details('It solves nothing, so you can look at a mesh before the long work.')
                        .example('plotHull()')
                        .example("plotHull to: 'hull.png'")
                        .does { Call call -> plotHull(call) },
                Word.query('export', 'Writes the result, or one of its tables, to a file.')
                        .argument(Param.path('file', 'Its ending gives the form: .html a report, .json the data, ' +
                                '.xlsx a sheet for every table, .csv the points, .md or .txt the main tables, ' +
                                '.svg or .png the first plot.'))
                        .option(Param.text('table', 'The one table to write, as .csv, .xlsx, .md or .txt.')
                                .optional('as the ending says'))
                        .details('A study writes such files only when all of it has succeeded.')
                        .example("result.export('points.csv')")
                        .example("result.export('tables.xlsx')")
                        .does { Call call -> export(call) },
        ]
    }

    private static Param period() {
        Param.of('period', 'years', [Number, String], "a return period, or a prediction's name",
                'Which of the results over the deck.').optional('the only one')
    }

    private static Object value(Call call) {
        Map<String, Double> figures = DeckFigures.of(call.result.result)
        if (!call.has('name')) {
            return figures
        }
        String name = call.text('name')
        if (!figures.containsKey(name)) {
            throw new UpwellException(
                    "this result has no value '$name'. ${Suggestions.hint(name, figures.keySet(), 'It has:')}")
        }
        figures.get(name)
    }

    private static Object plot(Call call) {
        Object which = call.has('which') ? call.get('which', Object) : null
        DeckField field = mapOf(call, which)
        PlotChoice choice = new PlotChoice(call)
        if (choice.made && (field != null || which == null)) {
            throw new UpwellException('a deck map is the same for any point, storm, sector or headings. Name the ' +
                    "plot that you mean, as in: plot('storm-deck', storm: 2)")
        }
        if (field != null && !field.level && !call.has('to')) {
            return shown(call, field)
        }
        Exhibit plot = field == null && which == null ? firstPlot(call)
                : choice.named(field == null ? which.toString() : stem(field))
        draw(call, plot)
    }

    private static Object plotHull(Call call) {
        Study study = call.study()
        WettedHull hull = HullWords.of(study.platform(), call).wetted(study.site().depth())
        draw(call, HullExhibits.mesh(hull.mesh(), hull.waterline()))
    }

    private static Object draw(Call call, Exhibit plot) {
        if (call.has('to')) {
            return writeLater(call, call.path('to'), ['.svg', '.png']) { Export.write(plot, call.path('to')) }
        }
        Figure figure = plot.figureMaker().get()
        if (!(figure instanceof TextFigure)) {
            throw new UpwellException('only a deck map or a hull is drawn in the terminal. Write this plot to a ' +
                    "file: plot('${plot.stem()}', to: '${plot.stem()}.png')")
        }
        shown(call, figure)
    }

    /** The prompt draws the map that it is given, to the terminal's width and in colour. */
    private static Object shown(Call call, Object map) {
        if (call.workspace.atPrompt()) {
            return map
        }
        call.workspace.out.print(Display.text(map))
        null
    }

    /** Null unless a map of upwell is meant. */
    private static DeckField mapOf(Call call, Object which) {
        if (which instanceof Number) {
            return new DeckQuery(call).field(which)
        }
        List<DeckField> fields = call.result.result instanceof DeckResult ? ((DeckResult) call.result.result).fields()
                : Collections.<DeckField> emptyList()
        fields.find { DeckField field -> which == null || which == field.label() || which == stem(field) }
    }

    private static String stem(DeckField field) { "deck-${field.label()}" }

    private static Object export(Call call) {
        Path file = call.path('file')
        if (call.has('table')) {
            Exhibit table = Exhibits.table(call.result.result, call.text('table'))
            return writeLater(call, file, ['.csv', '.xlsx', '.md', '.txt']) { Export.write(table, file) }
        }
        // The run is gathered when the file is written, since the study may state its title block further down.
        writeLater(call, file, ['.html', '.json', '.xlsx', '.csv', '.md', '.txt', '.svg', '.png']) {
            Export.write(call.workspace.toRun(call.result), file)
        }
    }

    /** What can be known of the file is checked now, while a mistake still leaves everything as it was. */
    private static Object writeLater(Call call, Path file, List<String> endings, Runnable write) {
        if (!endings.any { String ending -> file.toString().toLowerCase(Locale.ROOT).endsWith(ending) }) {
            throw new UpwellException("the file's name must end in ${endings.init().join(', ')} or ${endings.last()}")
        }
        call.workspace.writeLater(file, write)
        null
    }

    private static Exhibit firstPlot(Call call) {
        List<Exhibit> all = exhibits(call, true)
        if (all.isEmpty()) {
            throw new UpwellException("'$call.result.name' has no plots")
        }
        all.first()
    }

    private static List<Exhibit> exhibits(Call call, boolean figures) {
        Exhibits.of(call.result.result).findAll { Exhibit exhibit -> exhibit.isFigure() == figures }
    }
}
