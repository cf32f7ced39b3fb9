package upwell.hydro.cases

import groovy.transform.CompileStatic
import java.nio.file.Path
import org.apache.commons.math3.complex.Complex

/**
 * One value of a table of results, in WAMIT's scaling with ULEN 1.
 *
 * @param heading in degrees; 0 for added mass and damping
 * @param index the mode or the point; for added mass and damping, both modes, as 15 for surge and pitch
 */
@CompileStatic
record Reading(double period, double heading, int index, Complex value) {
    /** From a .3, .4 or .6p file. It shares no code with Upwell's readers, so their faults cannot hide the writer's. */
    static List<Reading> responses(Path file) {
        rows(file, 7).collect { double[] row -> new Reading(row[0], row[1], (int) row[2], new Complex(row[5], row[6])) }
    }

    static List<Reading> addedMass(Path file) { coefficients(file, 3) }

    static List<Reading> damping(Path file) { coefficients(file, 4) }

    /** The rows of a text file that hold so many numbers and nothing else, parted by blanks or commas. */
    static List<double[]> rows(Path file, int width) {
        file.toFile().readLines().collect { String line -> line.tokenize(' ,') }
                .findAll { List<String> row -> row.size() == width && row.every { String cell -> cell.isDouble() } }
                .collect { List<String> row -> row*.toDouble() as double[] }
    }

    /** Periods are printed to six or seven digits. */
    static boolean isSamePeriod(double one, double other) { Math.abs(one / other - 1) < 2e-5 }

    boolean hasPlaceOf(Reading other) {
        index == other.index() && isSamePeriod(period, other.period()) &&
                Math.abs(Math.IEEEremainder(heading - other.heading(), 360)) < 1e-3
    }

    /**
     * The same value from a program with another g, at the period that gives Upwell the same wavelength. WAMIT's scaled
     * added mass, damping and forces depend on nothing else.
     */
    Reading fromGravity(double gravity) { new Reading(period * Math.sqrt(gravity / 9.81d), heading, index, value) }

    private static List<Reading> coefficients(Path file, int column) {
        rows(file, 5).collect { double[] row ->
            new Reading(row[0], 0, (int) (10 * row[1] + row[2]), new Complex(row[column]))
        }
    }
}
