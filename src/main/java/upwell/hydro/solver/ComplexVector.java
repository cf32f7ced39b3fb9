package upwell.hydro.solver;

/**
 * Complex numbers in single precision, with the real and imaginary parts in arrays of their own, so that the JIT
 * compiler vectorises loops over them. Each element is worked out alone and without fused multiply-adds, so the bits do
 * not depend on the width of the processor's vectors.
 */
final class ComplexVector {
    final float[] re;
    final float[] im;

    ComplexVector(int length) {
        re = new float[length];
        im = new float[length];
    }

    static ComplexVector[] several(int howMany, int elements) {
        ComplexVector[] vectors = new ComplexVector[howMany];
        for (int v = 0; v < howMany; v++) {
            vectors[v] = new ComplexVector(elements);
        }
        return vectors;
    }

    int length() {
        return re.length;
    }

    void set(int index, double real, double imaginary) {
        re[index] = (float) real;
        im[index] = (float) imaginary;
    }

    void add(int index, double real, double imaginary) {
        re[index] += (float) real;
        im[index] += (float) imaginary;
    }

    void take(int index, ComplexVector other, int otherIndex) {
        re[index] = other.re[otherIndex];
        im[index] = other.im[otherIndex];
    }

    void swap(int first, int second) {
        float real = re[first];
        float imaginary = im[first];
        re[first] = re[second];
        im[first] = im[second];
        re[second] = real;
        im[second] = imaginary;
    }

    /** Adds (real + i imaginary) times another vector, from one index up to another. */
    void addScaled(float real, float imaginary, ComplexVector other, int from, int to) {
        float[] sumRe = re;
        float[] sumIm = im;
        float[] otherRe = other.re;
        float[] otherIm = other.im;
        for (int i = from; i < to; i++) {
            float x = otherRe[i];
            float y = otherIm[i];
            sumRe[i] += real * x - imaginary * y;
            sumIm[i] += real * y + imaginary * x;
        }
    }

    /** The sum of the first so many elements, each times its weight. */
    ComplexSum dot(double[] weights, int count) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < count; i++) {
            real += weights[i] * re[i];
            imaginary += weights[i] * im[i];
        }
        return new ComplexSum(real, imaginary);
    }

    record ComplexSum(double re, double im) {}
}
