package upwell.hydro.solver;

import org.apache.commons.math3.complex.Complex;

/**
 * What the water does to a hull at one frequency, in SI units, about the origin and with the time factor exp(+iωt). The
 * modes are surge, sway, heave, roll, pitch and yaw. The arrays must not be changed.
 *
 * @param omega in rad/s
 * @param addedMass [force][motion]
 * @param damping [force][motion], by radiated waves
 * @param forces [heading][mode], per metre of wave amplitude, on the hull held still
 */
@SuppressWarnings("ArrayRecordComponent")
public record WaveLoads(double omega, double[][] addedMass, double[][] damping, Complex[][] forces) {
    public static final int MODES = 6;
}
