package upwell;

/** The constants that every method shares. */
@Internal
public final class Physics {
    /** In m/s². */
    public static final double GRAVITY = 9.81;

    /** Of sea water, kg/m³. */
    public static final double WATER_DENSITY = 1025;

    /** The weight of a cubic metre of sea water, ρg, in N/m³. */
    public static final double WATER_WEIGHT = WATER_DENSITY * GRAVITY;

    /** A year is 365.25 days. */
    public static final double SECONDS_PER_YEAR = 365.25 * 86_400;

    /** How long a sea state of a joint model lasts: three hours. */
    public static final double SEA_STATE_SECONDS = 10_800;

    public static final double SEA_STATES_PER_YEAR = SECONDS_PER_YEAR / SEA_STATE_SECONDS;

    /** In m, twice the highest Hs measured. No sea that a study or a table states may be higher. */
    public static final int HIGHEST_HS = 40;

    private Physics() {}

    /**
     * Solves the linear dispersion relation ω² = g k tanh(k d).
     *
     * @param omega in rad/s, above 0
     * @param depth in m; infinite for deep water
     * @return the wave number in rad/m
     */
    public static double waveNumber(double omega, double depth) {
        double deep = omega * omega / GRAVITY;
        if (deep * depth > 20) {
            return deep;
        }
        double k = deep / Math.sqrt(Math.tanh(deep * depth));
        for (int newtonStep = 0; newtonStep < 6; newtonStep++) {
            double tanh = Math.tanh(k * depth);
            k -= (k * tanh - deep) / (tanh + k * depth * (1 - tanh * tanh));
        }
        return k;
    }
}
