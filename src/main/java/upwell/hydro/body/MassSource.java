package upwell.hydro.body;

import java.util.List;
import java.util.Map;
import upwell.InputFile;
import upwell.Notice;
import upwell.hydro.mesh.Xyz;

/** Where a hull's mass comes from: the study's own numbers, or a file. The matrices are about the origin. */
public interface MassSource {
    /** The centre of gravity, m. */
    Xyz cog();

    /** The same on a hull with this centre of buoyancy, for a source that leaves its centre of gravity to that. */
    default MassSource over(Xyz buoyancy) {
        return this;
    }

    /** For a hull that displaces so many kg. */
    double[][] inertia(double displacement);

    /** Linear damping that comes with the mass. */
    default double[][] addedDamping() {
        return Matrices.zero();
    }

    /** Springs that come with the mass. */
    default double[][] addedStiffness() {
        return Matrices.zero();
    }

    /** Spelt as in a study, for a lock. */
    Map<String, String> settings();

    default List<InputFile> files() {
        return List.of();
    }

    default List<Notice> notices() {
        return List.of();
    }
}
