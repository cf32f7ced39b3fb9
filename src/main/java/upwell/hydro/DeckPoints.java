package upwell.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Waterline;
import upwell.platform.FieldPoint;
import upwell.platform.NamedPoint;
import upwell.platform.Outline;
import upwell.platform.Platform;
import upwell.platform.Rings;

/**
 * Where a hull's waves are computed unless the study says: along the deck's edges, in a ring about each wall, at the
 * named points, and on a grid between these. Lengths are in m.
 */
public final class DeckPoints {
    /** About how many there are. The time of an analysis follows this number. */
    private static final int WANTED = 650;

    /** The elevation this far from a wall is as accurate as in open water, with panels 3 m wide. */
    private static final double FURTHEST_STANDOFF = 0.5;

    /** Of the widest column's width. */
    private static final double STANDOFF_SHARE = 0.04;

    /** The spacing along a wall, as a share of the grid's. The upwell changes fastest there. */
    private static final double ALONG_WALLS = 0.7;

    /** A point gives way to an earlier one within this share of its own spacing. */
    private static final double CROWDED = 0.45;

    /** In degrees. A line that turns more than this has a corner; a round column of 16 panels has none. */
    private static final double DECK_CORNER = 10;

    private static final double WALL_CORNER = 25;

    private final Waterline waterline;
    private final Mirrors mirrors;
    private final Outline deck;
    private final double standoff;

    /** The waterplane, grown by the standoff. */
    private final Geometry ringed;

    /** All that is covered. It spans the deck's cut-outs and the water out to the walls, so a map has no wide blank. */
    private final Geometry reach;

    private final double spacing;

    /** No two points are nearer than this, unless one is named. */
    private final double closest;

    private final MirroredPoints points;

    private DeckPoints(Outline deck, Waterline waterline, Mirrors mirrors) {
        this.deck = deck;
        this.waterline = waterline;
        this.mirrors = mirrors;
        standoff = standoff(waterline);
        BufferParameters mitred = new BufferParameters();
        mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
        mitred.setMitreLimit(2);
        ringed = BufferOp.bufferOp(waterline.waterplane(), standoff, mitred);
        reach = reach();
        spacing = spacing();
        closest = Math.max(2 * MirroredPoints.STEP, Math.min(standoff, spacing / 4) / 2);
        points = new MirroredPoints(mirrors);
    }

    /**
     * Numbered from 1, row by row from starboard, with the named points last. A point's mirror images about the hull's
     * planes are points too, wherever the deck allows. Without a deck they cover the water about the hull. The
     * named points must lie in the water.
     */
    public static List<FieldPoint> of(Platform platform, Waterline waterline, Mirrors mirrors) {
        Outline deck = platform.deck().orElseGet(() -> surroundings(waterline));
        return new DeckPoints(deck, waterline, mirrors).lay(platform.namedPoints());
    }

    /** How far from the walls the rings lie: 0.5 m, or less on a hull whose widest column is under 12.5 m. */
    public static double standoff(Waterline waterline) {
        return Math.max(3 * MirroredPoints.STEP, Math.min(FURTHEST_STANDOFF, STANDOFF_SHARE * widest(waterline)));
    }

