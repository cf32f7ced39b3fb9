package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import upwell.Numbers;

/** The steps from a file's panels to a {@link Mesh}, in their order. */
final class MeshPreparation {
    /** A symmetric part may pass its plane by so many tolerances. */
    private static final double OVERSHOOT = 10;

    /** Far more than any memory can solve, and few enough to make. */
    private static final int MOST_PANELS = 500_000;

    private final MeshNotes notes;
    private final double tolerance;
    private final boolean onBed;
    private List<SourcePanel> hull;
    private List<SourcePanel> lid;
    private Mirrors mirrors;

    /** Places the panels, checks that they close, and turns them toward the water. */
    MeshPreparation(MeshPlacing placing, double depth, MeshNotes notes) {
        this.notes = notes;
        WettedPanels wetted = new WettedPanels(placing, depth, notes);
        tolerance = wetted.tolerance;
        onBed = wetted.onBed;
        hull = wetted.hull;
        lid = wetted.lid;
        mirrors = placing.mirrors().orElse(notes.source.mirrors());
        // The file's own planes move with it, and those that the study states do not.
        if (placing.mirrors().isPresent()) {
            move(placing);
            checkPlanes();
        } else {
            checkPlanes();
            if (placing.movesInPlan()) {
                hull = MeshSymmetry.whole(hull, mirrors);
                lid = MeshSymmetry.whole(lid, mirrors);
                mirrors = Mirrors.NONE;
                move(placing);
            }
        }
        Seams seams = new Seams(SourcePanel.bare(hull), mirrors, depth, tolerance);
        GapCheck.check(hull, seams, tolerance, notes);
        Facing facing = new Facing(hull, seams.joints);
        hull = facing.panels;
        notes.count(facing.turned, "Panels that faced into the hull are turned toward the water");
    }

    Mesh mesh(double fineness) {
        double panelSize = FlatFaces.panelSize(hull, mirrors);
        if (notes.source.shapeOnly() && FlatFaces.areUnfitAsPanels(hull, panelSize)) {
            panelAnew(panelSize, fineness);
        } else {
            hull = OverlapCheck.outerSurfaces(hull, mirrors, tolerance, notes);
            lid = GivenLid.checked(lid, current(), notes);
            halveWherePanelsMirror();
            divide(fineness);
        }
        return current();
    }

    private Mesh current() {
        return new Mesh(SourcePanel.bare(hull), SourcePanel.bare(lid), mirrors, onBed);
    }

    private void move(MeshPlacing placing) {
        hull = moved(hull, placing);
        lid = moved(lid, placing);
    }

    private static List<SourcePanel> moved(List<SourcePanel> panels, MeshPlacing placing) {
        return panels.stream()
                .map(one -> one.with(PanelCuts.moved(one.panel(), placing::inPlan)))
                .toList();
    }

    /** The panels must lie on one side of each plane that is declared, and none in it. */
    private void checkPlanes() {
        for (AxisPlane plane : MeshSymmetry.PLANES) {
            if (!plane.isIn(mirrors)) {
                continue;
            }
            List<SourcePanel> inPlane = new ArrayList<>();
            List<SourcePanel> others = new ArrayList<>();
            for (SourcePanel one : hull) {
                double farthest = Math.max(plane.highest(one.panel()), -plane.lowest(one.panel()));
                (farthest <= tolerance ? inPlane : others).add(one);
            }
            if (others.isEmpty()) {
                throw notes.source.error("all its wetted panels lie in the plane " + plane.equation() + ".");
            }
            hull = others;
            notes.count(inPlane, "Panels in the plane of symmetry " + plane.equation() + " are left out");
            checkSides(plane);
        }
    }

