package upwell.hydro.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the waves that a hull traps between the frequencies that have been solved. The peak of such a wave can be so
 * narrow that no elevation on either side hints at it. But it is a zero of the panel equations' determinant close to the
 * real frequencies, so the determinant's phase turns by π across it, however narrow it is.
 */
final class TrappedWaves {
    /** In rad. A step over which the phase leaves its drift by more than this is halved. */
    private static final double LARGEST_TURN = 1.2;

    /** By frequency, the determinant's phase for each parity. */
    private final TreeMap<Double, float[]> phases = new TreeMap<>();

    /** The steady turning that any hull causes, in rad per rad/s, from each of the first frequencies to the next. */
    private final TreeMap<Double, double[]> drifts = new TreeMap<>();

    void add(double omega, float[] byParity) {
        phases.put(omega, byParity);
    }

    /** The middle of each step that holds a trapped wave and does not resolve it. */
    List<Float> midpoints() {
        boolean first = drifts.isEmpty();
        List<Float> wanted = new ArrayList<>();
        Map.Entry<Double, float[]> from = phases.firstEntry();
        double[] drift = new double[from.getValue().length];
        for (Map.Entry<Double, float[]> to :
                phases.tailMap(from.getKey(), false).entrySet()) {
            drift = first ? drift.clone() : drifts.floorEntry(from.getKey()).getValue();
            double step = to.getKey() - from.getKey();
            boolean hides = false;
            for (int parity = 0; parity < drift.length; parity++) {
                double turn = Math.IEEEremainder(
                        to.getValue()[parity] - from.getValue()[parity] - drift[parity] * step, 2 * Math.PI);
                if (Math.abs(turn) > LARGEST_TURN) {
                    hides = true;
                } else if (first) {
                    drift[parity] += turn / step;
                }
            }
            if (first) {
                drifts.put(from.getKey(), drift);
            }
            if (hides) {
                wanted.add((float) (from.getKey() + step / 2));
            }
            from = to;
        }
        return wanted;
    }
}
