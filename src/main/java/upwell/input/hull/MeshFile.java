package upwell.input.hull;

import java.util.List;
import java.util.OptionalDouble;
import upwell.InputFile;
import upwell.Notice;
import upwell.hydro.mesh.RawMesh;

/**
 * All that a reader takes from a mesh file.
 *
 * @param metresPerUnit where the file tells its unit
 */
record MeshFile(MeshFormat format, InputFile file, RawMesh panels, OptionalDouble metresPerUnit, List<Notice> notices) {
    /** For a format that holds nothing but panels. */
    MeshFile(MeshFormat format, InputFile file, RawMesh panels) {
        this(format, file, panels, OptionalDouble.empty(), List.of());
    }
}
