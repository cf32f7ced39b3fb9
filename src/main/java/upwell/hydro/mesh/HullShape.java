package upwell.hydro.mesh;

import upwell.Provenance;

/** The form of a hull, from main dimensions or from a file. Immutable, and equal to another that gives the same mesh. */
public interface HullShape {
    /** In water of this depth in m, infinite for deep water. A shape that does not fit that water is refused. */
    Mesh mesh(double depth);

    /**
     * Its format is the word of a study, such as "semiSubmersible". Its conventions hold every dimension and option as a
     * study spells it, one to an entry, so that a lock names the one that changed.
     */
    Provenance provenance(double depth);
}
