package upwell.hydro.shapes;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import upwell.hydro.mesh.Mirrors;

/**
 * A level slice through a hull, on the positive side of its planes of symmetry. Its corners lie on a grid about a
 * hundred-millionth of the hull's size, so that sides which are meant to be flush are exactly so.
 */
final class Footprint {
    private final Geometry region;
    private final Mirrors mirrors;

    private Footprint(Geometry region, Mirrors mirrors) {
        this.region = region;
        this.mirrors = mirrors;
    }

    /** Of one member, on a grid for a hull of about this size. */
    static Footprint of(Member member, PanelSizes sizes, Mirrors mirrors, double hullSize) {
        double grid = StrictMath.pow(10, 8 - Math.ceil(StrictMath.log10(hullSize)));
        GeometryFactory factory = new GeometryFactory(new PrecisionModel(grid));
        Section section = member.section();
        Geometry whole = factory.createPolygon(section.outline(member.x(), member.y(), sizes.facets(section)));
        Envelope kept = new Envelope(whole.getEnvelopeInternal());
        kept.expandBy(hullSize);
        kept.init(mirrors.x() ? 0 : kept.getMinX(), kept.getMaxX(), mirrors.y() ? 0 : kept.getMinY(), kept.getMaxY());
        return new Footprint(whole, mirrors).overlay(factory.toGeometry(kept), OverlayNG.INTERSECTION);
    }

    Footprint plus(Footprint other) {
        return overlay(other.region, OverlayNG.UNION);
    }

    Footprint minus(Footprint other) {
        return overlay(other.region, OverlayNG.DIFFERENCE);
    }

    /** Every straight stretch of its edge, with the hull on the left. */
    List<LineSegment> edges() {
        List<LineSegment> edges = new ArrayList<>();
        for (int i = 0; i < region.getNumGeometries(); i++) {
            if (region.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                addRing(edges, polygon.getExteriorRing().getCoordinates(), true);
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    addRing(edges, polygon.getInteriorRingN(hole).getCoordinates(), false);
                }
            }
        }
        return edges;
    }

    /** The edges that face the water, and so not those in a plane of symmetry. */
    List<LineSegment> sides() {
        List<LineSegment> sides = edges();
        sides.removeIf(edge -> (mirrors.x() && edge.isVertical() && edge.p0.x == 0)
                || (mirrors.y() && edge.isHorizontal() && edge.p0.y == 0));
        return sides;
    }

    /** Positions closer than this differ by rounding alone. */
    double tolerance() {
        return 2 / region.getPrecisionModel().getScale();
    }

    private Footprint overlay(Geometry other, int operation) {
        OverlayNG overlay = new OverlayNG(region, other, region.getPrecisionModel(), operation);
        overlay.setStrictMode(true);
        return new Footprint(overlay.getResult(), mirrors);
    }

    private static void addRing(List<LineSegment> edges, Coordinate[] ring, boolean anticlockwise) {
        int count = ring.length - 1;
        boolean forward = Orientation.isCCW(ring) == anticlockwise;
        List<Coordinate> corners = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int at = forward ? i : count - 1 - i;
            if (Orientation.index(ring[(at + count - 1) % count], ring[at], ring[at + 1]) != Orientation.COLLINEAR) {
                corners.add(ring[at]);
            }
        }
        for (int i = 0; i < corners.size(); i++) {
            edges.add(new LineSegment(corners.get(i), corners.get((i + 1) % corners.size())));
        }
    }
}
