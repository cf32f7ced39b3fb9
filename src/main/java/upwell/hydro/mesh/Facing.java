package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.List;
import upwell.hydro.mesh.Seams.Joint;

/**
 * Finds the separate surfaces of a hull, and turns their panels outward. Panels that meet are made to face the same side,
 * and each surface to enclose a positive volume.
 */
final class Facing {
    /** Each with the number of its surface. */
    final List<SourcePanel> panels = new ArrayList<>();

    /** Those that faced into the hull. */
    final List<SourcePanel> turned = new ArrayList<>();

    /** A forest, with one tree for each surface. */
    private final int[] parents;

    /** Whether each panel faces the other way than its parent. */
    private final boolean[] opposed;

    private final int[] sizes;

    /** Where joints contradict each other, the earlier one holds. */
    Facing(List<SourcePanel> given, List<Joint> joints) {
        int count = given.size();
        parents = new int[count];
        opposed = new boolean[count];
        sizes = new int[count];
        for (int i = 0; i < count; i++) {
            parents[i] = i;
            sizes[i] = 1;
        }
        joints.forEach(this::join);
        double[] volumes = new double[count];
        for (int i = 0; i < count; i++) {
            volumes[root(i)] += (opposesRoot(i) ? -1 : 1) * volume(given.get(i).panel());
        }
        for (int i = 0; i < count; i++) {
            SourcePanel one = given.get(i);
            boolean inward = opposesRoot(i) != (volumes[root(i)] < 0);
            panels.add(new SourcePanel(inward ? one.panel().reversed() : one.panel(), one.line(), root(i)));
            if (inward) {
                turned.add(one);
            }
        }
    }

    /** A panel's share of the volume, in a form to which still water, the bed and planes of symmetry add nothing. */
    static double volume(Panel panel) {
        Xyz at = panel.centroid();
        return (at.x() * panel.normal().x() + at.y() * panel.normal().y()) * panel.area() / 2;
    }

    private void join(Joint joint) {
        int one = root(joint.one());
        int other = root(joint.other());
        if (one != other) {
            int smaller = sizes[one] < sizes[other] ? one : other;
            int larger = one + other - smaller;
            opposed[smaller] = (opposesRoot(joint.one()) == opposesRoot(joint.other())) != joint.agree();
            parents[smaller] = larger;
            sizes[larger] += sizes[smaller];
        }
    }

    private int root(int panel) {
        int at = panel;
        while (parents[at] != at) {
            at = parents[at];
        }
        return at;
    }

    private boolean opposesRoot(int panel) {
        boolean opposes = false;
        for (int at = panel; parents[at] != at; at = parents[at]) {
            opposes ^= opposed[at];
        }
        return opposes;
    }
}
