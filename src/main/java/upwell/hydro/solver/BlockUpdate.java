package upwell.hydro.solver;

import java.util.Arrays;

/**
 * Subtracts multiples of a block of pivot columns from later columns, which is nearly all the work of {@link ComplexLu}.
 * It takes three real products for each complex one in place of four: with T = Re m (Re L + Im L), the product m L is
 * T - (Re m + Im m) Im L + i [T + (Im m - Re m) Re L].
 */
final class BlockUpdate {
    /** So many later columns are updated together. */
    static final int GROUP = 3;

    /** The columns of a block, an even number. A wider block saves trips to memory, but is itself slower to factorise. */
    final int width;

    private final int size;

    /** The block's Re L + Im L, Im L and Re L. Each is followed by the arrays in which a group's products are summed. */
    private final float[][][] parts;

    private final float[][] weights;

    /** The first row below the block. */
    private int from;

    BlockUpdate(int size) {
        this.size = size;
        width = 2 * Math.max(12, Math.min(64, size / 48));
        // With its header each array fills an odd number of 64-byte cache lines, so vectors are aligned alike in them
        // all.
        parts = new float[3][width + GROUP][(size | 31) + 13];
        weights = new float[GROUP][width];
    }

    /**
     * Updates the rows below the block that starts at this column, in each whole group of later columns. A column's rows
     * within the block hold its multipliers m.
     */
    void apply(ComplexVector[] columns, int start) {
        from = start + width;
        for (int k = 0; k < width; k++) {
            load(columns[start + k], k);
        }
        for (int later = from; later + GROUP <= columns.length; later += GROUP) {
            multiply(parts[0], columns, later, -1, 0);
            multiply(parts[1], columns, later, 1, 1);
            multiply(parts[2], columns, later, 1, -1);
            for (int member = 0; member < GROUP; member++) {
                float[] shared = parts[0][width + member];
                addBoth(shared, parts[1][width + member], columns[later + member].re);
                addBoth(shared, parts[2][width + member], columns[later + member].im);
            }
        }
    }

    private void load(ComplexVector column, int k) {
        Arrays.fill(parts[0][k], from, size, 0);
        addBoth(column.re, column.im, parts[0][k]);
        System.arraycopy(column.im, from, parts[1][k], from, size - from);
        System.arraycopy(column.re, from, parts[2][k], from, size - from);
    }

    /** Multiplies a part of the block by so much of the real and of the imaginary parts of a group's multipliers. */
    private void multiply(float[][] part, ComplexVector[] columns, int first, float ofRe, float ofIm) {
        for (int member = 0; member < GROUP; member++) {
            ComplexVector column = columns[first + member];
            for (int k = 0; k < width; k++) {
                weights[member][k] = ofRe * column.re[from - width + k] + ofIm * column.im[from - width + k];
            }
            Arrays.fill(part[width + member], from, size, 0);
        }
        for (int k = 0; k < width; k += 2) {
            addTwoColumns(part, k);
        }
    }

    /**
     * Two columns into three is the largest loop that the JIT compiler of Java 17 vectorises. Each sum must start from the
     * old value: written with +=, the loop is vectorised only in some runs, and is five times as slow in the others.
     */
    private void addTwoColumns(float[][] part, int k) {
        float[] a = part[k];
        float[] b = part[k + 1];
        float[] first = part[width];
        float[] second = part[width + 1];
        float[] third = part[width + 2];
        float a0 = weights[0][k];
        float b0 = weights[0][k + 1];
        float a1 = weights[1][k];
        float b1 = weights[1][k + 1];
        float a2 = weights[2][k];
        float b2 = weights[2][k + 1];
        for (int i = from; i < size; i++) {
            float x = a[i];
            float y = b[i];
            first[i] = first[i] + a0 * x + b0 * y;
            second[i] = second[i] + a1 * x + b1 * y;
            third[i] = third[i] + a2 * x + b2 * y;
        }
    }

    private void addBoth(float[] first, float[] second, float[] sum) {
        for (int i = from; i < size; i++) {
            sum[i] = sum[i] + first[i] + second[i];
        }
    }
}
