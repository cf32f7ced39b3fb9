package upwell.hydro.solver;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import upwell.Parallel;

/**
 * Solves dense complex equations by Gaussian elimination with partial pivoting. Single precision is twice as fast as
 * double, and enough: the panel equations are well conditioned, and lose about one of its seven digits.
 */
final class ComplexLu {
    private final ComplexVector[] columns;
    private final int size;
    private final int[] pivotRows;

    private ComplexLu(ComplexVector[] columns) {
        this.columns = columns;
        size = columns.length;
        pivotRows = new int[size];
    }

    /**
     * Replaces each right side by its solution. The matrix, which is given by its columns, is used up.
     *
     * @return the phase of the matrix's determinant, rad
     */
    static double solve(ComplexVector[] columns, ComplexVector[] sides) {
        ComplexLu lu = new ComplexLu(columns);
        // Columns are updated two at a time, so a blank one stands last in case their number is odd.
        ComplexVector[] all = Arrays.copyOf(columns, lu.size + sides.length + 1);
        System.arraycopy(sides, 0, all, lu.size, sides.length);
        all[all.length - 1] = new ComplexVector(lu.size);
        BlockUpdate below = new BlockUpdate(lu.size);
        for (int start = 0; start < lu.size; start += BlockUpdate.WIDTH) {
            Parallel.stopIfCancelled();
            int end = Math.min(lu.size, start + BlockUpdate.WIDTH);
            for (int k = start; k < end; k++) {
                lu.eliminate(columns[k], start, k, lu.size);
                lu.pivot(start, k);
            }
            if (end < lu.size) {
                below.load(columns, start);
            }
            for (int later = end; later + 1 < all.length; later += 2) {
                lu.eliminate(all[later], start, end, end);
                lu.eliminate(all[later + 1], start, end, end);
                if (end < lu.size) {
                    below.apply(all[later], all[later + 1]);
                }
            }
        }
        lu.substituteBack(sides);
        return lu.phaseOfDeterminant();
    }

    private double phaseOfDeterminant() {
        double phase = 0;
        for (int k = 0; k < size; k++) {
            phase += FastMath.atan2(columns[k].im[k], columns[k].re[k]) + (pivotRows[k] == k ? 0 : Math.PI);
        }
        return Math.IEEEremainder(phase, 2 * Math.PI);
    }

    /** Applies the pivots from one index up to another, all of one block, to the first so many rows of a column. */
    private void eliminate(ComplexVector column, int from, int to, int rows) {
        for (int k = from; k < to; k++) {
            column.swap(k, pivotRows[k]);
        }
        for (int k = from; k < to; k++) {
            column.addScaled(-column.re[k], -column.im[k], columns[k], k + 1, rows);
        }
    }

    /** Brings the largest element of column k to the diagonal, and turns those below it into multipliers. */
    private void pivot(int blockStart, int k) {
        ComplexVector column = columns[k];
        float largest = -1;
        for (int row = k; row < size; row++) {
            float magnitude = Math.abs(column.re[row]) + Math.abs(column.im[row]);
            if (magnitude > largest) {
                largest = magnitude;
                pivotRows[k] = row;
            }
        }
        for (int earlier = blockStart; earlier <= k; earlier++) {
            columns[earlier].swap(k, pivotRows[k]);
        }
        divide(column, k + 1, size, column.re[k], column.im[k]);
    }

    private void substituteBack(ComplexVector[] sides) {
        for (int k = size - 1; k >= 0; k--) {
            for (ComplexVector side : sides) {
                divide(side, k, k + 1, columns[k].re[k], columns[k].im[k]);
                side.addScaled(-side.re[k], -side.im[k], columns[k], 0, k);
            }
        }
    }

    private static void divide(ComplexVector vector, int from, int to, double real, double imaginary) {
        double inverseRe = real / (real * real + imaginary * imaginary);
        double inverseIm = -imaginary / (real * real + imaginary * imaginary);
        for (int i = from; i < to; i++) {
            float x = vector.re[i];
            float y = vector.im[i];
            vector.set(i, inverseRe * x - inverseIm * y, inverseRe * y + inverseIm * x);
        }
    }
}
