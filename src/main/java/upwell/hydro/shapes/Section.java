package upwell.hydro.shapes;

import org.locationtech.jts.geom.Coordinate;
import upwell.Numbers;
import upwell.Require;
import upwell.UpwellException;

/**
 * A column or pontoon seen from above: a rectangle with rounded corners, of which a circle is the roundest.
 *
 * @param length along x
 * @param width along y
 */
public record Section(double length, double width, double cornerRadius) {
    public Section {
        Require.positive("a length", length);
        Require.positive("a width", width);
        if (2 * Require.notNegative("cornerRadius", cornerRadius) > Math.min(length, width)) {
            throw new UpwellException(
                    "a cornerRadius of " + Numbers.plain(cornerRadius) + " m does not fit a column that is "
                            + Numbers.plain(Math.min(length, width)) + " m across",
                    "It can be half of that at most");
        }
    }

    public static Section circle(double diameter) {
        return new Section(diameter, diameter, diameter / 2);
    }

    boolean isCircle() {
        return length == width && 2 * cornerRadius == width;
    }

    /** The lesser of its length and width. */
    double breadth() {
        return Math.min(length, width);
    }

    double perimeter() {
        return 2 * (length + width) - (8 - 2 * Math.PI) * cornerRadius;
    }

    /** The clear distance to another whose centre lies this far away; 0 or less if they touch. */
    double gapTo(Section other, double dx, double dy) {
        double radii = cornerRadius + other.cornerRadius;
        double x = Math.max(0, Math.abs(dx) - (length + other.length) / 2 + radii);
        double y = Math.max(0, Math.abs(dy) - (width + other.width) / 2 + radii);
        return Math.sqrt(x * x + y * y) - radii;
    }

    /**
     * Its outline about a centre, anticlockwise and closed. Each arc ends on the true outline, so that a flush side
     * stays flush, and its other points lie just far enough outside to give the true area.
     *
     * @param facets of each rounded corner, at least 2
     */
    Coordinate[] outline(double x, double y, int facets) {
        int steps = cornerRadius > 0 ? facets : 0;
        double angle = Math.PI / 2 / facets;
        double twiceArea = Math.PI / 2 / StrictMath.sin(angle);
        double swell = twiceArea / (1 + Math.sqrt(1 + (facets - 2) * twiceArea));
        Coordinate[] ring = new Coordinate[4 * (steps + 1) + 1];
        for (int i = 0; i <= steps; i++) {
            double radius = cornerRadius * (i == 0 || i == steps ? 1 : swell);
            double dx = length / 2 - cornerRadius + radius * StrictMath.sin((steps - i) * angle);
            double dy = width / 2 - cornerRadius + radius * StrictMath.sin(i * angle);
            ring[i] = new Coordinate(x + dx, y + dy);
            ring[2 * steps + 1 - i] = new Coordinate(x - dx, y + dy);
            ring[2 * steps + 2 + i] = new Coordinate(x - dx, y - dy);
            ring[4 * steps + 3 - i] = new Coordinate(x + dx, y - dy);
        }
        ring[ring.length - 1] = ring[0];
        return ring;
    }
}
