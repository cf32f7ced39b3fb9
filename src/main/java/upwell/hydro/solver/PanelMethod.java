package upwell.hydro.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import upwell.Lazy;
import upwell.Numbers;
import upwell.Parallel;
import upwell.Progress;
import upwell.UpwellException;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.PanelCuts;
import upwell.hydro.mesh.Xyz;
import upwell.platform.FieldPoint;

/**
 * Solves the flow about one mesh in water of one depth, for waves from some headings. Each thread takes whole
 * frequencies, so the results do not depend on the number of threads. Each frequency is stored as soon as it is solved,
 * so work that is cancelled goes on later from where it stopped. One thread at a time may call an instance.
 */
public final class PanelMethod {
    /** A part of so few panels is too coarse to merge, and cheap to cut finer. */
    private static final int FEW_PANELS = 200;

    /** A merged mesh that keeps more than this share of the panels is too like the first to compare with. */
    private static final double LEAST_MERGING = 0.7;

    private final Mesh mesh;
    private final List<Patch> patches;
    private final double depth;
    private final double[] degrees;
    private final Folded headings;
    private final SolutionStore store;
    private final String task;
    private final MemoryBudget memory = MemoryBudget.ofHeap();
    private final Lazy<SolutionKey> key;
    private final Lazy<Boundary> boundary;

    /** These two are large, and are kept only until a {@link #solve} ends. */
    private final Map<Double, Potentials> solved = new ConcurrentHashMap<>();

    private Influence.@Nullable Geometry onHull;

    /**
     * @param depth in m, infinite for deep water
     * @param headings directions of travel in degrees anticlockwise from x
     */
    public PanelMethod(Mesh mesh, double depth, double[] headings, SolutionStore store) {
        this(mesh, patches(mesh.hull(), mesh.lid()), depth, headings.clone(), store, "solving the hull");
    }

    private PanelMethod(
            Mesh mesh, List<Patch> patches, double depth, double[] degrees, SolutionStore store, String task) {
        this.mesh = mesh;
        this.patches = patches;
        this.depth = depth;
        this.degrees = degrees;
        this.store = store;
        this.task = task;
        headings = Folded.headings(degrees, mesh.mirrors());
        key = new Lazy<>(() -> SolutionKey.of(patches, mesh.mirrors(), depth, degrees));
        boundary = new Lazy<>(() -> new Boundary(patches, mesh.mirrors(), depth));
    }

    /** The same hull on panels of about twice the size, or of half the size if it has few. */
    public PanelMethod forComparison() {
        List<Patch> other = PanelMerger.merge(mesh.hull(), false);
        if (mesh.hull().size() <= FEW_PANELS
                || other.size() > LEAST_MERGING * mesh.hull().size()) {
            other = patches(
                    mesh.hull().stream()
                            .flatMap(panel -> PanelCuts.divided(panel, 2).stream())
                            .toList(),
                    mesh.lid());
        } else {
            other.addAll(PanelMerger.merge(facingUp(mesh.lid()), true));
        }
        return new PanelMethod(mesh, other, depth, degrees, store, "checking the mesh");
    }

    /** How many values of the potential are found on the whole wetted hull. */
    public int unknowns() {
        return mesh.mirrors().images()
                * (int) patches.stream().filter(patch -> !patch.lid()).count();
    }

    /** Refuses a mesh that is too big for Java's heap. */
    public void requireMemory(List<FieldPoint> points) {
        memory.require(
                mesh.mirrors().images(), patches.size(), fold(points).distinct().size());
    }

    /** The last of the {@link #frequencies} for this mesh, in rad/s. */
    public static double highestFrequency(Mesh mesh) {
        return FrequencyChoice.highest(mesh.size());
    }

    /** The frequencies that resolve this hull's waves, in rad/s and rising. Choosing them solves the hull at each. */
    public double[] frequencies(Progress progress) {
        double highest = highestFrequency(mesh);
        SolutionKey choice = key.get().and("frequencies", highest);
        float[] chosen = store.find(choice).orElseGet(() -> {
            float[] found = FrequencyChoice.choose(
                    boundary.get(),
                    highest,
                    omegas ->
                            potentials(omegas, solved.isEmpty() ? task : "adding periods at trapped waves", progress));
            store.keep(choice, found);
            return found;
        });
        return IntStream.range(0, chosen.length).mapToDouble(f -> chosen[f]).toArray();
    }

