package upwell.hydro.solver;

import upwell.Parallel;

/**
 * Solves dense complex equations by Gaussian elimination with partial pivoting. Single precision is twice as fast as
 * double, and enough: the panel equations are well conditioned, and lose about one of its seven digits.
 */
final class ComplexLu {
    /** So many columns are eliminated together, which keeps them in the processor's cache. */
    private static final int BLOCK = 16;

    private final ComplexVector[] columns;
    private final int size;
    private final int[] pivotRows;

    private ComplexLu(ComplexVector[] columns) {
        this.columns = columns;
        size = columns.length;
        pivotRows = new int[size];
    }

    /** Replaces each right side by its solution. The matrix, which is given by its columns, is used up. */
    static void solve(ComplexVector[] columns, ComplexVector[] sides) {
        ComplexLu lu = new ComplexLu(columns);
        for (int start = 0; start < lu.size; start += BLOCK) {
            Parallel.stopIfCancelled();
            int end = Math.min(lu.size, start + BLOCK);
            for (int k = start; k < end; k++) {
                lu.eliminate(columns[k], start, k);
                lu.pivot(start, k);
            }
            for (int later = end; later < lu.size; later++) {
                lu.eliminate(columns[later], start, end);
            }
            for (ComplexVector side : sides) {
                lu.eliminate(side, start, end);
            }
        }
        lu.substituteBack(sides);
    }

    /** Applies to a column the pivots from one index up to another, all of one block. */
    private void eliminate(ComplexVector column, int from, int to) {
        for (int k = from; k < to; k++) {
            column.swap(k, pivotRows[k]);
        }
        for (int k = from; k < to; k++) {
            column.addScaled(-column.re[k], -column.im[k], columns[k], k + 1, size);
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
