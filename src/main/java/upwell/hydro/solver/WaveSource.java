package upwell.hydro.solver;

import static upwell.hydro.solver.BilinearTable.QUANTITIES;
import static upwell.hydro.solver.BilinearTable.RADIAL;
import static upwell.hydro.solver.BilinearTable.VALUE;
import static upwell.hydro.solver.BilinearTable.VERTICAL;

import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import upwell.Physics;

/**
 * The part of the Green function that depends on the frequency: the potential at height z of a pulsating source at height
 * ζ and a horizontal distance R, less 1/r of the source and of its images in the surface and the bed. The vertical
 * derivatives leave out 2K/r₁, which {@link RankineInfluence} integrates exactly. An instance holds its last values, so
 * each thread needs its own.
 */
final class WaveSource {
    /** K = ω²/g, in rad/m. */
    final double deepWaveNumber;

    double re;
    double im;

    /** ∂/∂R. */
    double radialRe;

    double radialIm;

    /** ∂/∂ζ. */
    double bySourceRe;

    double bySourceIm;

    /** ∂/∂z, which serves when source and point change places. */
    double byPointRe;

    double byPointIm;

    private final WaveIntegral integral = new WaveIntegral();
    private final @Nullable BedCorrection bed;
    private final float[] sum = new float[QUANTITIES];
    private final float[] difference = new float[QUANTITIES];

    /** In water of this depth, which may be infinite, for R up to the reach and points down to the draught, all in m. */
    WaveSource(double omega, double depth, double reach, double draught) {
        deepWaveNumber = omega * omega / Physics.GRAVITY;
        bed = Double.isFinite(depth) ? new BedCorrection(omega, depth, reach, draught) : null;
    }

    /** exp(Kz). */
    double decay(double z) {
        return FastMath.exp(deepWaveNumber * z);
    }

    /** The caller gives the {@link #decay} of z + ζ, which is the product of theirs. */
    void at(double distance, double z, double zeta, double decay) {
        double k = deepWaveNumber;
        integral.at(k * distance, -k * (z + zeta), decay);
        re = 2 * k * integral.value;
        im = -2 * Math.PI * k * decay * integral.bessel.j0;
        radialRe = 2 * k * k * integral.slope;
        radialIm = 2 * Math.PI * k * k * decay * integral.bessel.j1;
        bySourceRe = k * re;
        bySourceIm = k * im;
        byPointRe = bySourceRe;
        byPointIm = bySourceIm;
        if (bed != null) {
            addBed(bed, distance, z, zeta);
        }
    }

    private void addBed(BedCorrection tables, double distance, double z, double zeta) {
        tables.sum.read(distance, -(z + zeta), sum);
        tables.difference.read(distance, Math.abs(zeta - z), difference);
        double sign = Math.copySign(1, zeta - z);
        re += sum[VALUE] + difference[VALUE];
        im += sum[VALUE + 1] + difference[VALUE + 1];
        radialRe += sum[RADIAL] + difference[RADIAL];
        radialIm += sum[RADIAL + 1] + difference[RADIAL + 1];
        bySourceRe += sign * difference[VERTICAL] - sum[VERTICAL];
        bySourceIm += sign * difference[VERTICAL + 1] - sum[VERTICAL + 1];
        byPointRe -= sign * difference[VERTICAL] + sum[VERTICAL];
        byPointIm -= sign * difference[VERTICAL + 1] + sum[VERTICAL + 1];
    }
}
