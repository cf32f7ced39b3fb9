package upwell.dsl.words

import groovy.transform.CompileStatic
import upwell.Require
import upwell.dsl.runtime.Call
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Word
import upwell.platform.Crests
import upwell.platform.Orientation

/** The settings of a platform: how it lies, what kind it is and how it tilts. */
@CompileStatic
final class PlatformWords {
    private PlatformWords() { }

    static List<Word> words() { orientation() + DeckWords.words() + kind() + tilt() }

    private static List<Word> orientation() {
        [
                Word.platform('heading', 'Turns the bow, which is the x axis, anticlockwise from east.')
                        .argument(Param.number('angle', 'degrees', 'Anticlockwise from east.'))
                        .details('This is not a compass heading: for that use bearing, which is 90 - heading. ' +
                                'A block takes one of the two.')
                        .example('heading 202.5')
                        .does { Call call -> call.platform.withOrientation(Orientation.ofHeading(angle(call))) },
                Word.platform('bearing', 'Points the bow, which is the x axis, in a compass direction.')
                        .argument(Param.number('angle', 'degrees', 'Clockwise from north.'))
                        .insteadOf('heading')
                        .details('Waves that come from this direction are head seas.')
                        .example('bearing 247.5')
                        .does { Call call -> call.platform.withOrientation(new Orientation(angle(call))) },
        ]
    }

    private static List<Word> kind() {
        [
                Word.platform('fixed', 'Says that the deck does not move.')
                        .argument(onOrOff())
                        .details('With rao or hull the waves are still diffracted. Otherwise they are undisturbed.')
                        .example('fixed')
                        .does { Call call -> call.platform.withFixed(call.flag('on')) },
                Word.platform('undisturbedWaves', 'Uses the motions alone, on a grid over the deck.')
                        .argument(onOrOff())
                        .details('For transfer functions without field points. The hull raises the waves near its ' +
                                'columns, so the result may be far too low, and every output says so.')
                        .example('undisturbedWaves')
                        .does { Call call -> call.platform.withUndisturbedWaves(call.flag('on')) },
                Word.platform('crests', 'Sets the distribution of single crests.')
                        .argument(Param.choice('distribution', Crests.values(), 'Linear, or second order.'))
                        .details('Until it is given it is rayleigh, raised by the asymmetry factor. forristall ' +
                                "replaces that factor; it needs a fixed platform without rao or hull, and a depth. " +
                                'forristall is for long-crested waves, and forristallShortCrested for spread seas.')
                        .example('crests forristall')
                        .does { Call call -> call.platform.withCrests(call.get('distribution', Crests)) },
        ]
    }

    private static List<Word> tilt() {
        [
                Word.platform('inclination', "Adds a fixed mean inclination, taken in each point's worst direction.")
                        .argument(Param.number('angle', 'degrees', 'About the origin.'))
                        .example('inclination 1')
                        .does { Call call ->
                            call.platform.withTilt(call.platform.tilt().withInclination(call.number('angle')))
                        },
                Word.platform('windHeel', "Heels the platform downwind, by the square of each step's wind speed.")
                        .argument(Param.number('angle', 'degrees', 'The heel at the stated wind speed.'))
                        .option(Param.number('atWind', 'm/s', 'That speed, measured as the record measures it.'))
                        .example('windHeel 2, atWind: 30')
                        .does { Call call ->
                            call.platform.withTilt(
                                    call.platform.tilt().withWindHeel(call.number('angle'), call.number('atWind')))
                        },
                Word.platform('slowMotions', 'Adds low-frequency roll and pitch.')
                        .option(Param.number('roll', 'degrees', 'The extreme low-frequency roll.'))
                        .option(Param.number('pitch', 'degrees', 'The extreme low-frequency pitch.'))
                        .details('The total upwell is mean + √(wave-frequency² + low-frequency²).')
                        .example('slowMotions roll: 3, pitch: 2')
                        .does { Call call ->
                            call.platform.withTilt(
                                    call.platform.tilt().withSlowMotions(call.number('roll'), call.number('pitch')))
                        },
        ]
    }

    private static Param onOrOff() {
        Param.flag('on', 'With false it takes back what an earlier block said.').byDefault(true)
    }

    /** Beyond two turns it is a slip, such as 2025 for 202.5, that wrapping would hide. */
    private static double angle(Call call) { Require.between(call.word.name, call.number('angle'), -360, 720) }
}
