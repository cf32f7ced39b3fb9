package upwell.hydro.solver;

import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.util.FastMath;

/**
 * The Bessel functions J₀, J₁, Y₀ and Y₁ of one argument, to 3·10⁻⁵, quickly. Y₀ and Y₁ are given as 0 below 19, where
 * nothing here needs them. An instance holds its last values, so each thread needs its own.
 */
final class Bessel {
    private static final int STEPS_PER_UNIT = 64;
    private static final int HANKEL_FROM = 19;
    private static final int TABLE_END = 128;
    private static final double[] TABLE = table();

    double j0;
    double j1;
    double y0;
    double y1;

    void at(double x) {
        if (x >= TABLE_END) {
            hankel(x);
            return;
        }
        int node = (int) (x * STEPS_PER_UNIT);
        double toward = x * STEPS_PER_UNIT - node;
        int at = 4 * node;
        j0 = TABLE[at] + toward * (TABLE[at + 4] - TABLE[at]);
        j1 = TABLE[at + 1] + toward * (TABLE[at + 5] - TABLE[at + 1]);
        y0 = TABLE[at + 2] + toward * (TABLE[at + 6] - TABLE[at + 2]);
        y1 = TABLE[at + 3] + toward * (TABLE[at + 7] - TABLE[at + 3]);
    }

    private static double[] table() {
        double[] table = new double[4 * (TABLE_END * STEPS_PER_UNIT + 1)];
        table[0] = 1;
        Bessel far = new Bessel();
        for (int at = 4; at < table.length; at += 4) {
            double x = at / 4.0 / STEPS_PER_UNIT;
            if (x < HANKEL_FROM) {
                System.arraycopy(BesselJ.rjBesl(x, 0, 2).getVals(), 0, table, at, 2);
            } else {
                far.hankel(x);
                System.arraycopy(new double[] {far.j0, far.j1, far.y0, far.y1}, 0, table, at, 4);
            }
        }
        return table;
    }

    /** Hankel's expansion for large arguments (Abramowitz and Stegun 1964, 9.2.5 to 9.2.10). */
    private void hankel(double x) {
        double u = 1 / (8 * x);
        double p0 = 1 - 4.5 * u * u;
        double q0 = -u + 37.5 * u * u * u;
        double p1 = 1 + 7.5 * u * u;
        double q1 = 3 * u - 52.5 * u * u * u;
        double amplitude = Math.sqrt(2 / (Math.PI * x));
        double cos = amplitude * FastMath.cos(x - Math.PI / 4);
        double sin = amplitude * FastMath.sin(x - Math.PI / 4);
        j0 = p0 * cos - q0 * sin;
        y0 = p0 * sin + q0 * cos;
        j1 = p1 * sin + q1 * cos;
        y1 = q1 * sin - p1 * cos;
    }
}
