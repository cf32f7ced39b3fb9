package upwell.platform;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import upwell.Internal;

/**
 * How far a deck reaches over the water beyond the field points. Deck that lies over a known hull does not count.
 *
 * @param metres 0 without a deck
 * @param share the same, as a share of the deck's longer side
 */
@Internal
public record Overhang(double metres, double share) {
    /** Of the deck's longer side. A deck that is flush with a wall may pass the wall's panels by this much. */
    private static final double FLUSH = 0.001;

    public static Overhang of(Layout layout) {
        if (layout.deck().isEmpty()) {
            return new Overhang(0, 0);
        }
        Geometry deck = layout.deck().get().geometry();
        double side = deck.getEnvelopeInternal().maxExtent();
        Coordinate[] points =
                layout.points().stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
        Geometry covered = deck.getFactory().createMultiPointFromCoords(points).convexHull();
        double metres = furthest(deck, covered);
        if (metres > FLUSH * side && layout.waterplane().isPresent()) {
            Geometry hull = layout.waterplane().get().buffer(FLUSH * side);
            metres = furthest(OverlayNGRobust.overlay(deck, hull, OverlayNG.DIFFERENCE), covered);
        }
        return new Overhang(metres, metres / side);
    }

    private static double furthest(Geometry region, Geometry from) {
        double furthest = 0;
        for (Coordinate corner : region.getCoordinates()) {
            furthest = Math.max(furthest, from.distance(region.getFactory().createPoint(corner)));
        }
        return furthest;
    }
}