    /** The flow at each of these frequencies in rad/s, with the elevation at these points, which must lie in open water. */
    public List<Flow> solve(double[] omegas, List<FieldPoint> points, Progress progress) {
        SolutionKey atPoints = key.get()
                .and(
                        "points",
                        points.stream()
                                .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y()))
                                .toArray());
        Flow[] flows = new Flow[omegas.length];
        try {
            Parallel.forEach(
                    omegas.length,
                    f -> store.find(atPoints.and("flow", omegas[f]))
                            .ifPresent(numbers ->
                                    flows[f] = PackedFlow.unpack(numbers, omegas[f], degrees.length, points.size())));
            int[] missing = IntStream.range(0, omegas.length)
                    .filter(f -> flows[f] == null)
                    .toArray();
            if (missing.length > 0) {
                requireMemory(points);
                List<Potentials> hull = potentials(
                        Arrays.stream(missing).mapToDouble(f -> omegas[f]).toArray(), task, progress);
                onHull = null;
                Folded folded = fold(points);
                Influence.Geometry field = Influence.Geometry.of(boundary.get(), new Positions(folded.distinct()));
                memory.forEach(missing.length, field, "waves at the points", progress, (influence, m) -> {
                    double omega = omegas[missing[m]];
                    Potentials water = hull.get(m).inWater(influence, omega, headings);
                    float[] numbers = PackedFlow.of(omega, boundary.get(), hull.get(m), water, headings, folded);
                    keep(atPoints.and("flow", omega), numbers, omega);
                    flows[missing[m]] = PackedFlow.unpack(numbers, omega, degrees.length, points.size());
                });
            }
            return List.of(flows);
        } finally {
            solved.clear();
            onHull = null;
        }
    }

    private List<Potentials> potentials(double[] omegas, String step, Progress progress) {
        Mirrors mirrors = mesh.mirrors();
        for (double omega : omegas) {
            if (!solved.containsKey(omega)) {
                store.find(key.get().and("potentials", omega))
                        .ifPresent(numbers -> solved.put(
                                omega, new Potentials(headings, mirrors.images(), patches.size()).unpack(numbers)));
            }
        }
        double[] missing = Arrays.stream(omegas)
                .filter(omega -> !solved.containsKey(omega))
                .toArray();
        if (missing.length > 0) {
            requireMemory(List.of());
            progress.report(step, 0);
            if (onHull == null) {
                onHull = Influence.Geometry.of(boundary.get(), boundary.get().centres);
            }
            memory.forEach(missing.length, onHull, step, progress, (influence, m) -> {
                Potentials found = Potentials.onHull(influence, missing[m], headings);
                keep(key.get().and("potentials", missing[m]), found.pack(), missing[m]);
                solved.put(missing[m], found);
            });
        }
        return Arrays.stream(omegas).mapToObj(solved::get).toList();
    }

    private void keep(SolutionKey name, float[] numbers, double omega) {
        for (float number : numbers) {
            if (!Float.isFinite(number)) {
                throw new UpwellException("the panel equations have no solution at the period of "
                        + Numbers.significant(2 * Math.PI / omega, 3)
                        + " s. Look for panels that lie on top of each other");
            }
        }
        store.keep(name, numbers);
    }

    private Folded fold(List<FieldPoint> points) {
        return new Folded(points.stream().map(p -> new Xyz(p.x(), p.y(), 0)).toList(), mesh.mirrors());
    }

    private static List<Patch> patches(List<Panel> hull, List<Panel> lid) {
        List<Patch> patches = new ArrayList<>();
        hull.forEach(panel -> patches.add(new Patch(List.of(panel), false)));
        facingUp(lid).forEach(panel -> patches.add(new Patch(List.of(panel), true)));
        return patches;
    }

    private static List<Panel> facingUp(List<Panel> lid) {
        return lid.stream()
                .map(panel -> panel.normal().z() < 0 ? panel.reversed() : panel)
                .toList();
    }
}
