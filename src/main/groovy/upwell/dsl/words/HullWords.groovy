package upwell.dsl.words

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.Provenance
import upwell.UpwellException
import upwell.analysis.Study
import upwell.dsl.runtime.BlockRegistry
import upwell.dsl.runtime.Call
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Word
import upwell.hydro.DiffractionChoices
import upwell.hydro.Hull
import upwell.hydro.HullDescription
import upwell.hydro.SolvedHull
import upwell.hydro.body.Resonance
import upwell.hydro.mesh.HullShape
import upwell.input.hull.HullFiles
import upwell.input.hull.PointFile
import upwell.platform.FieldPoint
import upwell.platform.Platform

import java.nio.file.Path

/** The words that describe a hull, from which Upwell computes the transfer functions itself. */
@CompileStatic
final class HullWords {
    private HullWords() { }

    static List<Word> words() { [hullWord()] + BodyWords.words() + [diffractionWord()] + questions() }

    private static Word hullWord() {
        Word.platform('hull', 'Gives the shape of the hull, from which Upwell computes the transfer functions.')
                .argument(Param.of('shape', HullShape, 'a shape: semiSubmersible(...), columns(...) or mesh(...)',
                        'Its origin lies in still water.'))
                .insteadOf('rao')
                .details("A block takes hull or rao, and a later block may replace one by the other. The site's " +
                        'depth counts. A hull needs a mass, unless the platform is fixed or stands on the sea bed.')
                .example("hull mesh('hull.gdf')")
                .does { Call call ->
                    call.platform.withHull(stated(call).withShape(call.reread('shape', HullShape)))
                }
    }

    private static Word diffractionWord() {
        Word.platform('diffraction', 'Chooses the periods, headings and points at which the hull is solved.')
                .option(Param.number('periods', 's', 'They are solved as they stand.').many()
                        .optional('4 to 40 s, closer at resonances and trapped waves'))
                .option(Param.number('headings', 'degrees', 'Where the waves go to, anticlockwise from the bow.').many()
                        .optional('16 all round'))
                .option(Param.pathOr('points', 'm', List, 'positions, each [x, y]',
                        'Numbered from 1, or as in their .fpt file.').optional('over the deck and about the hull'))
                .details('Headings that leave a side open gain their mirror images. A named point that the given ' +
                        'points do not cover is added after them.')
                .example('diffraction periods: [6, 8, 10], headings: [0, 45], points: [[10.5, 0], [0, 12]]')
                .example("diffraction points: 'semi.fpt'")
                .does { Call call -> diffraction(call) }
    }

    private static List<Word> questions() {
        [
                Word.command('hydrostatics', "Gives the hull's displacement, centre of buoyancy and GM, by name.")
                        .options(BlockRegistry.choice())
                        .details('It solves nothing, and answers also for a hull that would sink or capsize.')
                        .example('hydrostatics()')
                        .example('println hydrostatics().gm_roll_m')
                        .does { Call call ->
                            Study study = call.study()
                            Hull hull = of(study.platform(), call)
                            HullDescription.hydrostatics(hull.wetted(study.site().depth()), hull.body())
                        },
                Word.command('naturalPeriods', "Gives the hull's natural periods in s, by mode.")
                        .options(BlockRegistry.choice())
                        .details('It solves the hull, as an analysis would. A mode without stiffness has none.')
                        .example('naturalPeriods()')
                        .example('println naturalPeriods().heave')
                        .does { Call call -> naturalPeriods(call) },
        ]
    }

    private static Platform diffraction(Call call) {
        Object given = call.has('points') ? call.get('points', Object) : null
        List<FieldPoint> points = []
        Provenance source = Provenance.NONE
        if (given instanceof Path) {
            if (call.repeating && stated(call).choices().points().isEmpty()) {
                return call.platform // A later rao has replaced the hull.
            }
            PointFile read = call.load(call.path('points')) { HullFiles.points(call.path('points')) }
            points = read.points()
            source = new Provenance('WAMIT points', [read.file()], [:], read.notices())
        } else if (given != null) {
            for (double[] place : call.positions('points')) {
                points.add(new FieldPoint(points.size() + 1, place[0], place[1]))
            }
        }
        call.platform.withHull(stated(call).withChoices(
                new DiffractionChoices(call.list('periods', Double), call.list('headings', Double), points, source)))
    }

    private static Map<String, Double> naturalPeriods(Call call) {
        Study study = call.study()
        if (study.platform().inWater(study.site().depth()).fixed()) {
            throw new UpwellException('the platform does not move, so it has no natural periods')
        }
        SolvedHull hull = of(study.platform(), call).solve(study.platform(), study.site().depth())
        Map<String, Double> periods = [:]
        for (Resonance one : hull.naturalPeriods().values()) {
            periods.put(one.mode().toString(), one.period())
        }
        periods
    }

    @PackageScope
    static Hull stated(Call call) { of(call.platform, call) }

    @PackageScope
    static Hull of(Platform platform, Call call) { Hull.of(platform).orElse(new Hull(call.workspace.hulls)) }
}
