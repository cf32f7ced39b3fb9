package upwell.hydro.body;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import upwell.hydro.solver.WaveLoads;

/** Added mass and radiation damping at any frequency: linear between those solved, and constant beyond them. */
public final class LoadCurves {
    private final NavigableMap<Double, double[][]> addedMass;
    private final NavigableMap<Double, double[][]> damping;

    private LoadCurves(NavigableMap<Double, double[][]> addedMass, NavigableMap<Double, double[][]> damping) {
        this.addedMass = addedMass;
        this.damping = damping;
    }

    public static LoadCurves of(List<WaveLoads> solved) {
        return new LoadCurves(curve(solved, WaveLoads::addedMass), curve(solved, WaveLoads::damping));
    }

    /**
     * These curves are of a rough mesh. The result passes through the hull's own loads, and elsewhere the rough added
     * mass is shifted by what the two meshes differ.
     *
     * @param rough at the same frequencies as the hull's own
     */
    public LoadCurves correctedBy(List<WaveLoads> own, List<WaveLoads> rough) {
        NavigableMap<Double, double[][]> shifts = new TreeMap<>();
        for (int f = 0; f < own.size(); f++) {
            shifts.put(
                    own.get(f).omega(),
                    Matrices.plus(own.get(f).addedMass(), -1, rough.get(f).addedMass()));
        }
        LoadCurves corrected = of(own);
        addedMass.forEach(
                (omega, mass) -> corrected.addedMass.putIfAbsent(omega, Matrices.plus(mass, at(shifts, omega))));
        damping.forEach(corrected.damping::putIfAbsent);
        return corrected;
    }

    /** In rad/s, rising. */
    List<Double> omegas() {
        return List.copyOf(addedMass.keySet());
    }

    double[][] addedMass(double omega) {
        return at(addedMass, omega);
    }

    double[][] damping(double omega) {
        return at(damping, omega);
    }

    private static NavigableMap<Double, double[][]> curve(List<WaveLoads> all, Function<WaveLoads, double[][]> part) {
        NavigableMap<Double, double[][]> curve = new TreeMap<>();
        all.forEach(loads -> curve.put(loads.omega(), part.apply(loads)));
        return curve;
    }

    private static double[][] at(NavigableMap<Double, double[][]> curve, double omega) {
        Map.Entry<Double, double[][]> below = curve.floorEntry(omega);
        Map.Entry<Double, double[][]> above = curve.higherEntry(omega);
        if (below == null || above == null) {
            return (below == null ? curve.firstEntry() : below).getValue();
        }
        double share = (omega - below.getKey()) / (above.getKey() - below.getKey());
        return Matrices.plus(Matrices.times(1 - share, below.getValue()), share, above.getValue());
    }
}
