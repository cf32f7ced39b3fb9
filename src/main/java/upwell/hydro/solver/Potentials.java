package upwell.hydro.solver;

import static upwell.hydro.solver.WaveLoads.MODES;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The potentials of all the flows at one frequency, at the centres of the patches or at points in the water.
 * docs/solver.md states the equations that they meet.
 */
final class Potentials {
    private static final float FULL_SOLID_ANGLE = (float) (4 * Math.PI);

    /** [distinct heading][parity]: the incident and scattered waves, scaled to equal the elevation at z = 0. */
    final ComplexVector[][] waves;

    /** [mode]: for a unit velocity of the hull. */
    final ComplexVector[] radiation;

    /** [parity], on the hull: the phase of the equations' determinant, which turns by π at each trapped wave. */
    final float[] phases;

    /** All zero, at so many points. */
    Potentials(Folded headings, int parities, int points) {
        waves = new ComplexVector[headings.distinct().size()][];
        Arrays.setAll(waves, h -> ComplexVector.several(parities, points));
        radiation = ComplexVector.several(MODES, points);
        phases = new float[parities];
    }

    /** Solves the integral equation on the hull: (D - 2π) ψ = -4π ψ_incident for waves, and (D - 2π) φ = S n for motions. */
    static Potentials onHull(Influence hull, double omega, Folded headings) {
        Boundary boundary = hull.geometry.boundary();
        hull.fill(omega);
        Potentials solved = new Potentials(headings, boundary.mirrors.images(), boundary.count);
        for (int h = 0; h < solved.waves.length; h++) {
            ComplexVector[] incident = IncidentWave.at(
                    boundary, boundary.centres, omega, headings.distinct().get(h));
            for (int parity = 0; parity < incident.length; parity++) {
                solved.waves[h][parity].addScaled(-FULL_SOLID_ANGLE, 0, incident[parity], 0, boundary.count);
            }
        }
        for (int mode = 0; mode < MODES; mode++) {
            solved.radiation[mode].addScaled(1, 0, hull.sources[mode], 0, boundary.count);
        }
        for (int parity = 0; parity < hull.dipoles.length; parity++) {
            solved.phases[parity] = (float) ComplexLu.solve(hull.dipoles[parity], solved.ofParity(parity, boundary));
        }
        return solved;
    }

    /** From these potentials on the hull: ψ = ψ_incident + D ψ / 4π, and φ = (D φ - S n) / 4π. */
    Potentials inWater(Influence field, double omega, Folded headings) {
        Boundary boundary = field.geometry.boundary();
        Positions points = field.geometry.points();
        field.fill(omega);
        Potentials found = new Potentials(headings, boundary.mirrors.images(), points.count);
        Arrays.setAll(
                found.waves,
                h -> IncidentWave.at(
                        boundary, points, omega, headings.distinct().get(h)));
        for (int mode = 0; mode < MODES; mode++) {
            found.radiation[mode].addScaled(-1 / FULL_SOLID_ANGLE, 0, field.sources[mode], 0, points.count);
        }
        for (int parity = 0; parity < field.dipoles.length; parity++) {
            ComplexVector[] known = ofParity(parity, boundary);
            ComplexVector[] sums = found.ofParity(parity, boundary);
            for (int j = 0; j < boundary.count; j++) {
                for (int flow = 0; flow < known.length; flow++) {
                    sums[flow].addScaled(
                            known[flow].re[j] / FULL_SOLID_ANGLE,
                            known[flow].im[j] / FULL_SOLID_ANGLE,
                            field.dipoles[parity][j],
                            0,
                            points.count);
                }
            }
        }
        return found;
    }

    /** As the numbers that are stored. */
    float[] pack() {
        List<ComplexVector> all = all();
        FloatBuffer numbers = FloatBuffer.allocate(2 * all.size() * radiation[0].length() + phases.length)
                .put(phases);
        all.forEach(vector -> numbers.put(vector.re).put(vector.im));
        return numbers.array();
    }

    /** Takes on what {@link #pack} gave for potentials of the same size. */
    Potentials unpack(float[] packed) {
        FloatBuffer numbers = FloatBuffer.wrap(packed).get(phases);
        all().forEach(vector -> numbers.get(vector.re).get(vector.im));
        return this;
    }

    private List<ComplexVector> all() {
        List<ComplexVector> all = new ArrayList<>(List.of(radiation));
        for (ComplexVector[] heading : waves) {
            all.addAll(List.of(heading));
        }
        return all;
    }

    private ComplexVector[] ofParity(int parity, Boundary boundary) {
        List<ComplexVector> flows = new ArrayList<>();
        for (ComplexVector[] heading : waves) {
            flows.add(heading[parity]);
        }
        for (int mode = 0; mode < MODES; mode++) {
            if (boundary.parityOfMode[mode] == parity) {
                flows.add(radiation[mode]);
            }
        }
        return flows.toArray(ComplexVector[]::new);
    }
}
