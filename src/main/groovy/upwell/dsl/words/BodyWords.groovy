package upwell.dsl.words

import groovy.transform.CompileStatic
import groovy.transform.PackageScope
import upwell.UpwellException
import upwell.dsl.runtime.Call
import upwell.dsl.runtime.Values
import upwell.dsl.source.Suggestions
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Word
import upwell.hydro.body.BodyOptions
import upwell.hydro.body.Mass
import upwell.hydro.body.Mode
import upwell.hydro.body.Tendons
import upwell.hydro.mesh.Xyz
import upwell.input.hull.HullFiles
import upwell.platform.Platform

import java.nio.file.Path

/** The words that make a hull a rigid body: its mass, and what damps and holds it. */
@CompileStatic
@PackageScope
final class BodyWords {
    private BodyWords() { }

    static List<Word> words() { [massWord()] + restraints() }

    private static Word massWord() {
        Word.platform('mass', "Gives the hull's mass, centre of gravity and radii of gyration.")
                .argument(Param.pathOr('mass', 'kg', Number, 'a number', 'The whole mass, or a WAMIT .frc file.')
                        .optional('the displaced mass'))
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
                        .does { Call call -> with(call, stated(call).withDamping(shares(call), modes(call))) },
                Word.platform('springs', 'Adds linear springs to the hull, such as those of its mooring.')
                        .options(byMode('N/m', 'N m/rad'))
                        .details("A spring in heave of over a tenth of the waterplane's stiffness ties the platform " +
                                'down, so that it does not rise with the water. A later springs replaces all of these.')
                        .example('springs surge: 138e3, sway: 216e3, yaw: 565e6')
                        .does { Call call -> with(call, stated(call).withSprings(modes(call))) },
                Word.platform('tendons', 'Holds the heave, roll and pitch of a tension-leg hull.')
                        .option(Param.of('at', 'm', [List], 'positions, each [x, y]', 'Where they meet the hull.')
                                .many())
                        .option(Param.number('length', 'm', 'Of each tendon.').optional('from the keel to the sea bed'))
                        .details('Buoyancy less weight is their pretension, which gives the stiffness in surge, sway ' +
                                'and yaw. The platform does not rise with the water. State its setDown too.')
                        .example('tendons at: [[30, 30], [-30, 30], [-30, -30], [30, -30]]')
                        .does { Call call ->
                            List<Xyz> tops = call.positions('at').collect { double[] at -> new Xyz(at[0], at[1], 0) }
                            with(call, stated(call).withTendons(new Tendons(tops, call.optional('length'))))
                        },
        ]
    }

    private static Platform mass(Call call) {
        Object first = call.has('mass') ? call.get('mass', Object) : null
        if (first instanceof Path) {
            return massFile(call, first)
        }
        OptionalDouble kg = first == null ? OptionalDouble.empty() : OptionalDouble.of(((Number) first).doubleValue())
        with(call, stated(call).withMass(new Mass(kg, triple(call, 'cog'), triple(call, 'gyration'))))
    }

    private static Platform massFile(Call call, Path file) {
        if (call.has('cog') || call.has('gyration')) {
            throw new UpwellException("a mass file gives the centre of gravity and the inertia. Remove 'cog' and " +
                    "'gyration', or the file")
        }
        BodyOptions body = stated(call)
        // A later rao may have replaced the hull, and this mass with it.
        call.repeating && body.mass().isEmpty() ? call.platform
                : with(call, body.withMass(call.load(file) { HullFiles.mass(file) }))
    }

    private static Platform with(Call call, BodyOptions body) {
        call.platform.withHull(HullWords.stated(call).withBody(body))
    }

    private static BodyOptions stated(Call call) { HullWords.stated(call).body() }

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
}
