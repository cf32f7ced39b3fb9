package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;
import upwell.platform.Rings;

/** Covers one flat face exactly with panels: a grid that is finer toward its edges, trimmed to the face's outline. */
final class FaceTiles {
    private static final GeometryFactory PLANE = new GeometryFactory();

    /** How far the grid goes from even spacing toward cosine spacing. The flow changes fastest at edges. */
    private static final double GRADING = 0.7;

    private final Xyz origin;
    private final Xyz normal;
    private final double tolerance;
    private final List<Panel> panels = new ArrayList<>();

    /** The axes of the face's plane, with along × across = normal. */
    private Xyz along;

    private Xyz across;

    private FaceTiles(Panel largest, double tolerance) {
        this.tolerance = tolerance;
        origin = largest.centroid();
        normal = largest.normal();
        Xyz level = Math.abs(normal.z()) < 0.999 ? new Xyz(0, 0, 1).cross(normal) : new Xyz(0, 1, 0).cross(normal);
        along = level.times(1 / level.length());
        across = normal.cross(along);
    }

    /** The facets lie in the plane of the first. Lengths are in m. */
    static List<Panel> over(List<Panel> facets, double panelSize, double tolerance) {
        if (facets.size() == 1 && facets.get(0).diameter() <= 1.5 * panelSize) {
            return facets;
        }
        FaceTiles tiles = new FaceTiles(facets.get(0), tolerance);
        Geometry face = tiles.aligned(tiles.outline(facets));
        Envelope box = face.getEnvelopeInternal();
        double[] columns = lines(box.getMinX(), box.getMaxX(), panelSize);
        double[] rows = lines(box.getMinY(), box.getMaxY(), panelSize);
        for (int i = 1; i < columns.length; i++) {
            Geometry strip = clipped(face, new Envelope(columns[i - 1], columns[i], rows[0], rows[rows.length - 1]));
            for (int j = 1; j < rows.length; j++) {
                Geometry cell = clipped(strip, new Envelope(columns[i - 1], columns[i], rows[j - 1], rows[j]));
                Rings.polygons(tiles.straightened(cell)).forEach(tiles::fill);
            }
        }
        Extent extent = Extent.of(facets);
        // The way through the plane's axes leaves rounding, but the waterline and the foot must be exact.
        return tiles.panels.stream()
                .map(panel -> PanelCuts.snapped(panel, AxisPlane.Z, extent.low().z(), 2 * tolerance))
                .map(panel ->
                        PanelCuts.snapped(panel, AxisPlane.Z, extent.high().z(), 2 * tolerance))
                .filter(panel -> panel.area() > tolerance * panel.diameter() / 2)
                .toList();
    }

    private Geometry outline(List<Panel> facets) {
        List<Geometry> shapes = new ArrayList<>();
        for (Panel facet : facets) {
            Coordinate[] ring = new Coordinate[5];
            Arrays.setAll(ring, i -> {
                Xyz corner = facet.corner(i).minus(origin);
                return new Coordinate(corner.dot(along), corner.dot(across));
            });
            Polygon shape = PLANE.createPolygon(ring);
            shapes.add(shape.isValid() ? shape : GeometryFixer.fix(shape));
        }
        return straightened(OverlayNGRobust.union(shapes));
    }

    /** Turns the axes to suit a face that lies aslant, and gives the face in them. */
    private Geometry aligned(Geometry face) {
        Coordinate[] box = MinimumAreaRectangle.getMinimumRectangle(face).getCoordinates();
        if (box.length < 5
                || Area.ofRing(box) > 0.8 * face.getEnvelopeInternal().getArea()) {
            return face;
        }
        double cos = (box[1].x - box[0].x) / box[0].distance(box[1]);
        double sin = (box[1].y - box[0].y) / box[0].distance(box[1]);
        along = along.times(cos).plus(across.times(sin));
        across = normal.cross(along);
        return AffineTransformation.rotationInstance(-sin, cos).transform(face);
    }

    /** Without the corners that lie on a straight side. */
    private Geometry straightened(Geometry shape) {
        return DouglasPeuckerSimplifier.simplify(shape, tolerance / 2);
    }

    private static double[] lines(double from, double to, double size) {
        int count = (int) Math.max(1, Math.ceil((to - from) / size - 0.01));
        double[] lines = new double[count + 1];
        for (int i = 0; i <= count; i++) {
            double even = (double) i / count;
            lines[i] = from + (to - from) * (even + GRADING * ((1 - StrictMath.cos(Math.PI * even)) / 2 - even));
        }
        return lines;
    }

    private static Geometry clipped(Geometry shape, Envelope box) {
        // Most faces are rectangles, for which an overlay is needlessly slow.
        if (shape.getArea() > (1 - 1e-6) * shape.getEnvelopeInternal().getArea()) {
            return PLANE.toGeometry(shape.getEnvelopeInternal().intersection(box));
        }
        Geometry common = OverlayNGRobust.overlay(shape, PLANE.toGeometry(box), OverlayNG.INTERSECTION);
        return PLANE.createMultiPolygon(Rings.polygons(common).toArray(Polygon[]::new));
    }

    /** With triangles, joined in pairs wherever a pair is convex. */
    private void fill(Polygon piece) {
        List<Tri> triangles = new ConstrainedDelaunayTriangulator(piece).getTriangles();
        List<Tri> left = new ArrayList<>(triangles);
        while (!left.isEmpty()) {
            Tri triangle = left.remove(0);
            Panel panel = Panel.triangle(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
            for (int side = 0; side < 3; side++) {
                Tri other = triangle.getAdjacent(side);
                if (other != null && left.contains(other)) {
                    Panel pair = new Panel(
                            corner(triangle, side),
                            corner(other, Tri.oppVertex(other.getIndex(triangle))),
                            corner(triangle, side + 1),
                            corner(triangle, side + 2));
                    if (isConvex(pair)) {
                        left.remove(other);
                        panel = pair;
                        break;
                    }
                }
            }
            panels.add(panel.normal().dot(normal) > 0 ? panel : panel.reversed());
        }
    }

    private static boolean isConvex(Panel panel) {
        for (int i = 0; i < 4; i++) {
            Xyz corner = panel.corner(i + 1);
            if (corner.minus(panel.corner(i))
                            .cross(panel.corner(i + 2).minus(corner))
                            .dot(panel.normal())
                    < 0) {
                return false;
            }
        }
        return true;
    }

    private Xyz corner(Tri triangle, int index) {
        Coordinate at = triangle.getCoordinate(index % 3);
        return origin.plus(along.times(at.x)).plus(across.times(at.y));
    }
}
