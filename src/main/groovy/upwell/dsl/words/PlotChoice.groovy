package upwell.dsl.words

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import java.time.Instant
import java.time.format.DateTimeParseException
import upwell.UpwellException
import upwell.analysis.DeckResult
import upwell.analysis.Result
import upwell.analysis.seastates.JointModelResult
import upwell.dsl.runtime.Call
import upwell.dsl.vocabulary.Param
import upwell.platform.FieldPoint
import upwell.report.Exhibit
import upwell.report.Exhibits
import upwell.report.Methods
import upwell.report.TransferFunctionExhibits
import upwell.report.hull.HullExhibits
import upwell.report.seastates.SectorFitExhibits
import upwell.report.storms.PointExhibits

/** Finds the figure that plot names, for the point, storm, sector or headings that its options choose. */
@CompileStatic
@PackageScope
final class PlotChoice {
    private static final List<String> CHOICES = ['point', 'at', 'storm', 'sector', 'headings']

    private final Call call
    private final Result result
    /** The choices that the call makes. */
    private final List<String> given

    PlotChoice(Call call) {
        this.call = call
        result = call.result.result
        given = CHOICES.findAll { String option -> call.has(option) }
    }

    static List<Param> options() {
        DeckQuery.spot('the governing point') + [
                Param.of('storm', '', [Integer, String], "a rank, or a date such as '1993-01-17'",
                        'For the storm- plots: its rank at the point, or the date of its peak.').optional('the worst'),
                Param.number('sector', '°', 'For sector-paper, tp-curves and tp-paper: where the waves come from.')
                        .optional('that of the highest seas'),
                Param.number('headings', '°', 'For rao- and hull- plots: where the waves go to, from the bow.').many()
                        .optional('every 45° from 0 to 180'),
        ]
    }

    /** Whether any option makes a choice. */
    boolean isMade() { !given.isEmpty() }

    Exhibit named(String name) {
        List<Exhibit> figures = figures()
        Exhibit found = figures.find { Exhibit one -> one.stem() == name }
        if (found == null) {
            throw new UpwellException("this result has no figure '$name'" +
                    (given ? " that takes '${given.join("' and '")}'. For that, it has" : '. It has') +
                    (figures ? ": ${figures*.stem().join(', ')}" : ' none'))
        }
        found
    }

    /** Those that every stated option bears on. */
    private List<Exhibit> figures() {
        List<Exhibit> found = given ? [] : new ArrayList<Exhibit>(Exhibits.of(result))
        if (!given) {
            found.addAll(HullExhibits.of(Map.of(call.result.name, result)))
        }
        if (given == ['sector'] && result instanceof JointModelResult) {
            found.addAll(SectorFitExhibits.of((JointModelResult) result, call.number('sector')))
        }
        if (['point', 'at', 'storm'].containsAll(given) && Methods.of(result).atPoint().present) {
            found.addAll(Exhibits.marked(result, ofStorms(!given.isEmpty())))
        }
        if (['point', 'at', 'headings'].containsAll(given) && Methods.involvesPlatform(result)) {
            found.addAll(ofTransferFunctions())
        }
        found.findAll { Exhibit one -> one.isFigure() }
    }

    private List<Exhibit> ofStorms(boolean chosen) {
        PointExhibits exhibits = Methods.of(result).atPoint(result, new DeckQuery(call).index()).get()
        if (!call.has('storm')) {
            // The other figures of a storm method are the same at every point, or are those of the governing one.
            List<Exhibit> atPoint = chosen ? exhibits.all().findAll { Exhibit one -> exhibits.isAtPoint(one) } : []
            return atPoint + exhibits.onRequest()
        }
        Object storm = call.get('storm', Object)
        storm instanceof Number ? exhibits.ofStorm(storm.intValue()) : exhibits.ofStorm(time(storm.toString()))
    }

    private List<Exhibit> ofTransferFunctions() {
        boolean placed = call.has('point') || call.has('at')
        int index = placed ? new DeckQuery(call).index() : 0
        Optional<FieldPoint> point = placed ? Optional.of(((DeckResult) result).layout().points().get(index))
                : TransferFunctionExhibits.pointOf(result)
        List<Double> headings = call.has('headings') ? call.list('headings', Double) : List.<Double> of()
        TransferFunctionExhibits.of(call.result.study.platform(), point, headings)
                .findAll { Exhibit one -> !placed || one.stem() == TransferFunctionExhibits.ELEVATION }
    }

    /** A date alone stands for its noon. */
    private static Instant time(String text) {
        try {
            Instant.parse(text.length() > 10 ? "${text.replace(' ', 'T').take(16)}:00Z" : "${text}T12:00:00Z")
        } catch (DateTimeParseException e) {
            throw new UpwellException("'storm' takes a rank, or a time in UTC such as '1993-01-17' or " +
                    "'1993-01-17 06:00', but is given '$text'", e)
        }
    }
}
