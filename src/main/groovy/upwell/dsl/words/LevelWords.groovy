package upwell.dsl.words

import groovy.transform.CompileStatic
import java.util.function.DoubleUnaryOperator
import upwell.UpwellException
import upwell.dsl.runtime.Call
import upwell.dsl.runtime.Values
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Word
import upwell.platform.SetDown
import upwell.sea.WaterLevel

/** What brings the sea nearer to the deck besides the waves themselves. */
@CompileStatic
final class LevelWords {
    private LevelWords() { }

    static List<Word> words() {
        [
                Word.site('waterLevel', 'Raises still water by tide, surge and sea-level rise.')
                        .argument(Param.choice('source', [fromRecord: true],
                                "Takes tide and surge from the record's columns, step by step.").optional('as stated'))
                        .option(part('tide', 'The height of the tide. With fromRecord it replaces that column.'))
                        .option(part('surge', 'The storm surge. With fromRecord it replaces that column.'))
                        .option(part('seaLevelRise', "The rise of the mean level over the platform's life."))
                        .details('The parts are measured from the same datum as airgap. They raise the upwell of a ' +
                                'platform that is fixed or has setDown or tendons. A floater rises with the water.')
                        .example('waterLevel tide: 1.2, surge: 0.8, seaLevelRise: 0.25')
                        .example('waterLevel fromRecord, seaLevelRise: 0.25')
                        .does { Call call ->
                            call.site.withWaterLevel(new WaterLevel(call.has('source'), call.optional('tide'),
                                    call.optional('surge'), call.optional('seaLevelRise')))
                        },
                Word.site('hsFactor', "Multiplies every Hs of the site's data, for calibration or climate.")
                        .argument(Param.number('factor', '', 'From 0.5 to 2.'))
                        .details('It applies to the record, the joint model, the contours and the scatter diagram. ' +
                                'The periods stay as they are. An Hs that a method is given is taken as it stands.')
                        .example('hsFactor 1.04')
                        .does { Call call -> call.site.withHsFactor(call.number('factor')) },
                Word.platform('subsidence', 'Lowers a platform that stands on the sea bed, or is tied to it.')
                        .argument(Param.number('depth', 'm', 'Subsidence and settlement over its life.'))
                        .example('subsidence 0.5')
                        .does { Call call -> call.platform.withSubsidence(call.number('depth')) },
                Word.platform('setDown', 'Pulls a tension-leg platform down as it is pushed aside.')
                        .argument(Param.of('depth', 'm', [Number, Closure], 'a number, or a closure of Hs',
                                'A tendon of length L sets down about X²/2L at an offset X.'))
                        .details('A platform with setDown is held by tendons, so the water level and subsidence ' +
                                'raise its upwell too. A closure must give a value for every Hs up to 40 m.')
                        .example('setDown 0.6')
                        .example('setDown { hs -> (2 * hs)**2 / (2 * 320) }')
                        .does { Call call -> call.platform.withSetDown(setDown(call)) },
                Word.platform('areaFactor', "Raises the crests, for the largest one over the deck's area.")
                        .argument(Param.number('factor', '', 'From 1 to 2.'))
                        .details('It multiplies the surface elevation, on top of the asymmetry factor or ' +
                                "Forristall's crests. It leaves the motions and the water level alone.")
                        .example('areaFactor 1.1')
                        .does { Call call -> call.platform.withAreaFactor(call.number('factor')) },
        ]
    }

    private static Param part(String name, String description) { Param.number(name, 'm', description).optional('none') }

    private static SetDown setDown(Call call) {
        Object depth = call.get('depth', Object)
        if (depth instanceof Number) {
            return SetDown.of(depth.doubleValue())
        }
        DoubleUnaryOperator atHs = { double hs ->
            Object value = call.invoke((Closure<?>) depth, hs)
            if (!(value instanceof Number)) {
                throw new UpwellException("setDown must give a number for every Hs, but gives " +
                        "${Values.describe(value)} at ${Values.spell(hs)} m")
            }
            ((Number) value).doubleValue()
        }
        SetDown.of(atHs)
    }
}
