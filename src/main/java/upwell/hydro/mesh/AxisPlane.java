package upwell.hydro.mesh;

/** One of the three planes through the origin: the two of symmetry, and still water. */
enum AxisPlane {
    X,
    Y,
    Z;

    /** How far a point lies on the positive side. */
    double height(Xyz point) {
        return this == X ? point.x() : this == Y ? point.y() : point.z();
    }

    Xyz withHeight(Xyz point, double height) {
        return new Xyz(this == X ? height : point.x(), this == Y ? height : point.y(), this == Z ? height : point.z());
    }

    double lowest(Panel panel) {
        return Math.min(
                Math.min(height(panel.corner(0)), height(panel.corner(1))),
                Math.min(height(panel.corner(2)), height(panel.corner(3))));
    }

    double highest(Panel panel) {
        return Math.max(
                Math.max(height(panel.corner(0)), height(panel.corner(1))),
                Math.max(height(panel.corner(2)), height(panel.corner(3))));
    }

    Xyz mirrored(Xyz point) {
        return withHeight(point, -height(point));
    }

    boolean isIn(Mirrors mirrors) {
        return this == X ? mirrors.x() : this == Y && mirrors.y();
    }

    Mirrors set(Mirrors mirrors, boolean symmetric) {
        return new Mirrors(this == X ? symmetric : mirrors.x(), this == Y ? symmetric : mirrors.y());
    }

    /** As in "y = 0". */
    String equation() {
        return (this == X ? "x" : this == Y ? "y" : "z") + " = 0";
    }
}