    /** Four times area over girth, which is the diameter of a round column and the side of a square one. */
    private static double widest(Waterline waterline) {
        return Rings.polygons(waterline.waterplane()).stream()
                .mapToDouble(column -> 4 * column.getArea() / column.getLength())
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Outline surroundings(Waterline waterline) {
        Envelope box = waterline.waterplane().getEnvelopeInternal();
        if (box.isNull()) {
            throw new UpwellException("the hull does not pierce the surface and the platform has no deck, so it is not "
                    + "clear where to compute the waves. Add a deck, as in: deck rectangle(length: 84, width: 82)");
        }
        double margin = Math.max(0.1 * box.maxExtent(), 0.5 * widest(waterline));
        return Outline.rectangle(
                box.getWidth() + 2 * margin, box.getHeight() + 2 * margin, box.centre().x, box.centre().y);
    }

    /** Walls that stand beyond the deck get a row of points outside their ring, by which a reader of files finds them. */
    private Geometry reach() {
        Geometry ofDeck = deck.geometry().convexHull();
        if (Arrays.stream(ringed.getCoordinates()).allMatch(at -> SimplePointInAreaLocator.isContained(at, ofDeck))) {
            return ofDeck;
        }
        double margin = Math.min(
                0.25 * widest(waterline), 0.04 * ringed.getEnvelopeInternal().maxExtent());
        return ofDeck.getFactory()
                .createGeometryCollection(
                        new Geometry[] {ofDeck, ringed.convexHull().buffer(margin)})
                .convexHull();
    }

    /** Solves area/s² + length/s = the number wanted. A line's points take the place of half a row of the grid. */
    private double spacing() {
        double area = reach.getArea() - ringed.getArea();
        double length = 0.5 * reach.getLength() + ringed.getLength() / ALONG_WALLS;
        double spacing = (length + Math.sqrt(length * length + 4 * WANTED * area)) / (2 * WANTED);
        return Math.max(spacing, 5 * MirroredPoints.STEP);
    }

    private List<FieldPoint> lay(List<NamedPoint> named) {
        Predicate<Coordinate> underDeck = at -> deck.contains(at.x, at.y);
        alongEdges(deck.geometry());
        alongWalls();
        if (points.stream().noneMatch(underDeck)) {
            throw new UpwellException("the deck " + deck + " lies wholly over the hull, so no open water is under it. "
                    + "Let the deck reach " + Numbers.significant(standoff, 2) + " m or more past the hull's side, "
                    + "or leave it out to get the upwell all round the hull");
        }
        for (NamedPoint point : named) {
            points.addNamed(new Coordinate(point.x(), point.y()), underDeck);
        }
        Geometry rim = reach.getBoundary();
        points.add(
                new Stations(rim.getCoordinates(), WALL_CORNER).every(spacing, 1),
                CROWDED * spacing,
                at -> isOn(rim, at) && isClear(at, standoff));
        grid();
        return points.numbered();
    }

    private void alongEdges(Geometry outline) {
        Geometry edges = outline.getBoundary();
        Predicate<Coordinate> inWater = at -> isClear(at, standoff / 5);
        List<Stations> rings = Rings.of(outline).stream()
                .map(ring -> new Stations(ring, DECK_CORNER))
                .toList();
        List<Coordinate> corners =
                rings.stream().flatMap(ring -> ring.corners().stream()).toList();
        Geometry atCorners = edges.getFactory().createMultiPointFromCoords(corners.toArray(Coordinate[]::new));
        points.add(corners, closest, inWater.and(at -> isOn(atCorners, at)));
        Predicate<Coordinate> onEdge = inWater.and(at -> isOn(edges, at));
        Geometry crossings = OverlayNGRobust.overlay(edges, ringed.getBoundary(), OverlayNG.INTERSECTION);
        points.add(List.of(crossings.getCoordinates()), closest, onEdge);
        rings.forEach(ring -> points.add(ring.every(spacing, 1), CROWDED * spacing, onEdge));
    }

    /** The mirror images of one part of the rings give the rest, so they match exactly. */
    private void alongWalls() {
        double along = ALONG_WALLS * spacing;
        for (Coordinate[] ring : Rings.of(ringed)) {
            Stations stations = new Stations(ring, WALL_CORNER);
            double step = Math.min(along, Math.max(stations.length() / 16, along / 3));
            points.add(points.inFirstPart(stations.every(step, 2), closest), closest, at -> true);
        }
        // A moonpool may be too narrow for a ring, and its water may rise the most.
        for (Polygon part : Rings.polygons(waterline.waterplane())) {
            for (int hole = 0; hole < part.getNumInteriorRing(); hole++) {
                Coordinate middle = part.getInteriorRingN(hole).getCentroid().getCoordinate();
                points.add(List.of(middle), closest, at -> isClear(at, standoff / 5));
            }
        }
    }

    /** Its nodes line up with the points along the edges of a rectangular deck. */
    private void grid() {
        Envelope box = reach.getEnvelopeInternal();
        Envelope over = deck.geometry().getEnvelopeInternal();
        double[] xs = nodes(box.getMinX(), box.getMaxX(), mirrors.x() ? 0 : over.centre().x, step(over.getWidth()));
        double[] ys = nodes(box.getMinY(), box.getMaxY(), mirrors.y() ? 0 : over.centre().y, step(over.getHeight()));
        List<Coordinate> nodes = new ArrayList<>();
        for (double y : ys) {
            for (double x : xs) {
                nodes.add(new Coordinate(x, y));
            }
        }
        points.add(
                nodes,
                CROWDED * spacing,
                at -> SimplePointInAreaLocator.isContained(at, reach) && isClear(at, standoff + 0.3 * spacing));
    }

    private double step(double across) {
        return across < 2 * spacing ? spacing : across / 2 / Stations.intervals(across / 2, spacing);
    }

    private static double[] nodes(double from, double to, double origin, double step) {
        long first = (long) Math.ceil((from - origin) / step);
        double[] nodes = new double[(int) Math.max(0, Math.floor((to - origin) / step) - first + 1)];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = origin + (first + i) * step;
        }
        return nodes;
    }

    private boolean isClear(Coordinate at, double distance) {
        return !waterline.contains(at.x, at.y)
                && waterline.distance(at.x, at.y) >= Math.max(distance, MirroredPoints.STEP);
    }

    private static boolean isOn(Geometry lines, Coordinate at) {
        return lines.isWithinDistance(lines.getFactory().createPoint(at), MirroredPoints.STEP);
    }
}
