package upwell.hydro.solver;

/**
 * The natural logarithm to 2·10⁻¹⁰, for the inner loops. {@code Math.log} may differ in its last bit from one machine to
 * another, and the logarithms of {@code StrictMath} and Commons Math take several times as long.
 */
final class Logarithm {
    private static final int MANTISSA_BITS = 52;

    /** The mantissa's first bits pick a node of the tables. */
    private static final int NODE_BITS = 8;

    private static final double LN_2 = StrictMath.log(2);
    private static final double[] LOGARITHMS = new double[1 << NODE_BITS];

    /** Turns the mantissa's other bits into the share by which it exceeds its node. */
    private static final double[] SCALES = new double[1 << NODE_BITS];

    static {
        for (int node = 0; node < LOGARITHMS.length; node++) {
            double mantissa = 1 + (double) node / LOGARITHMS.length;
            LOGARITHMS[node] = StrictMath.log(mantissa);
            SCALES[node] = Math.scalb(1 / mantissa, -MANTISSA_BITS);
        }
    }

    private Logarithm() {}

    /** Of a finite number above 10⁻³⁰⁰. */
    static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int exponent = (int) (bits >> MANTISSA_BITS) - Double.MAX_EXPONENT;
        int node = (int) (bits >> (MANTISSA_BITS - NODE_BITS)) & ((1 << NODE_BITS) - 1);
        double excess = (double) (bits & ((1L << (MANTISSA_BITS - NODE_BITS)) - 1)) * SCALES[node];
        return exponent * LN_2 + LOGARITHMS[node] + excess * (1 + excess * (excess * (1.0 / 3) - 0.5));
    }
}
