package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Polygon;
import upwell.platform.Rings;

/** Decides whether a file's panels at z = 0 serve as a lid. If they do not, the hull gets its own when it needs one. */
final class GivenLid {
    /** A lid may follow a curved wall with other chords than the hull, and so pass it by this share of a panel. */
    private static final double OVERHANG = 0.15;

    /** A lid that covers less of a waterplane leaves room to slosh. */
    private static final double LEAST_COVER = 0.5;

    private GivenLid() {}

    /** The lid, or no panels if it covers open water or too little of some waterplane. */
    static List<SourcePanel> checked(List<SourcePanel> lid, Mesh mesh, MeshNotes notes) {
        if (lid.isEmpty()) {
            return lid;
        }
        Waterline waterline = Waterline.of(mesh);
        List<SourcePanel> outside = new ArrayList<>(lid);
        outside.removeIf(one -> isInside(one.panel(), waterline));
        if (!outside.isEmpty()) {
            notes.count(
                    lid,
                    "The panel at " + notes.source.place(MeshNotes.first(outside))
                            + " lies on open water, so the panels at z = 0 are no lid and are left out");
            return List.of();
        }
        List<Panel> whole = SourcePanel.bare(MeshSymmetry.whole(lid, mesh.mirrors()));
        for (Polygon waterplane : Rings.polygons(waterline.waterplane())) {
            double covered = whole.stream()
                    .filter(panel ->
                            SimplePointInAreaLocator.isContained(WaterlineRings.plan(panel.centroid()), waterplane))
                    .mapToDouble(Panel::area)
                    .sum();
            if (covered < LEAST_COVER * waterplane.getArea()) {
                notes.count(
                        lid, "The panels at z = 0 cover too little of the waterplane to be a lid, and are left out");
                return List.of();
            }
        }
        notes.count(lid, "Panels at z = 0 serve as the lid that removes irregular frequencies");
        return lid;
    }

    private static boolean isInside(Panel panel, Waterline waterline) {
        for (Xyz corner : panel.corners()) {
            if (!waterline.contains(corner.x(), corner.y())
                    && waterline.distance(corner.x(), corner.y()) > OVERHANG * panel.diameter()) {
                return false;
            }
        }
        return waterline.contains(panel.centroid().x(), panel.centroid().y());
    }
}
