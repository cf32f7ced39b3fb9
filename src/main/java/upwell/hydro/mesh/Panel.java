package upwell.hydro.mesh;

import java.util.List;

/**
 * A quadrilateral, or a triangle with one corner given twice. The corners run anticlockwise seen from the water, so the
 * normal points out of the hull. They are kept as given; a warped panel is solved as its projection on its mean plane.
 */
public final class Panel {
    private final List<Xyz> corners;
    private final Xyz normal;
    private final Xyz centroid;
    private final double area;

    /** A panel of no area has no normal and no centroid, and must not enter a {@link Mesh}. */
    public Panel(Xyz first, Xyz second, Xyz third, Xyz fourth) {
        corners = List.of(first, second, third, fourth);
        Xyz twiceArea = third.minus(first).cross(fourth.minus(second));
        area = twiceArea.length() / 2;
        normal = twiceArea.times(0.5 / area);
        Xyz a = flatCorner(0);
        Xyz b = flatCorner(1);
        Xyz c = flatCorner(2);
        double firstHalf = b.minus(a).cross(c.minus(a)).dot(normal) / 2 / area;
        centroid = a.plus(c).plus(flatCorner(3).toward(b, firstHalf)).times(1.0 / 3);
    }

    public static Panel triangle(Xyz first, Xyz second, Xyz third) {
        return new Panel(first, second, third, third);
    }

    /** Always four. */
    public List<Xyz> corners() {
        return corners;
    }

    /** The corner with this index, counted round and round. */
    public Xyz corner(int index) {
        return corners.get(index & 3);
    }

    /** The same, projected on the panel's mean plane. */
    public Xyz flatCorner(int index) {
        Xyz middle = corner(0).plus(corner(1)).plus(corner(2).plus(corner(3))).times(0.25);
        return corner(index).minus(normal.times(corner(index).minus(middle).dot(normal)));
    }

    /** Of length 1, into the water. */
    public Xyz normal() {
        return normal;
    }

    /** The centroid of area. */
    public Xyz centroid() {
        return centroid;
    }

    /** In m². */
    public double area() {
        return area;
    }

    /** The greatest distance between two corners, m. */
    public double diameter() {
        double longest = 0;
        for (int i = 0; i < 4; i++) {
            longest = Math.max(longest, corner(i).minus(corner(i + 1)).length());
            longest = Math.max(longest, corner(i).minus(corner(i + 2)).length());
        }
        return longest;
    }

    /** The same panel, facing the other way. */
    public Panel reversed() {
        return new Panel(corner(3), corner(2), corner(1), corner(0));
    }
}
