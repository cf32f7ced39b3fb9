package upwell.hydro.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One side of the panel with this index, and the numbers of its corners. */
record PanelEdge(int panel, Xyz from, Xyz to, int start, int end) {
    Xyz vector() {
        return to.minus(from);
    }

    double distance(Xyz point) {
        Xyz along = vector();
        double share = Math.max(0, Math.min(1, point.minus(from).dot(along) / along.dot(along)));
        return from.toward(to, share).minus(point).length();
    }

    /** The edges, in chains. A chain ends at a corner where more than two meet, since two rims may touch there. */
    static List<List<PanelEdge>> connected(List<PanelEdge> edges) {
        Map<Integer, List<PanelEdge>> atCorner = new HashMap<>();
        for (PanelEdge edge : edges) {
            atCorner.computeIfAbsent(edge.start(), corner -> new ArrayList<>()).add(edge);
            atCorner.computeIfAbsent(edge.end(), corner -> new ArrayList<>()).add(edge);
        }
        Set<PanelEdge> taken = new HashSet<>();
        List<List<PanelEdge>> groups = new ArrayList<>();
        for (PanelEdge first : edges) {
            List<PanelEdge> group = new ArrayList<>();
            Deque<PanelEdge> waiting = new ArrayDeque<>(List.of(first));
            while (!waiting.isEmpty()) {
                PanelEdge edge = waiting.pop();
                if (taken.add(edge)) {
                    group.add(edge);
                    for (int corner : List.of(edge.start(), edge.end())) {
                        List<PanelEdge> meeting = atCorner.getOrDefault(corner, List.of());
                        waiting.addAll(meeting.size() == 2 ? meeting : List.of());
                    }
                }
            }
            if (!group.isEmpty()) {
                groups.add(group);
            }
        }
        return groups;
    }
}
