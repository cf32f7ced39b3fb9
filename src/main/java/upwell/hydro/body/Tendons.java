package upwell.hydro.body;

import java.util.List;
import java.util.OptionalDouble;
import upwell.Require;
import upwell.UpwellException;
import upwell.hydro.mesh.Xyz;

/**
 * Vertical tendons that do not stretch. They hold heave, roll and pitch, and share the pretension equally.
 *
 * @param at where they meet the hull, m; z does not count
 * @param length in m; empty to reach from the keel to the sea bed
 */
public record Tendons(List<Xyz> at, OptionalDouble length) {
    public Tendons {
        at = List.copyOf(at);
        length.ifPresent(metres -> Require.positive("the tendons' length", metres));
        if (!spanAnArea(at)) {
            throw new UpwellException("tendons hold roll and pitch only if they stand at three or more places that "
                    + "are not in a line, as in: tendons at: [[30, 30], [-30, 30], [-30, -30], [30, -30]]");
        }
    }

    /** In m, under a hull whose keel lies so far above the sea bed. */
    double lengthOver(double clearance) {
        if (length.isEmpty() && Double.isInfinite(clearance)) {
            throw new UpwellException(
                    "the tendons have no length, and the site has no depth to give them one",
                    "Add 'length:' to tendons, or: site { depth 350 }");
        }
        return length.orElse(clearance);
    }

    /** Each tendon pulls its top back like a pendulum, with its tension over its length. The pretension is in N. */
    double[][] stiffness(double pretension, double clearance) {
        double each = pretension / at.size() / lengthOver(clearance);
        double[][] sum = Matrices.zero();
        for (Xyz top : at) {
            Xyz place = new Xyz(top.x(), top.y(), 0);
            sum = Matrices.plus(sum, Matrices.fromPoint(Matrices.diagonal(each, each, 0, 0, 0, 0), place));
        }
        return sum;
    }

    private static boolean spanAnArea(List<Xyz> places) {
        for (Xyz first : places) {
            for (Xyz second : places) {
                Xyz one = first.minus(places.get(0));
                Xyz other = second.minus(places.get(0));
                if (one.cross(other).z() > 1e-3 * one.length() * other.length()) {
                    return true;
                }
            }
        }
        return false;
    }
}
