package upwell.hydro.cases

import java.nio.file.Path
import org.apache.commons.math3.complex.Complex
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir
import upwell.Shared

/** A few periods of each hull with known results. src/benchmark/hulls solves them all. */
class HullCasesSpec extends Specification {
    @TempDir Path folder

    def '#name is met'() {
        expect:
        HullCases.OWN[name].call([folder, false]).findAll { !it.holds() } == []

        where:
        name << HullCases.OWN.keySet()
    }

    @Requires({ Shared.present() })
    def '#name is met too'() {
        expect:
        HullCases.SHARED[name].call([folder, false]).findAll { !it.holds() } == []

        where:
        name << HullCases.SHARED.keySet()
    }

    def 'a phase of the wrong sign is a miss, though the modulus is right'() {
        given:
        def (known, lagging) = [1, -1].collect { [new Reading(8, 30, 3, new Complex(0, it))] }

        expect:
        Agreement.ofModes('Forces', 1, known, lagging).error() == 200d
    }
}
