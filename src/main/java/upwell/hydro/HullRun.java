package upwell.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import upwell.Notice;
import upwell.Progress;
import upwell.Provenance;
import upwell.hydro.body.LoadCurves;
import upwell.hydro.body.MotionEquation;
import upwell.hydro.mesh.Lids;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.solver.Flow;
import upwell.hydro.solver.MeshError;
import upwell.hydro.solver.PanelMethod;
import upwell.hydro.solver.SolutionStore;

/**
 * The steps from a hull to its transfer functions. Making one does the quick steps, which find what the user should hear
 * before the long ones. No frequency that is solved depends on the mass, so one panel solution serves every loading.
 */
final class HullRun {
    /**
     * Waves of this share of an irregular frequency begin to feel it. Between four columns, a lid cuts the error to a half
     * at 0.64 of it and to a third at 0.84, and changes little below 0.5.
     */
    private static final double NEAR_IRREGULAR = 0.5;

    /** The rough survey of added mass and damping: so many frequencies, each this share of the one before. */
    private static final int SURVEYED = 14;

    private static final double SURVEY_RATIO = 0.83;

    private final HullProblem problem;
    private final Progress progress;
    private final double[] headings;
    private final Mesh mesh;
    private final PanelMethod method;
    private final PanelMethod other;
    private final Optional<LoadCurves> survey;
    private final List<Notice> notices;

    HullRun(HullProblem problem, SolutionStore store, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        notices = new ArrayList<>(problem.notices);
        headings = problem.choices.headingsToSolve();
        double usual = PanelMethod.highestFrequency(problem.wetted.mesh());
        double highest = DoubleStream.of(problem.choices.omegas()).max().orElse(usual);
        Mesh given = problem.wetted.mesh();
        double regular =
                given.lid().isEmpty() ? NEAR_IRREGULAR * Lids.irregularFrequency(given) : Double.POSITIVE_INFINITY;
        mesh = highest > regular ? Lids.cover(given) : given;
        method = new PanelMethod(mesh, problem.wetted.depth(), headings, store);
        method.requireMemory(problem.points);
        other = method.forComparison();
        survey = problem.moving.map(body -> {
            LoadCurves rough = survey(highest > regular ? usual : Math.min(usual, regular));
            notices.addAll(ResonanceWarnings.undamped(new MotionEquation(body, rough), Math.max(usual, highest)));
            return rough;
        });
    }

    /** What has been found so far. */
    List<Notice> notices() {
        return notices;
    }

    SolvedHull solve() {
        boolean given = !problem.choices.periods().isEmpty();
        double[] solved = given ? problem.choices.omegas() : method.frequencies(progress);
        FlowCurves flows = new FlowCurves(method.solve(solved, problem.points, progress));
        FlowCurves otherFlows = new FlowCurves(other.solve(solved, problem.points, progress));
        Optional<MotionEquation> equation = problem.moving.map(
                body -> new MotionEquation(body, survey.orElseThrow().correctedBy(flows.loads(), otherFlows.loads())));
        double[] omegas = solved;
        if (equation.isPresent() && given) {
            notices.addAll(ResonanceWarnings.unresolved(equation.get(), solved));
        } else if (equation.isPresent()) {
            omegas = ResonanceFrequencies.of(flows, equation.get(), headings, problem.points);
        }
        HullResponse response = new HullResponse(flows, equation, omegas);
        MeshError error = MeshError.between(
                method,
                response.functions(headings, problem.points, Provenance.NONE),
                other,
                new HullResponse(otherFlows, equation, omegas).functions(headings, problem.points, Provenance.NONE),
                problem.counted());
        error.notice().ifPresent(notices::add);
        return new SolvedHull(problem, mesh, headings, response, equation, error, notices);
    }

    private LoadCurves survey(double highest) {
        double[] omegas = DoubleStream.iterate(highest, omega -> SURVEY_RATIO * omega)
                .limit(SURVEYED)
                .sorted()
                .toArray();
        return LoadCurves.of(other.solve(omegas, List.of(), progress).stream()
                .map(Flow::loads)
                .toList());
    }
}
