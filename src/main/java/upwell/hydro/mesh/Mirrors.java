package upwell.hydro.mesh;

/**
 * The planes of symmetry of a hull. Its images are numbered from 0, which is the part that the mesh holds.
 *
 * @param x whether the hull is symmetric about x = 0, fore and aft
 * @param y whether it is symmetric about y = 0, port and starboard
 */
public record Mirrors(boolean x, boolean y) {
    public static final Mirrors NONE = new Mirrors(false, false);
    public static final Mirrors BOTH = new Mirrors(true, true);

    /** 1, 2 or 4. */
    public int images() {
        return (x ? 2 : 1) * (y ? 2 : 1);
    }

    /** -1 if this image is mirrored about x = 0, and else 1. */
    public int signOfX(int image) {
        return x && (image & 1) != 0 ? -1 : 1;
    }

    /** -1 if this image is mirrored about y = 0, and else 1. */
    public int signOfY(int image) {
        return y && (image & (x ? 2 : 1)) != 0 ? -1 : 1;
    }

    public Xyz image(int image, Xyz point) {
        return new Xyz(signOfX(image) * point.x(), signOfY(image) * point.y(), point.z());
    }

    /** It still faces the water. */
    public Panel image(int image, Panel panel) {
        Panel mirrored = new Panel(
                image(image, panel.corner(0)),
                image(image, panel.corner(1)),
                image(image, panel.corner(2)),
                image(image, panel.corner(3)));
        return signOfX(image) == signOfY(image) ? mirrored : mirrored.reversed();
    }
}
