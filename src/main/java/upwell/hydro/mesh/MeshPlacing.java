package upwell.hydro.mesh;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How the axes of a mesh file lie in the platform's.
 *
 * @param scale metres for each unit of the file
 * @param turn of the file's x axis, in degrees anticlockwise from the platform's
 * @param offset of the file's origin, m
 * @param draught of the lowest corner, m, in place of the offset's z
 * @param mirrors planes of symmetry through the platform's origin, in place of those that the file declares
 */
public record MeshPlacing(double scale, double turn, Xyz offset, OptionalDouble draught, Optional<Mirrors> mirrors) {
    public static final MeshPlacing AS_GIVEN =
            new MeshPlacing(1, 0, Xyz.ZERO, OptionalDouble.empty(), Optional.empty());

    /** Turns a position about the z axis, and moves it by the offset's x and y. */
    Xyz inPlan(Xyz point) {
        double cos = StrictMath.cos(Math.toRadians(turn));
        double sin = StrictMath.sin(Math.toRadians(turn));
        return new Xyz(
                offset.x() + cos * point.x() - sin * point.y(),
                offset.y() + sin * point.x() + cos * point.y(),
                point.z());
    }

    boolean movesInPlan() {
        return turn != 0 || offset.x() != 0 || offset.y() != 0;
    }
}
