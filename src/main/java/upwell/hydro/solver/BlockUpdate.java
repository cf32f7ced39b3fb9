package upwell.hydro.solver;

import java.util.Arrays;

/**
 * Subtracts multiples of a block of pivot columns from later columns, which is nearly all the work of {@link ComplexLu}.
 * It takes three real products for each complex one in place of four: with T = Re m (Re L + Im L), the product m L is
 * T - (Re m + Im m) Im L + i [T + (Im m - Re m) Re L].
 */
final class BlockUpdate {
    /** The columns of a block, which stay in the processor's cache together. A multiple of three. */
    static final int WIDTH = 24;

    private final int size;
    private final float[][] re = new float[WIDTH][];
    private final float[][] im = new float[WIDTH][];
    private final float[][] rePlusIm;

    /** T and the weights of one real product, for each of the two columns in hand. */
    private final float[][] shared;

    private final float[][] weights = new float[2][WIDTH];
    private int start;

    BlockUpdate(int size) {
        this.size = size;
        rePlusIm = new float[WIDTH][size];
        shared = new float[2][size];
    }

    /** Takes the block that starts at this column. */
    void load(ComplexVector[] columns, int first) {
        start = first;
        for (int k = 0; k < WIDTH; k++) {
            re[k] = columns[first + k].re;
            im[k] = columns[first + k].im;
            System.arraycopy(re[k], 0, rePlusIm[k], 0, size);
            add(im[k], rePlusIm[k]);
        }
    }

    /** Updates the rows below the block. Each column's rows within the block hold its multipliers m. */
    void apply(ComplexVector first, ComplexVector second) {
        Arrays.fill(shared[0], start + WIDTH, size, 0);
        Arrays.fill(shared[1], start + WIDTH, size, 0);
        weigh(first, second, -1, 0);
        addProduct(rePlusIm, shared[0], shared[1]);
        weigh(first, second, 1, 1);
        addProduct(im, first.re, second.re);
        weigh(first, second, 1, -1);
        addProduct(re, first.im, second.im);
        add(shared[0], first.re);
        add(shared[0], first.im);
        add(shared[1], second.re);
        add(shared[1], second.im);
    }

    private void weigh(ComplexVector first, ComplexVector second, float ofRe, float ofIm) {
        for (int k = 0; k < WIDTH; k++) {
            weights[0][k] = ofRe * first.re[start + k] + ofIm * first.im[start + k];
            weights[1][k] = ofRe * second.re[start + k] + ofIm * second.im[start + k];
        }
    }

    private void addProduct(float[][] block, float[] first, float[] second) {
        for (int k = 0; k < WIDTH; k += 3) {
            addThree(block, k, first, second);
        }
    }

    /** Three columns into two is the largest loop that the JIT compiler of Java 17 still vectorises. */
    private void addThree(float[][] block, int k, float[] first, float[] second) {
        float[] a = block[k];
        float[] b = block[k + 1];
        float[] c = block[k + 2];
        float a0 = weights[0][k];
        float b0 = weights[0][k + 1];
        float c0 = weights[0][k + 2];
        float a1 = weights[1][k];
        float b1 = weights[1][k + 1];
        float c1 = weights[1][k + 2];
        for (int i = start + WIDTH; i < size; i++) {
            float x = a[i];
            float y = b[i];
            float z = c[i];
            first[i] += a0 * x + b0 * y + c0 * z;
            second[i] += a1 * x + b1 * y + c1 * z;
        }
    }

    private void add(float[] values, float[] sum) {
        for (int i = start + WIDTH; i < size; i++) {
            sum[i] += values[i];
        }
    }
}
