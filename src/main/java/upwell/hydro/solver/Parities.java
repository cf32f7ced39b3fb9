package upwell.hydro.solver;

import upwell.hydro.mesh.Mirrors;

/**
 * Splits a flow about a symmetric hull into parts that are even or odd about each plane of symmetry, each of which is a
 * small problem of its own. There are as many parities as images, and parity n is odd about the planes in which image n
 * is mirrored.
 */
final class Parities {
    private static final boolean[] ODD_IN_X = {true, false, false, false, true, true};
    private static final boolean[] ODD_IN_Y = {false, true, false, true, false, true};

    private Parities() {}

    /** The factor, 1 or -1, by which a flow of this parity differs on this image. */
    static int sign(int parity, int image) {
        return 1 - 2 * (Integer.bitCount(parity & image) & 1);
    }

    /** The parity of the waves that a motion in this mode radiates. */
    static int ofMode(int mode, Mirrors mirrors) {
        int parity = 0;
        while (mirrors.signOfX(parity) < 0 != (mirrors.x() && ODD_IN_X[mode])
                || mirrors.signOfY(parity) < 0 != (mirrors.y() && ODD_IN_Y[mode])) {
            parity++;
        }
        return parity;
    }

    /** The whole flow at one image of the point with this index. */
    static ComplexVector.ComplexSum sum(ComplexVector[] byParity, int index, int image) {
        double re = 0;
        double im = 0;
        for (int parity = 0; parity < byParity.length; parity++) {
            re += sign(parity, image) * byParity[parity].re[index];
            im += sign(parity, image) * byParity[parity].im[index];
        }
        return new ComplexVector.ComplexSum(re, im);
    }

    /** Turns the first so many values on each image into their signed sums for each parity, in place. */
    static void combine(float[][] byImage, int count) {
        for (int plane = 1; plane < byImage.length; plane *= 2) {
            for (int image = 0; image < byImage.length; image++) {
                if ((image & plane) == 0) {
                    sumAndDifference(byImage[image], byImage[image | plane], count);
                }
            }
        }
    }

    static void combine(ComplexVector[] byImage, int count) {
        float[][] re = new float[byImage.length][];
        float[][] im = new float[byImage.length][];
        for (int image = 0; image < byImage.length; image++) {
            re[image] = byImage[image].re;
            im[image] = byImage[image].im;
        }
        combine(re, count);
        combine(im, count);
    }

    private static void sumAndDifference(float[] even, float[] odd, int count) {
        for (int i = 0; i < count; i++) {
            float first = even[i];
            float second = odd[i];
            even[i] = first + second;
            odd[i] = first - second;
        }
    }
}
