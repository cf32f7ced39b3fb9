package upwell.input.hull;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.hydro.mesh.Extent;
import upwell.hydro.mesh.Lids;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.SourcePanel;
import upwell.hydro.mesh.Waterline;
import upwell.input.Inspection;
import upwell.input.Inspection.Item;

/** What a mesh file holds, and the hull that it gives. */
final class MeshInspection {
    private MeshInspection() {}

    static Inspection of(FileShape shape) {
        double depth = depth(shape);
        Mesh mesh = shape.mesh(depth);
        Extent extent = Extent.of(mesh.wholeHull());
        List<Item> items = new ArrayList<>();
        items.add(new Item("Format", shape.source.format().title));
        items.add(new Item(
                "In the file",
                shape.source.panels().panels().size() + " panels, "
                        + symmetry(shape.source.panels().mirrors())));
        items.add(new Item("Unit of length", Numbers.plain(shape.placing.scale()) + " m"));
        items.add(new Item("To solve", mesh.hull().size() + " panels, " + symmetry(mesh.mirrors())));
        items.add(new Item("Along x", range(extent.low().x(), extent.high().x())));
        items.add(new Item("Along y", range(extent.low().y(), extent.high().y())));
        items.add(new Item(
                "Draught",
                number(mesh.draught()) + " m"
                        + (mesh.onBed() ? "; it has no bottom, so it must stand on the bed" : "")));
        items.add(new Item("Displacement", number(shape.prepared(depth).displacement()) + " m³"));
        items.add(new Item("Waterplane", waterplane(Waterline.of(mesh).waterplane())));
        items.add(new Item("Panel size", sizes(mesh.hull())));
        items.add(new Item("Lid", lid(mesh)));
        return new Inspection("Hull mesh", items, shape.provenance(depth).notices());
    }

    /** No site is known here, so a hull that does not close in deep water is tried on the sea bed. */
    private static double depth(FileShape shape) {
        try {
            shape.mesh(Double.POSITIVE_INFINITY);
            return Double.POSITIVE_INFINITY;
        } catch (UpwellException afloat) {
            double keel = Extent.of(shape.source.panels().panels().stream()
                            .map(SourcePanel::panel)
                            .toList())
                    .low()
                    .z();
            double draught = shape.placing
                    .draught()
                    .orElse(-shape.placing.scale() * keel
                            - shape.placing.offset().z());
            try {
                shape.mesh(draught);
                return draught;
            } catch (UpwellException onBed) {
                throw afloat;
            }
        }
    }

    private static String symmetry(Mirrors mirrors) {
        if (mirrors.images() == 1) {
            return "not mirrored";
        }
        return "mirrored about " + (mirrors.images() == 4 ? "x = 0 and y = 0" : mirrors.x() ? "x = 0" : "y = 0");
    }

    private static String waterplane(Geometry waterplane) {
        if (waterplane.isEmpty()) {
            return "none";
        }
        int parts = waterplane.getNumGeometries();
        int moonpools = 0;
        for (int i = 0; i < parts; i++) {
            moonpools += waterplane.getGeometryN(i) instanceof Polygon part ? part.getNumInteriorRing() : 0;
        }
        return number(waterplane.getArea()) + " m² in " + parts + (parts == 1 ? " part" : " parts")
                + (moonpools == 0 ? "" : ", with " + moonpools + (moonpools == 1 ? " moonpool" : " moonpools"));
    }

    private static String sizes(List<Panel> panels) {
        double[] sizes = panels.stream().mapToDouble(Panel::diameter).sorted().toArray();
        return Numbers.significant(sizes[sizes.length / 2], 2) + " m from corner to corner at the median, and "
                + Numbers.significant(sizes[sizes.length - 1], 2) + " m at most";
    }

    private static String lid(Mesh mesh) {
        if (!mesh.lid().isEmpty()) {
            return mesh.lid().size() + " panels from the file";
        }
        double omega = Lids.irregularFrequency(mesh);
        return Double.isInfinite(omega)
                ? "none is needed"
                : "none; one is added if the periods come near " + Numbers.significant(2 * Math.PI / omega, 2) + " s";
    }

    private static String range(double from, double to) {
        return number(from) + " to " + number(to) + " m";
    }

    private static String number(double value) {
        return Numbers.significant(Math.rint(value * 1e9) / 1e9, 5);
    }
}
