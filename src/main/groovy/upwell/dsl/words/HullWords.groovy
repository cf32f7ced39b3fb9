package upwell.dsl.words

import groovy.transform.CompileStatic
import upwell.UpwellException
import upwell.analysis.Study
import upwell.dsl.runtime.BlockRegistry
import upwell.dsl.runtime.Call
import upwell.dsl.runtime.Values
import upwell.dsl.source.Suggestions
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Word
import upwell.hydro.DiffractionChoices
import upwell.hydro.Hull
import upwell.hydro.HullDescription
import upwell.hydro.SolvedHull
import upwell.hydro.body.BodyOptions
import upwell.hydro.body.Mass
import upwell.hydro.body.Mode
import upwell.hydro.body.Resonance
import upwell.hydro.body.Tendons
import upwell.hydro.mesh.HullShape
import upwell.hydro.mesh.Xyz
import upwell.platform.FieldPoint
import upwell.platform.Platform

/** The words that describe a hull, from which Upwell computes the transfer functions itself. */
@CompileStatic
final class HullWords {
    private HullWords() { }

    static List<Word> words() { [hullWord(), massWord()] + restraints() + [diffractionWord()] + questions() }

    private static Word hullWord() {
        Word.platform('hull', 'Gives the shape of the hull, from which Upwell computes the transfer functions.')
                .argument(Param.of('shape', HullShape, 'a shape such as semiSubmersible(...), columns(...) or mesh(...)',
                        'Its origin lies in still water.'))
                .insteadOf('rao')
                .details("A block takes hull or rao, and a later block may replace one by the other. The site's " +
                        'depth counts. A hull needs a mass, unless the platform is fixed or stands on the sea bed.')
                .example("hull mesh('hull.gdf')")
                .does { Call call -> call.platform.withHull(stated(call).withShape(call.get('shape', HullShape))) }
    }

    private static Word massWord() {
        Word.platform('mass', "Gives the hull's mass, centre of gravity and radii of gyration.")
                .argument(Param.of('mass', 'kg', [Number, String], 'a number, or a path in quotes',
                        'The whole mass, or a WAMIT .frc file.').optional('the displaced mass'))
                .option(Param.number('cog', 'm', 'The centre of gravity as [x, y, z], with z up from still water.')
                        .many().optional('only with a file'))
                .option(Param.number('gyration', 'm', 'The radii in [roll, pitch, yaw], about the centre of gravity.')
                        .many().optional('only with a file'))
                .details("A file's damping and stiffness matrices count too, besides damping and springs.")
                .example('mass cog: [0, 0, 1.13], gyration: [34.26, 33.76, 42]')
                .example('mass 30e6, cog: [0, 0, 10], gyration: [30, 30, 35]')
                .example("mass 'hull.frc'")
                .does { Call call -> mass(call) }
    }

    private static List<Word> restraints() {
        [
                Word.platform('damping', 'Adds linear damping to the hull, for the drag that the solver leaves out.')
                        .option(Param.of('critical', Map, 'a share for each mode, such as [heave: 0.04]',
                                "Shares of critical damping, at each mode's natural period.").optional('none'))
                        .options(byMode('N s/m', 'N m s/rad'))
                        .details('It adds to the damping by radiated waves. A later damping replaces all of this one.')
                        .example('damping critical: [heave: 0.04, roll: 0.04, pitch: 0.04]')
                        .example('damping roll: 2e9')
                        .does { Call call -> with(call, stated(call).body().withDamping(shares(call), modes(call))) },
                Word.platform('springs', 'Adds linear springs to the hull, such as those of its mooring.')
                        .options(byMode('N/m', 'N m/rad'))
                        .details("A spring in heave of over a tenth of the waterplane's stiffness ties the platform " +
                                'down, so that it does not rise with the water. A later springs replaces all of these.')
                        .example('springs surge: 138e3, sway: 216e3, yaw: 565e6')
                        .does { Call call -> with(call, stated(call).body().withSprings(modes(call))) },
                Word.platform('tendons', 'Holds the heave, roll and pitch of a tension-leg hull.')
                        .option(Param.of('at', 'm', [List], 'positions, each [x, y]', 'Where they meet the hull.')
                                .many())
                        .option(Param.number('length', 'm', 'Of each tendon.').optional('from the keel to the sea bed'))
                        .details('Buoyancy less weight is their pretension, which gives the stiffness in surge, sway ' +
                                'and yaw. The platform does not rise with the water. State its setDown too.')
                        .example('tendons at: [[30, 30], [-30, 30], [-30, -30], [30, -30]]')
                        .does { Call call ->
                            Tendons tendons = new Tendons(places(call, 'at', call.list('at', Object)),
                                    call.optional('length'))
                            with(call, stated(call).body().withTendons(tendons))
                        },
        ]
    }

