package upwell.hydro.mesh;

/** A position or a direction in platform axes: x toward the bow, y to port and z up from still water. */
public record Xyz(double x, double y, double z) {
    public static final Xyz ZERO = new Xyz(0, 0, 0);

    public Xyz plus(Xyz other) {
        return new Xyz(x + other.x, y + other.y, z + other.z);
    }

    public Xyz minus(Xyz other) {
        return new Xyz(x - other.x, y - other.y, z - other.z);
    }

    public Xyz times(double factor) {
        return new Xyz(factor * x, factor * y, factor * z);
    }

    public double dot(Xyz other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Xyz cross(Xyz other) {
        return new Xyz(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The position this share of the way to another. */
    public Xyz toward(Xyz other, double share) {
        return plus(other.minus(this).times(share));
    }
}
