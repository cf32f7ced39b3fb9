package upwell.hydro.mesh;

import java.util.List;

/** The box around some panels, by its corners of least and greatest x, y and z. */
public record Extent(Xyz low, Xyz high) {
    /** There must be at least one panel. */
    public static Extent of(List<Panel> panels) {
        Xyz low = Xyz.ZERO;
        Xyz high = Xyz.ZERO;
        for (AxisPlane plane : AxisPlane.values()) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (Panel panel : panels) {
                least = Math.min(least, plane.lowest(panel));
                most = Math.max(most, plane.highest(panel));
            }
            low = plane.withHeight(low, least);
            high = plane.withHeight(high, most);
        }
        return new Extent(low, high);
    }

    double diagonal() {
        return high.minus(low).length();
    }

    Extent belowWater() {
        return new Extent(
                new Xyz(low.x(), low.y(), Math.min(0, low.z())), new Xyz(high.x(), high.y(), Math.min(0, high.z())));
    }
}