    private static Word diffractionWord() {
        Word.platform('diffraction', 'Chooses the periods, headings and points at which the hull is solved.')
                .option(Param.number('periods', 's', 'They are solved as they stand.').many()
                        .optional('4 to 40 s, closer at resonances and trapped waves'))
                .option(Param.number('headings', 'degrees', 'Where the waves go to, anticlockwise from the bow.').many()
                        .optional('16 all round'))
                .option(Param.of('points', 'm', [List, String], 'positions, each [x, y], or a path in quotes',
                        'Numbered from 1, or as in their file.').optional('over the deck and about the hull'))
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

    private static Platform mass(Call call) {
        Object first = call.has('mass') ? call.get('mass', Object) : null
        if (first instanceof String) {
            throw new UpwellException('give the numbers, since no file is read yet')
        }
        OptionalDouble kg = first == null ? OptionalDouble.empty() : OptionalDouble.of(((Number) first).doubleValue())
        with(call, stated(call).body().withMass(new Mass(kg, triple(call, 'cog'), triple(call, 'gyration'))))
    }

    private static Platform diffraction(Call call) {
        Object given = call.has('points') ? call.get('points', Object) : null
        List<FieldPoint> points = []
        if (given instanceof String) {
            throw new UpwellException('give the numbers, since no file is read yet')
        } else if (given != null) {
            for (Xyz place : places(call, 'points', (List<?>) given)) {
                points.add(new FieldPoint(points.size() + 1, place.x(), place.y()))
            }
        }
        call.platform.withHull(stated(call).withChoices(
                new DiffractionChoices(call.list('periods', Double), call.list('headings', Double), points, [])))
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

    private static Hull stated(Call call) { of(call.platform, call) }

    private static Hull of(Platform platform, Call call) { Hull.of(platform).orElse(new Hull(call.workspace.hulls)) }

    private static Platform with(Call call, BodyOptions body) { call.platform.withHull(stated(call).withBody(body)) }

    private static List<Param> byMode(String along, String about) {
        List<Param> params = []
        for (Mode mode : Mode.values()) {
            params.add(Param.number(mode.toString(), mode.rotation ? about : along, 'At the origin.').optional('none'))
        }
        params
    }

    private static Map<Mode, Double> modes(Call call) {
        Map<Mode, Double> values = [:]
        for (Mode mode : Mode.values()) {
            if (call.has(mode.toString())) {
                values.put(mode, call.number(mode.toString()))
            }
        }
        values
    }

    private static Map<Mode, Double> shares(Call call) {
        Map<Mode, Double> shares = [:]
        Map<?, ?> given = call.has('critical') ? call.get('critical', Map) : Map.of()
        for (Map.Entry<?, ?> share : given.entrySet()) {
            String name = String.valueOf(share.key)
            Mode mode = Mode.values().find { Mode one -> one.toString() == name }
            if (mode == null) {
                throw new UpwellException("there is no mode '$name'. " +
                        Suggestions.hint(name, Mode.values()*.toString(), 'There are:'))
            }
            if (!(share.value instanceof Number)) {
                throw new UpwellException("the critical damping in $name must be a number, but is " +
                        "${Values.describe(share.value)}. ${call.word.usage()}")
            }
            shares.put(mode, ((Number) share.value).doubleValue())
        }
        shares
    }

    private static Xyz triple(Call call, String name) {
        double[] values = call.numbers(name)
        if (values.length != 3) {
            throw new UpwellException("mass needs '$name:' with three numbers. ${call.word.usage()}")
        }
        new Xyz(values[0], values[1], values[2])
    }

    private static List<Xyz> places(Call call, String name, List<?> given) {
        List<Xyz> places = []
        for (Object item : given) {
            List<?> pair = item instanceof List ? (List<?>) item : List.of()
            if (pair.size() != 2 || !isFinite(pair.get(0)) || !isFinite(pair.get(1))) {
                throw new UpwellException("'$name' takes a list of positions, each [x, y], but holds " +
                        "${Values.describe(item)}. ${call.word.usage()}")
            }
            places.add(new Xyz(((Number) pair.get(0)).doubleValue(), ((Number) pair.get(1)).doubleValue(), 0))
        }
        if (places.isEmpty()) {
            throw new UpwellException("'$name' of $call.word.name is given an empty list. ${call.word.usage()}")
        }
        places
    }

    private static boolean isFinite(Object value) { value instanceof Number && Double.isFinite(value.doubleValue()) }
}
