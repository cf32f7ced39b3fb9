package upwell.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import upwell.UpwellException;
import upwell.hydro.body.BodyOptions;
import upwell.hydro.body.RigidBody;
import upwell.hydro.mesh.HullShape;
import upwell.platform.Platform;
import upwell.platform.PlatformHull;

/** A hull as a study describes it. Immutable. Its parts may be given in any order; solving checks that they fit. */
public final class Hull implements PlatformHull {
    private final HullSolver solver;
    private final Optional<HullShape> shape;
    private final BodyOptions body;
    private final DiffractionChoices choices;

    /** With nothing stated yet. */
    public Hull(HullSolver solver) {
        this(solver, Optional.empty(), BodyOptions.NONE, DiffractionChoices.DEFAULT);
    }

    private Hull(HullSolver solver, Optional<HullShape> shape, BodyOptions body, DiffractionChoices choices) {
        this.solver = solver;
        this.shape = shape;
        this.body = body;
        this.choices = choices;
    }

    /** Empty if the platform says nothing of a hull. */
    public static Optional<Hull> of(Platform platform) {
        return platform.hull().map(Hull.class::cast);
    }

    public Hull withShape(HullShape form) {
        return new Hull(solver, Optional.of(form), body, choices);
    }

    public Hull withBody(BodyOptions options) {
        return new Hull(solver, shape, options, choices);
    }

    public Hull withChoices(DiffractionChoices chosen) {
        return new Hull(solver, shape, body, chosen);
    }

    public BodyOptions body() {
        return body;
    }

    public DiffractionChoices choices() {
        return choices;
    }

    @Override
    public boolean hasShape() {
        return shape.isPresent();
    }

    /** Its mesh and hydrostatics in water of this depth in m, which need no panel solution. */
    public WettedHull wetted(double depth) {
        return solver.wetted(shape.orElseThrow(this::noShape), depth);
    }

    @Override
    public Support support(double depth) {
        WettedHull wetted = wetted(depth);
        if (wetted.mesh().onBed()) {
            return Support.ON_BED;
        }
        boolean tied = body.tendons().isPresent()
                || wetted.body(body).filter(RigidBody::isTethered).isPresent();
        return tied ? Support.TETHERED : Support.AFLOAT;
    }

    /** Refuses a hull that floats and has no mass. */
    @Override
    public SolvedHull solve(Platform platform, double depth) {
        HullProblem problem = new HullProblem(this, platform, depth);
        problem.requireFitForAnalysis();
        return solver.solve(problem);
    }

    /** The same, but a hull that floats and has no mass gets its loads, and a warning in place of its motions. */
    public SolvedHull solveWhatApplies(Platform platform, double depth) {
        return solver.solve(new HullProblem(this, platform, depth));
    }

    private UpwellException noShape() {
        List<String> words = new ArrayList<>(body.words());
        if (!choices.settings().equals(DiffractionChoices.DEFAULT.settings())) {
            words.add("diffraction");
        }
        return new UpwellException(
                words.isEmpty()
                        ? "the platform has no hull"
                        : "the platform has '" + String.join("' and '", words) + "' but no hull",
                "Add one, as in: hull mesh('hull.gdf'). Transfer functions from 'rao' are used as they stand");
    }
}
