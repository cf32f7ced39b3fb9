package upwell.hydro.solver;

import org.apache.commons.math3.util.FastMath;
import upwell.Physics;
import upwell.hydro.mesh.Xyz;

/** The undisturbed wave of unit amplitude, as a potential that is scaled to equal the elevation at z = 0. */
final class IncidentWave {
    private IncidentWave() {}

    /** [parity], over the points: the parts of the wave that travels along this unit vector. They sum to the wave. */
    static ComplexVector[] at(Boundary boundary, Positions points, double omega, Xyz direction) {
        double k = Physics.waveNumber(omega, boundary.depth);
        int images = boundary.mirrors.images();
        ComplexVector[] wave = ComplexVector.several(images, points.count);
        for (int i = 0; i < points.count; i++) {
            // This is cosh k(z + h) / cosh kh, which would overflow in deep water.
            double profile = (FastMath.exp(k * points.z[i]) + FastMath.exp(-k * (points.z[i] + 2 * boundary.depth)))
                    / (1 + FastMath.exp(-2 * k * boundary.depth));
            for (int image = 0; image < images; image++) {
                Xyz mirrored = boundary.mirrors.image(image, direction);
                double phase = -k * (points.x[i] * mirrored.x() + points.y[i] * mirrored.y());
                wave[image].set(i, profile * FastMath.cos(phase) / images, profile * FastMath.sin(phase) / images);
            }
        }
        Parities.combine(wave, points.count);
        return wave;
    }
}