    private void checkSides(AxisPlane plane) {
        boolean positive = plane.height(HullSolid.side(SourcePanel.bare(hull))) > 0;
        List<SourcePanel> beyond = beyond(hull, plane, positive);
        if (beyond.isEmpty()) {
            List<SourcePanel> lidBeyond = beyond(lid, plane, positive);
            if (!lidBeyond.isEmpty()) {
                notes.count(lid, "The panels at z = 0 pass the plane of symmetry, so they are no lid and are left out");
                lid = List.of();
            }
        } else if (MeshSymmetry.hasMirroredPanels(hull, plane, tolerance)) {
            mirrors = plane.set(mirrors, false);
            notes.note("The mesh is declared symmetric about " + plane.equation()
                    + ", but holds both sides already. They are counted once.");
        } else {
            throw notes.source.error(
                    MeshNotes.first(beyond),
                    "the mesh is declared symmetric about " + plane.equation() + ", but this panel reaches the other "
                            + "side of that plane. If the file holds both sides, clear its flag or state the true "
                            + "planes, as in 'symmetry: none'.");
        }
    }

    private List<SourcePanel> beyond(List<SourcePanel> panels, AxisPlane plane, boolean positive) {
        return panels.stream()
                .filter(one ->
                        (positive ? -plane.lowest(one.panel()) : plane.highest(one.panel())) > OVERSHOOT * tolerance)
                .toList();
    }

    /** Only where no panel need be cut, so that the solution is that of the file's own panels. */
    private void halveWherePanelsMirror() {
        for (AxisPlane plane : MeshSymmetry.PLANES) {
            List<SourcePanel> all = Stream.concat(hull.stream(), lid.stream()).toList();
            if (!plane.isIn(mirrors)
                    && all.stream().noneMatch(one -> MeshSymmetry.straddles(one.panel(), plane, tolerance))
                    && MeshSymmetry.hasMirroredPanels(all, plane, tolerance)) {
                hull = MeshSymmetry.half(hull, plane);
                lid = MeshSymmetry.half(lid, plane);
                use(plane);
            }
        }
    }

    private void use(AxisPlane plane) {
        mirrors = plane.set(mirrors, true);
        notes.note("The mesh is symmetric about " + plane.equation() + ", which is used to solve it faster.");
    }

    private void divide(double fineness) {
        if (fineness < 1) {
            throw notes.source.error("its panels are solved as they are, and cannot be made larger. "
                    + "Give a fineness of 1 or more, or export a coarser mesh.");
        }
        int pieces = (int) Math.ceil(fineness);
        if ((long) pieces * pieces * (hull.size() + lid.size()) > MOST_PANELS && pieces > 1) {
            throw notes.source.error("a fineness of " + Numbers.plain(fineness) + " would give more than "
                    + Numbers.grouped(MOST_PANELS) + " panels. Choose a lower one.");
        }
        if (pieces > 1) {
            hull = divided(hull, pieces);
            lid = divided(lid, pieces);
            notes.note("Each side of every panel is cut in " + pieces
                    + ". The hull keeps the file's facets, so its curves get no rounder.");
        }
    }

    private static List<SourcePanel> divided(List<SourcePanel> panels, int pieces) {
        return panels.stream()
                .flatMap(one -> PanelCuts.divided(one.panel(), pieces).stream().map(one::with))
                .toList();
    }

    /** The checks look at one point of each panel, so they are made on new panels, which are small enough for that. */
    private void panelAnew(double panelSize, double fineness) {
        List<SourcePanel> trial =
                OverlapCheck.outerSurfaces(FlatFaces.panelled(hull, panelSize, tolerance), mirrors, tolerance, notes);
        Set<Integer> outer = trial.stream().map(SourcePanel::part).collect(Collectors.toSet());
        List<SourcePanel> facets =
                hull.stream().filter(one -> outer.contains(one.part())).toList();
        double size = FlatFaces.panelSize(facets, mirrors) / fineness;
        Mirrors declared = mirrors;
        for (AxisPlane plane : MeshSymmetry.PLANES) {
            if (!plane.isIn(declared) && MeshSymmetry.hasMirroredShape(trial, declared, plane, tolerance)) {
                facets = MeshSymmetry.cutInHalf(facets, plane, tolerance);
                use(plane);
            }
        }
        hull = FlatFaces.panelled(facets, size, tolerance);
        notes.count(lid, "Facets at z = 0 are left out");
        lid = List.of();
        notes.note("The file's facets are too large or too slender to be panels, so its flat faces are divided anew "
                + "into panels of about " + Numbers.significant(size, 2) + " m.");
    }
}
