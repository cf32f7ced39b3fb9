package upwell;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LayersTest {
    /** A package may use only those in the rows above its own. */
    private static final List<List<String>> ROWS = List.of(
            List.of("upwell"),
            List.of("upwell.stats.."),
            List.of("upwell.sea..", "upwell.platform.."),
            List.of("upwell.hydro.."),
            List.of("upwell.response.."),
            List.of("upwell.analysis.."),
            List.of("upwell.input..", "upwell.report.."),
            List.of("upwell.lock.."),
            List.of("upwell.dsl.."),
            List.of("upwell.cli.."));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("upwell");

    private static final JavaClasses CORE =
            PRODUCT.that(JavaClass.Predicates.resideOutsideOfPackages("upwell.dsl..", "upwell.cli.."));

    @Test
    void dataFlowsOneWay() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (String layer : ROWS.get(row)) {
                String[] forbidden = ROWS.subList(row, ROWS.size()).stream()
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(layer))
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(layer)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .allowEmptyShould(true)
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void theCoreKnowsNoGroovy() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("groovy..", "org.codehaus.groovy..", "org.apache.groovy..")
                .check(CORE);
    }

    @Test
    void noTwoFilesShareAName() {
        Set<String> seen = new HashSet<>();
        List<String> repeated = PRODUCT.stream()
                .filter(type -> !type.getName().contains("$") && !type.getName().endsWith("package-info"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !seen.add(name))
                .toList();
        assertEquals(List.of(), repeated);
    }

    @Test
    void theCoreNeverPrints() {
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CORE);
    }
}
