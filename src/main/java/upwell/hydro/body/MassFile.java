package upwell.hydro.body;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import upwell.InputFile;
import upwell.Notice;
import upwell.hydro.mesh.Xyz;

/**
 * What a WAMIT force control file (.frc) states, in SI units and for sea water. The matrices are 6 × 6, as
 * [force][motion], and must not be changed. One that the file leaves out is zero.
 *
 * @param files the .frc file, and any .pot file that places its body
 * @param origin the point that the record's matrices refer to, m; its methods refer them to the platform's origin
 * @param cog the centre of gravity, m
 * @param floatsFreely true for the first form, IALTFRC = 1. The mass is then the displaced one, its matrix is for one kg,
 *     and the centre of gravity has only a height until it is put {@link #over} the centre of buoyancy.
 */
public record MassFile(
        List<InputFile> files,
        List<Notice> notices,
        Xyz origin,
        Xyz cog,
        boolean floatsFreely,
        RealMatrix mass,
        RealMatrix damping,
        RealMatrix stiffness)
        implements MassSource {
    public MassFile {
        files = List.copyOf(files);
        notices = List.copyOf(notices);
    }

    /** The first form, from the inertia of one kg about the origin as a 3 × 3 matrix in m². */
    public static MassFile floatingFreely(
            List<InputFile> files, List<Notice> notices, Xyz origin, Xyz cog, RealMatrix inertia) {
        RealMatrix mass = MatrixUtils.createRealIdentityMatrix(6);
        mass.setSubMatrix(inertia.getData(), 3, 3);
        mass.setSubMatrix(arm(cog.minus(origin)).getData(), 0, 3);
        mass.setSubMatrix(arm(cog.minus(origin)).transpose().getData(), 3, 0);
        RealMatrix zero = MatrixUtils.createRealMatrix(6, 6);
        return new MassFile(files, notices, origin, cog, true, mass, zero, zero);
    }

    /** The second form states its centre of gravity, and stays as it is. */
    @Override
    public MassFile over(Xyz buoyancy) {
        Xyz balanced = new Xyz(buoyancy.x(), buoyancy.y(), cog.z());
        return floatsFreely ? floatingFreely(files, notices, origin, balanced, mass.getSubMatrix(3, 5, 3, 5)) : this;
    }

    @Override
    public double[][] inertia(double displacement) {
        return aboutPlatformOrigin(floatsFreely ? mass.scalarMultiply(displacement) : mass);
    }

    @Override
    public double[][] addedDamping() {
        return aboutPlatformOrigin(damping);
    }

    @Override
    public double[][] addedStiffness() {
        return aboutPlatformOrigin(stiffness);
    }

    /** A lock knows the file by its hash. */
    @Override
    public Map<String, String> settings() {
        return Map.of("form", floatsFreely ? "IALTFRC 1" : "IALTFRC 2");
    }

    private double[][] aboutPlatformOrigin(RealMatrix matrix) {
        return Matrices.fromPoint(matrix.getData(), origin);
    }

    /** Gives the displacement of a point from the three rotations. */
    private static RealMatrix arm(Xyz to) {
        return MatrixUtils.createRealMatrix(
                new double[][] {{0, to.z(), -to.y()}, {-to.z(), 0, to.x()}, {to.y(), -to.x(), 0}});
    }
}
