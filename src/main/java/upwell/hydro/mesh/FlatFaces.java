package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import upwell.Parallel;

/**
 * Lays panels on a shape from a CAD program. Its facets are as large as the curvature allows, so a flat face is a few huge
 * slivers. They are joined into their faces again, and each face is divided anew.
 */
final class FlatFaces {
    /** The whole wetted area over the square of the default panel size. */
    private static final double PANELS = 2400;

    /** A facet is a sliver if its length squared is this many times its area. An equilateral triangle has 2.3. */
    private static final double SLIVER = 16;

    /** In default panel sizes: a sliver longer than the first is unfit, and so is any facet longer than the second. */
    private static final double LONG = 3;

    private static final double HUGE = 10;

    /** A mesh with more than this share of its area in unfit facets was not made to be solved. */
    private static final double UNFIT = 0.05;

    private FlatFaces() {}

    /** The default size of a panel, m. */
    static double panelSize(List<SourcePanel> hull, Mirrors mirrors) {
        return Math.sqrt(mirrors.images() * SourcePanel.area(hull) / PANELS);
    }

    static boolean areUnfitAsPanels(List<SourcePanel> facets, double panelSize) {
        double unfit = 0;
        for (SourcePanel facet : facets) {
            double length = facet.panel().diameter();
            double area = facet.panel().area();
            unfit += length > (length * length > SLIVER * area ? LONG : HUGE) * panelSize ? area : 0;
        }
        return unfit > UNFIT * SourcePanel.area(facets);
    }

    /** Panels of about this size on the same surface. Lengths are in m. */
    static List<SourcePanel> panelled(List<SourcePanel> facets, double panelSize, double tolerance) {
        List<SourcePanel> panels = new ArrayList<>();
        for (List<SourcePanel> face : faces(triangles(facets, tolerance), tolerance)) {
            Parallel.stopIfCancelled();
            SourcePanel first = MeshNotes.first(face);
            FaceTiles.over(SourcePanel.bare(face), panelSize, tolerance).forEach(tile -> panels.add(first.with(tile)));
        }
        return panels;
    }

    /** A warped quadrilateral lies in no plane, so it is halved. */
    private static List<SourcePanel> triangles(List<SourcePanel> facets, double tolerance) {
        List<SourcePanel> flat = new ArrayList<>();
        for (SourcePanel facet : facets) {
            Panel panel = facet.panel();
            if (panel.flatCorner(0).minus(panel.corner(0)).length() <= tolerance / 4) {
                flat.add(facet);
            } else {
                flat.add(facet.with(Panel.triangle(panel.corner(0), panel.corner(1), panel.corner(2))));
                flat.add(facet.with(Panel.triangle(panel.corner(0), panel.corner(2), panel.corner(3))));
            }
        }
        return flat;
    }

    /** Each face starts with its largest facet, whose plane is the best known. */
    private static List<List<SourcePanel>> faces(List<SourcePanel> facets, double tolerance) {
        CornerIndex corners = new CornerIndex(tolerance);
        Map<Long, List<Integer>> byEdge = new HashMap<>();
        for (int index = 0; index < facets.size(); index++) {
            for (long edge : edges(facets.get(index).panel(), corners)) {
                byEdge.computeIfAbsent(edge, key -> new ArrayList<>(2)).add(index);
            }
        }
        boolean[] taken = new boolean[facets.size()];
        List<List<SourcePanel>> faces = new ArrayList<>();
        List<Integer> largestFirst = IntStream.range(0, facets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -facets.get(index).panel().area()))
                .toList();
        for (int seed : largestFirst) {
            if (taken[seed]) {
                continue;
            }
            taken[seed] = true;
            List<SourcePanel> face = new ArrayList<>(List.of(facets.get(seed)));
            for (int next = 0; next < face.size(); next++) {
                for (long edge : edges(face.get(next).panel(), corners)) {
                    for (int other : byEdge.getOrDefault(edge, List.of())) {
                        if (!taken[other]
                                && liesIn(face.get(0).panel(), facets.get(other).panel(), tolerance)) {
                            taken[other] = true;
                            face.add(facets.get(other));
                        }
                    }
                }
            }
            faces.add(face);
        }
        return faces;
    }

    private static List<Long> edges(Panel facet, CornerIndex corners) {
        List<Long> edges = new ArrayList<>(4);
        for (int i = 0; i < 4; i++) {
            int start = corners.number(facet.corner(i));
            int end = corners.number(facet.corner(i + 1));
            if (start != end) {
                edges.add(CornerIndex.edge(start, end));
            }
        }
        return edges;
    }

    private static boolean liesIn(Panel plane, Panel facet, double tolerance) {
        return facet.normal().dot(plane.normal()) > 0.9
                && facet.corners().stream()
                        .allMatch(corner ->
                                Math.abs(corner.minus(plane.centroid()).dot(plane.normal())) <= tolerance);
    }
}
