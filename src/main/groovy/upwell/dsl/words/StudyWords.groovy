package upwell.dsl.words

import groovy.transform.CompileStatic
import upwell.EmptyBlockException
import upwell.UpwellException
import upwell.analysis.Analysis
import upwell.analysis.Result
import upwell.analysis.Study
import upwell.dsl.runtime.BlockRegistry
import upwell.dsl.runtime.Call
import upwell.dsl.runtime.NamedResult
import upwell.dsl.vocabulary.Param
import upwell.dsl.vocabulary.Scope
import upwell.dsl.vocabulary.Word

/** The frame of a study: its blocks, its return periods and its analyses. */
@CompileStatic
final class StudyWords {
    private StudyWords() { }

    static List<Word> words() {
        [
                block(Scope.SITE, 'Describes the sea: its record or joint model, and the shape of a sea state.')
                        .example("site { hindcast 'nora10.csv' }")
                        .example("site('north') { hindcast 'north.csv'; depth 350 }"),
                block(Scope.PLATFORM, 'Describes the platform: its transfer functions or hull, orientation and deck.')
                        .example("platform { rao 'wamit/'; heading 202.5 }")
                        .example("platform('operating', like: 'survival') { rao 'deep/'; airgap 13.5 }"),
                Word.command('returnPeriods', 'Sets the return periods of the analyses that follow.')
                        .argument(Param.number('years', 'years', 'Each the inverse of an annual rate of exceedance.')
                                .many())
                        .details('Until it is given they are 100 and 10,000 years, for ULS and ALS.')
                        .example('returnPeriods 100, 10_000')
                        .does { Call call -> returnPeriods(call) },
                Word.command('analysis', 'Runs a method on the site and platform as they now stand.')
                        .argument(Param.text('name', 'Names the result and its folder.')
                                .optional("the method's name, numbered from its second use"))
                        .argument(Param.of('method', Analysis, 'a method', 'A method with its options.'))
                        .options(BlockRegistry.choice())
                        .details('It returns the result, which a script can keep in a variable and ask about.')
                        .example('analysis pot(threshold: 7)')
                        .example("peaks = analysis 'peaks', pot(threshold: 6, mode: peaks)")
                        .does { Call call -> analyse(call) },
        ]
    }

    private static Word block(Scope scope, String description) {
        String noun = scope.block()
        Word.command(noun, description)
                .argument(Param.text('name', 'Makes it a separate one, which an analysis picks by this name.')
                        .optional('the current one'))
                .argument(Param.closure('settings', 'Its settings, one to a line or parted by semicolons.'))
                .option(Param.text('like', 'The name of another, of which this starts as a copy.')
                        .optional('starts empty'))
                .details('A later block of the same name, or a later one without a name, amends the earlier: it ' +
                        'changes only the settings that it states. Blocks of different names share nothing.')
                .does { Call call ->
                    call.workspace.blocks.amend(scope, textOrNull(call, 'name'), textOrNull(call, 'like'),
                            { call.invoke(call.get('settings', Closure)) }, call.place)
                    null
                }
    }

    private static Object returnPeriods(Call call) {
        if (call.place.source().line(call.place.line()).split('//')[0] =~ /\d\.000\b|\b[1-9],500\b/) {
            throw new UpwellException('is that a separator for thousands? Write ten thousand as 10_000, ' +
                    'and put a space after the comma between two periods')
        }
        call.workspace.blocks.setReturnPeriods(call.list('years', Double), call.place)
        null
    }

    private static NamedResult analyse(Call call) {
        Analysis<? extends Result> method = call.get('method', Analysis)
        Study study = call.study()
        try {
            return call.workspace.record(textOrNull(call, 'name'), method.method(), study) {
                method.run(study, call.workspace.progress)
            }
        } catch (EmptyBlockException mistake) {
            throw withChoiceOfBlock(mistake, call)
        }
    }

    /** The core says that a site or platform lacks its data; here it is known that a named one was forgotten. */
    private static UpwellException withChoiceOfBlock(EmptyBlockException mistake, Call call) {
        Scope scope = mistake.block().is(EmptyBlockException.Block.SITE) ? Scope.SITE : Scope.PLATFORM
        Set<String> names = call.workspace.blocks.names(scope)
        String noun = scope.block()
        names.isEmpty() || call.has(noun) ? mistake : new UpwellException("$mistake.message. Or pick a named $noun: " +
                "analysis pot(threshold: 7), $noun: '${names.first()}'", mistake)
    }

    private static String textOrNull(Call call, String name) {
        if (call.has(name) && call.text(name).isBlank()) {
            throw new UpwellException("$call.word.name is given an empty name. ${call.word.usage()}")
        }
        call.has(name) ? call.text(name) : null
    }
}
