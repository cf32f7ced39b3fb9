package upwell.hydro.body;

/**
 * A free oscillation of a hull.
 *
 * @param mode the motion that stores most of its energy
 * @param omega in rad/s
 * @param radiation its damping by the waves that it makes, as a share of the critical
 * @param added its other damping, likewise
 */
public record Resonance(Mode mode, double omega, double radiation, double added) {
    /** In s. */
    public double period() {
        return 2 * Math.PI / omega;
    }

    /** As a share of the critical. */
    public double damping() {
        return radiation + added;
    }
}
