package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import upwell.platform.Rings;

/**
 * Lays the panels of a lid on one waterplane: a grid along its length, whose cells at the wall are trimmed to four
 * corners. A rim along the wall stays open. It is too narrow to slosh, and it keeps the panels off the open water.
 */
final class LidTiles {
    /** The rim's width, as a share of the panels' size. */
    private static final double RIM = 0.1;

    /** So that the first two ways to slosh across a waterplane are stopped, however large the panels asked for. */
    private static final int FEWEST_ACROSS = 3;

    /** A trimmed cell smaller than this share of a whole one is left out. */
    private static final double SMALLEST = 0.15;

    /** The least area of a panel over the square of its diameter. A square has 0.5. */
    private static final double SLIMMEST = 0.12;

    private final PreparedGeometry waterplane;
    private final List<Panel> panels = new ArrayList<>();

    private LidTiles(Polygon waterplane) {
        this.waterplane = PreparedGeometryFactory.prepare(waterplane);
    }

    /** Panels of at most this size in m, on as much of the waterplane as lies within the given part of the plane. */
    static List<Panel> over(Polygon waterplane, Geometry within, double panelSize) {
        LidTiles tiles = new LidTiles(waterplane);
        // This is the diameter of a disc and the side of a square, but twice the width of a long strip.
        double breadth = 4 * waterplane.getArea() / waterplane.getLength();
        double size = Math.min(panelSize, breadth / FEWEST_ACROSS);
        BufferParameters sharp = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
        for (Polygon area : common(BufferOp.bufferOp(waterplane, -RIM * size, sharp), within)) {
            tiles.cover(area, size);
        }
        return tiles.panels;
    }

    private void cover(Polygon area, double size) {
        Coordinate[] box = MinimumAreaRectangle.getMinimumRectangle(area).getCoordinates();
        if (box.length == 5) {
            Xyz along = point(box[1]).minus(point(box[0]));
            Xyz across = point(box[3]).minus(point(box[0]));
            int columns = (int) Math.ceil(along.length() / size);
            int rows = (int) Math.ceil(across.length() / size);
            grid(area, point(box[0]), along.times(1.0 / columns), across.times(1.0 / rows), columns, rows, true);
        }
    }

    private void grid(Polygon area, Xyz origin, Xyz along, Xyz across, int columns, int rows, boolean maySplit) {
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                Xyz corner = origin.plus(along.times(column)).plus(across.times(row));
                Panel cell =
                        new Panel(corner, corner.plus(along), corner.plus(along).plus(across), corner.plus(across));
                for (Polygon piece : common(area, outline(cell, area))) {
                    if (piece.getArea() > SMALLEST * cell.area()) {
                        Panel panel = fourCorners(piece);
                        if (!waterplane.covers(outline(panel, area))) {
                            // The piece is hollow, as at a moonpool's corner.
                            if (maySplit) {
                                grid(piece, corner, along.times(0.5), across.times(0.5), 2, 2, false);
                            }
                        } else if (panel.area() > SLIMMEST * panel.diameter() * panel.diameter()) {
                            panels.add(panel);
                        }
                    }
                }
            }
        }
    }

    /** The piece's convex hull, less the corners that add least to its area. It faces up. */
    private static Panel fourCorners(Polygon piece) {
        List<Coordinate> corners =
                new ArrayList<>(Arrays.asList(piece.convexHull().getCoordinates()));
        corners.remove(0);
        while (corners.size() > 3) {
            int count = corners.size();
            int least = 0;
            double leastArea = Double.POSITIVE_INFINITY;
            for (int i = 0; i < count; i++) {
                double area = Triangle.area(
                        corners.get((i + count - 1) % count), corners.get(i), corners.get((i + 1) % count));
                if (area < leastArea) {
                    leastArea = area;
                    least = i;
                }
            }
            if (count == 4 && leastArea > piece.getArea() / 100) {
                break;
            }
            corners.remove(least);
        }
        Panel panel = new Panel(
                point(corners.get(0)),
                point(corners.get(1)),
                point(corners.get(2)),
                point(corners.get(corners.size() - 1)));
        return panel.normal().z() > 0 ? panel : panel.reversed();
    }

    private static List<Polygon> common(Geometry one, Geometry other) {
        return Rings.polygons(OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION));
    }

    private static Polygon outline(Panel panel, Geometry like) {
        Coordinate[] ring = new Coordinate[5];
        Arrays.setAll(ring, i -> WaterlineRings.plan(panel.corner(i)));
        return like.getFactory().createPolygon(ring);
    }

    private static Xyz point(Coordinate plan) {
        return new Xyz(plan.x, plan.y, 0);
    }
}
