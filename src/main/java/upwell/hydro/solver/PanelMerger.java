package upwell.hydro.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/**
 * Makes a coarser mesh of any mesh, by merging the panels about a corner into one patch: four quadrilaterals, or four to
 * six triangles. No patch goes round a sharp edge, and the surface stays as it is. Merging starts where panels have the
 * fewest free neighbours, so a regular grid is merged two by two from its corner.
 */
final class PanelMerger {
    /** The cosine of 40°. Panels whose normals differ by more meet in a sharp edge. */
    private static final double SMOOTH = 0.766;

    /** More panels meet only at the pole of a disc or a sphere. */
    private static final int LARGEST_PATCH = 7;

    /** Corners are matched to this share of the mesh's size. */
    private static final double WELD = 1e-5;

    private final List<Panel> panels;

    /** For each panel, the panels about each of its corners. */
    private final List<List<List<Integer>>> fans = new ArrayList<>();

    /** For each panel, those that share a smooth edge with it. */
    private final List<List<Integer>> neighbours = new ArrayList<>();

    private final boolean[] taken;
    private final int[] freeNeighbours;

    /** The free panels, each as its {@link #rank}. */
    private final TreeSet<Long> free = new TreeSet<>();

    private PanelMerger(List<Panel> panels) {
        this.panels = panels;
        taken = new boolean[panels.size()];
        freeNeighbours = new int[panels.size()];
        findFans();
        for (int p = 0; p < taken.length; p++) {
            neighbours.add(smoothNeighbours(p));
            freeNeighbours[p] = neighbours.get(p).size();
            free.add(rank(p));
        }
    }

    static List<Patch> merge(List<Panel> panels, boolean lid) {
        PanelMerger merger = new PanelMerger(panels);
        List<Patch> patches = new ArrayList<>();
        while (!merger.free.isEmpty()) {
            List<Panel> members = new ArrayList<>();
            for (int member : merger.group(merger.free.first().intValue())) {
                merger.take(member);
                members.add(panels.get(member));
            }
            patches.add(new Patch(members, lid));
        }
        return patches;
    }

    private void findFans() {
        double size = 0;
        for (Panel panel : panels) {
            size = Math.max(size, panel.corner(0).length() + panel.corner(2).length());
        }
        double unit = WELD * size;
        Map<Long, List<Integer>> byCorner = new HashMap<>();
        for (int p = 0; p < taken.length; p++) {
            fans.add(new ArrayList<>());
            for (Xyz corner : panels.get(p).corners()) {
                long key = (Math.round(corner.x() / unit) * 1_000_003 + Math.round(corner.y() / unit)) * 1_000_003
                        + Math.round(corner.z() / unit);
                List<Integer> fan = byCorner.computeIfAbsent(key, any -> new ArrayList<>());
                if (fan.isEmpty() || fan.get(fan.size() - 1) != p) {
                    fan.add(p);
                    fans.get(p).add(fan);
                }
            }
        }
    }

    private List<Integer> smoothNeighbours(int p) {
        List<Integer> found = new ArrayList<>();
        List<List<Integer>> about = fans.get(p);
        for (int corner = 0; corner < about.size(); corner++) {
            for (Integer other : about.get(corner)) {
                if (other != p
                        && smooth(p, other)
                        && about.get((corner + 1) % about.size()).contains(other)) {
                    found.add(other);
                }
            }
        }
        return found;
    }

    /** The largest free and smooth fan at a corner of this panel, or else what can be gathered about it. */
    private List<Integer> group(int seed) {
        List<Integer> best = gathered(seed);
        for (List<Integer> fan : fans.get(seed)) {
            boolean usable = fan.size() > best.size() && fan.size() <= LARGEST_PATCH;
            for (int i = 0; usable && i < fan.size(); i++) {
                usable = !taken[fan.get(i)] && smooth(seed, fan.get(i));
            }
            best = usable ? fan : best;
        }
        return best;
    }

    /** The nearest free panels that adjoin each other: four triangles, but two quadrilaterals, or they would form a strip. */
    private List<Integer> gathered(int seed) {
        List<Integer> members = new ArrayList<>(List.of(seed));
        Xyz centre = panels.get(seed).centroid();
        for (int size = 1; size == members.size() && size < (fans.get(seed).size() == 3 ? 4 : 2); size++) {
            int nearest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int member : members) {
                for (int other : neighbours.get(member)) {
                    double distance = panels.get(other).centroid().minus(centre).length();
                    if (!taken[other] && distance < least && smooth(seed, other) && !members.contains(other)) {
                        least = distance;
                        nearest = other;
                    }
                }
            }
            if (nearest >= 0) {
                members.add(nearest);
                centre = centre.toward(panels.get(nearest).centroid(), 1.0 / members.size());
            }
        }
        return members;
    }

    private void take(int p) {
        free.remove(rank(p));
        taken[p] = true;
        for (int other : neighbours.get(p)) {
            if (free.remove(rank(other))) {
                freeNeighbours[other] = Math.max(0, freeNeighbours[other] - 1);
                free.add(rank(other));
            }
        }
    }

    private boolean smooth(int first, int second) {
        return panels.get(first).normal().dot(panels.get(second).normal()) > SMOOTH;
    }

    /** Orders panels by their free neighbours. The low half is the panel's index. */
    private long rank(int p) {
        return ((long) freeNeighbours[p] << 32) | p;
    }
}
