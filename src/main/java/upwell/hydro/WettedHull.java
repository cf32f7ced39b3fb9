package upwell.hydro;

import java.util.Optional;
import upwell.Provenance;
import upwell.hydro.body.BodyOptions;
import upwell.hydro.body.Hydrostatics;
import upwell.hydro.body.RigidBody;
import upwell.hydro.mesh.HullShape;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Waterline;

/** A hull's shape in still water of some depth. */
public final class WettedHull {
    private final Mesh mesh;
    private final Waterline waterline;
    private final Optional<Hydrostatics> hydrostatics;
    private final Provenance provenance;
    private final double depth;

    WettedHull(HullShape shape, double depth) {
        this.depth = depth;
        mesh = shape.mesh(depth);
        provenance = shape.provenance(depth);
        waterline = Waterline.of(mesh);
        hydrostatics = mesh.onBed() ? Optional.empty() : Optional.of(new Hydrostatics(mesh));
    }

    /** As the shape gives it, without a lid that the solver may add. */
    public Mesh mesh() {
        return mesh;
    }

    public Waterline waterline() {
        return waterline;
    }

    /** Empty for a hull on the sea bed. */
    public Optional<Hydrostatics> hydrostatics() {
        return hydrostatics;
    }

    public Provenance provenance() {
        return provenance;
    }

    /** In m; infinite for deep water. */
    public double depth() {
        return depth;
    }

    /** Empty without a mass, and on the sea bed. Whether it floats so has not been checked. */
    public Optional<RigidBody> body(BodyOptions options) {
        return hydrostatics
                .filter(water -> options.mass().isPresent())
                .map(water -> new RigidBody(water, options, depth - mesh.draught()));
    }
}
