package upwell.report

import com.tngtech.archunit.core.domain.JavaModifier
import com.tngtech.archunit.core.importer.ClassFileImporter
import com.tngtech.archunit.core.importer.ImportOption
import spock.lang.Specification
import upwell.analysis.DeckResult
import upwell.analysis.Result
import upwell.dsl.vocabulary.Scope
import upwell.dsl.vocabulary.Vocabulary

class MethodsSpec extends Specification {
    static final def PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages('upwell')

    static final def RESULTS = PRODUCT.findAll {
        it.isAssignableTo(Result) && !it.interface && !(JavaModifier.ABSTRACT in it.modifiers)
    }

    def 'every result has one entry, which gives its tables, its place in the verdict and its comparison'() {
        expect:
        RESULTS.size() > 10
        Methods.ALL*.type()*.name.sort() == RESULTS*.name.sort()
        Methods.ALL.every { DeckResult.isAssignableFrom(it.type()) == (it.margins() == Presentation.Margins.JUDGED) }
    }

    def 'every method of the language has one account for the report, with its limits'() {
        given:
        def accounts = Methods.ALL*.accounts().flatten()

        expect:
        accounts*.word().sort() == (Vocabulary.STANDARD.within(Scope.METHOD)*.name + 'sweep').sort()
        !(accounts*.text() + accounts*.limits()).any { it =~ /\w- / }
        accounts.every { it.text().endsWith('.') && it.limits().endsWith('.') }
        (accounts + MethodAccounts.RESPONSE + MethodAccounts.PANEL_METHOD)*.references().flatten().toSet() ==
                Reference.values().toList().toSet()
    }

    def 'no other code asks which result it has'() {
        expect:
        RESULTS.collectMany { it.instanceofChecksWithTypeOfSelf*.owner*.fullName }
                .findAll { !it.contains('.equals(') } == []
    }
}
