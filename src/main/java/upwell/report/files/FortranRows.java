package upwell.report.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Writes rows of numbers in the Fortran formats of WAMIT's numeric files, I6 and 1PE14.6. A file may have millions of
 * rows, for which {@code String.format} would take minutes.
 */
final class FortranRows {
    private static final int DECIMALS = 6;

    /** Smaller values are written as zero: they are rounding noise, and programs in single precision cannot read them. */
    private static final int LEAST_EXPONENT = -30;

    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(LEAST_EXPONENT, 99)
            .mapToDouble(exponent -> Double.parseDouble("1e" + exponent))
            .toArray();

    private final OutputStream file;
    private final byte[] row = new byte[256];
    private int length;

    FortranRows(OutputStream file) {
        this.file = file;
    }

    /** A number of six digits or more gets a wider field, so that a space still parts it from the one before. */
    FortranRows whole(int value) {
        String digits = Integer.toString(value);
        blanks(Math.max(1, 6 - digits.length()));
        for (int i = 0; i < digits.length(); i++) {
            row[length++] = (byte) digits.charAt(i);
        }
        return this;
    }

    FortranRows real(double value) {
        double size = Math.abs(value);
        if (!(size < POWERS_OF_TEN[POWERS_OF_TEN.length - 1])) {
            throw new IllegalStateException("a number to be written is " + value);
        }
        int found = Arrays.binarySearch(POWERS_OF_TEN, size);
        int power = found >= 0 ? found : -found - 2;
        int digits = power < 0 ? 0 : (int) Math.round(size / POWERS_OF_TEN[power] * 1e6);
        int exponent = power < 0 ? 0 : power + LEAST_EXPONENT;
        if (digits == 10_000_000) {
            digits /= 10;
            exponent++;
        }
        blanks(1);
        row[length++] = (byte) (value < 0 && digits > 0 ? '-' : ' ');
        digits(digits / 1_000_000, 1);
        row[length++] = '.';
        digits(digits, DECIMALS);
        row[length++] = 'E';
        row[length++] = (byte) (exponent < 0 ? '-' : '+');
        digits(Math.abs(exponent), 2);
        return this;
    }

    /** Its modulus, its phase in degrees, and its real and imaginary parts. */
    FortranRows complex(Complex value) {
        // Adding zero turns -0.0 into 0.0, whose phase is 0 and not 180.
        double re = value.getReal() + 0.0;
        double im = value.getImaginary() + 0.0;
        return real(Math.sqrt(re * re + im * im))
                .real(Math.toDegrees(StrictMath.atan2(im, re)))
                .real(re)
                .real(im);
    }

    void end() throws IOException {
        row[length++] = '\n';
        file.write(row, 0, length);
        length = 0;
    }

    private void blanks(int count) {
        Arrays.fill(row, length, length + count, (byte) ' ');
        length += count;
    }

    /** The last so many. */
    private void digits(int value, int count) {
        int rest = value;
        for (int i = count - 1; i >= 0; i--) {
            row[length + i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        length += count;
    }
}
