package upwell.report.files

import org.apache.commons.math3.complex.Complex
import spock.lang.Specification

class FortranRowsSpec extends Specification {
    def "numbers of every size are spelt as Java's formatter spells them"() {
        given:
        Random random = new Random(5)
        def values = [1, -1, 0, 10, 1e-30, 9.9999996, -99999.996, 0.099999994]*.doubleValue() +
                (1..2000).collect { random.nextGaussian() * 10d**random.nextInt(-20, 20) as double }

        expect:
        values.findAll { value -> row { it.real(value) } != String.format(Locale.ROOT, '%14.6E\n', value) } == []
    }

    def 'columns stay apart, and noise and negative zero are plain zero'() {
        expect:
        row { it.whole(7).whole(1_234_567).real(-1e-200d).complex(new Complex(-0.0d, -0.0d)) } ==
                '     7 1234567' + '  0.000000E+00' * 5 + '\n'
        row { it.complex(new Complex(0, -2)) } == '  2.000000E+00 -9.000000E+01  0.000000E+00 -2.000000E+00\n'
    }

    private static String row(Closure<FortranRows> cells) {
        def bytes = new ByteArrayOutputStream()
        cells(new FortranRows(bytes)).end()
        bytes.toString('US-ASCII')
    }
}
