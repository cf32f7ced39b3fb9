package upwell.hydro;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.Progress;
import upwell.hydro.mesh.HullShape;
import upwell.hydro.solver.SolutionStore;

/** Solves hulls, and remembers the last few, so that a second analysis of one costs nothing. For one thread at a time. */
public final class HullSolver {
    /** A solved hull takes some 20 MB. */
    private static final int MOST_KEPT = 4;

    private static final Set<NoticeKind> EARLY =
            Set.of(NoticeKind.UNDAMPED_RESONANCE, NoticeKind.OFF_CENTRE_WEIGHT, NoticeKind.UNUSED_MASS);

    /** Hears of the work, on the thread that asked for it. */
    public interface Listener {
        Listener NONE = new Listener() {};

        /** A warning that is known before the long work, so that the user may stop. It may come more than once. */
        default void warnEarly(Notice warning) {}

        /** Each time that a solved hull is handed out, also from memory. */
        default void used(SolvedHull hull) {}
    }

    private final SolutionStore store;
    private final Progress progress;
    private final Listener listener;
    private final Map<Object, WettedHull> wetted = new LinkedHashMap<>();
    private final Map<Object, SolvedHull> solved = new LinkedHashMap<>();

    public HullSolver(SolutionStore store, Progress progress, Listener listener) {
        this.store = store;
        this.progress = progress;
        this.listener = listener;
    }

    /** Silent, and writes no files. */
    public HullSolver() {
        this(SolutionStore.inMemory(), Progress.NONE, Listener.NONE);
    }

    WettedHull wetted(HullShape shape, double depth) {
        return remembered(wetted, List.of(shape, depth, shape.provenance(depth)), () -> new WettedHull(shape, depth));
    }

    SolvedHull solve(HullProblem problem) {
        SolvedHull hull = remembered(solved, problem.key(), () -> {
            HullRun run = new HullRun(problem, store, progress);
            warn(run.notices());
            return run.solve();
        });
        warn(hull.functions().provenance().notices());
        listener.used(hull);
        return hull;
    }

    private void warn(List<Notice> notices) {
        notices.stream()
                .filter(notice -> notice.kind().filter(EARLY::contains).isPresent())
                .forEach(warning -> {
                    progress.report("checking the hull", 1); // This clears a sweep's bar from the line.
                    listener.warnEarly(warning);
                });
    }

    private static <T> T remembered(Map<Object, T> memory, Object key, Supplier<T> work) {
        T known = memory.remove(key);
        T value = known == null ? work.get() : known;
        memory.put(key, value);
        if (memory.size() > MOST_KEPT) {
            memory.remove(memory.keySet().iterator().next());
        }
        return value;
    }
}
