package upwell.hydro.solver;

import java.util.stream.Stream;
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
        // Columns are updated in groups, so blank ones stand last to fill the last group.
        ComplexVector[] all = Stream.of(columns, sides, ComplexVector.several(BlockUpdate.GROUP - 1, lu.size))
                .flatMap(Stream::of)
                .toArray(ComplexVector[]::new);
        BlockUpdate below = new BlockUpdate(lu.size);
        ComplexVector[] rows = ComplexVector.several(below.width, all.length);
        for (int start = 0; start < lu.size; start += below.width) {
            Parallel.stopIfCancelled();
            int end = Math.min(lu.size, start + below.width);
            for (int k = start; k < end; k++) {
                lu.eliminate(start, k);
                lu.pivot(start, k);
            }
            lu.eliminateInRows(all, start, end, rows);
            if (end < lu.size) {
                below.apply(all, start);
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

    /** Applies the earlier pivots of its block to column k. */
    private void eliminate(int blockStart, int k) {
        swapRows(columns[k], blockStart, k);
        for (int earlier = blockStart; earlier < k; earlier++) {
            columns[k].addScaled(-columns[k].re[earlier], -columns[k].im[earlier], columns[earlier], earlier + 1, size);
        }
    }

    /** Applies a block's pivots to its own rows in all later columns. They are copied into rows, which make long loops. */
    private void eliminateInRows(ComplexVector[] all, int start, int end, ComplexVector[] rows) {
        for (int later = end; later < all.length; later++) {
            swapRows(all[later], start, end);
            for (int k = start; k < end; k++) {
                rows[k - start].take(later, all[later], k);
            }
        }
        for (int k = start; k < end; k++) {
            for (int earlier = start; earlier < k; earlier++) {
                rows[k - start].addScaled(
                        -columns[earlier].re[k], -columns[earlier].im[k], rows[earlier - start], end, all.length);
            }
        }
        for (int later = end; later < all.length; later++) {
            for (int k = start; k < end; k++) {
                all[later].take(k, rows[k - start], later);
            }
        }
    }

    private void swapRows(ComplexVector column, int from, int to) {
        for (int k = from; k < to; k++) {
            if (pivotRows[k] != k) {
                column.swap(k, pivotRows[k]);
            }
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
