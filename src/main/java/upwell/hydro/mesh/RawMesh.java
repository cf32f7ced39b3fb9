package upwell.hydro.mesh;

import java.nio.file.Path;
import java.util.List;
import upwell.UpwellException;

/**
 * The panels of a file as it gives them, in its own unit and axes.
 *
 * @param binary whether the file has no lines, so that its panels are known by their numbers
 * @param mirrors the planes of symmetry that it declares
 * @param shapeOnly whether the format may describe a shape by facets of any size, which need not be fit as panels
 */
public record RawMesh(Path file, boolean binary, List<SourcePanel> panels, Mirrors mirrors, boolean shapeOnly) {
    public RawMesh {
        panels = List.copyOf(panels);
    }

    UpwellException error(String cause) {
        return UpwellException.in(file, cause);
    }

    UpwellException error(SourcePanel panel, String cause) {
        return binary ? error(place(panel) + ": " + cause) : UpwellException.at(file, panel.line(), cause);
    }

    /** As in "line 12". */
    String place(SourcePanel panel) {
        return (binary ? "triangle " : "line ") + panel.line();
    }
}
