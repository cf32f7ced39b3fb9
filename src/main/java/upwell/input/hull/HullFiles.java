package upwell.input.hull;

import java.nio.file.Path;
import upwell.UpwellException;
import upwell.hydro.body.MassFile;
import upwell.hydro.mesh.HullShape;
import upwell.input.Inspection;
import upwell.input.text.FileTrail;

/** Reads the files that describe a hull, plain or gzipped. */
public final class HullFiles {
    private HullFiles() {}

    /** From a GDF, Nemoh or STL file. A fault of its geometry is refused when the shape is asked for its mesh. */
    public static HullShape mesh(Path file, MeshOptions options) {
        return new FileShape(file, options);
    }

    /** From WAMIT's force control file (.frc), in either form. */
    public static MassFile mass(Path file) {
        return FrcReader.read(file);
    }

    /** From WAMIT's list of field points (.fpt). */
    public static PointFile points(Path file) {
        return PointFile.read(file);
    }

    /** Whether the path is a file that starts as a mesh does. */
    public static boolean holdsMesh(Path path) {
        try {
            return FileTrail.isFile(path) && MeshFormat.byContent(path).isPresent();
        } catch (UpwellException unreadable) {
            return false;
        }
    }

    /** Whether the path is a file with the extension of a mesh, whatever it holds. */
    public static boolean isNamedAsMesh(Path path) {
        return FileTrail.isFile(path) && MeshFormat.byName(path).isPresent();
    }

    public static Inspection inspect(Path file, MeshOptions options) {
        return MeshInspection.of(new FileShape(file, options));
    }
}
