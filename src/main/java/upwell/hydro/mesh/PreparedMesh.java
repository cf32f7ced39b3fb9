package upwell.hydro.mesh;

import java.util.List;
import upwell.Notice;

/** A file's panels made ready to solve, with all that was done to them and found in them. */
public record PreparedMesh(Mesh mesh, List<Notice> notices) {
    public PreparedMesh {
        notices = List.copyOf(notices);
    }

    /**
     * A sound file keeps exactly its panels and its lid. A fault that cannot be mended with certainty is refused.
     *
     * @param fineness how many times smaller the panels are to be
     * @param depth of the water in m; infinite for deep water
     */
    public static PreparedMesh of(RawMesh source, MeshPlacing placing, double fineness, double depth) {
        MeshNotes notes = new MeshNotes(source);
        Mesh mesh = new MeshPreparation(placing, depth, notes).mesh(fineness);
        return new PreparedMesh(mesh, notes.notices());
    }

    /** Of the whole hull, m³. */
    public double displacement() {
        return mesh.mirrors().images()
                * mesh.hull().stream().mapToDouble(Facing::volume).sum();
    }
}
