package upwell.report.hull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/**
 * The panels that a view shows, sorted by depth into a few layers. No panel hides another of its own or a later layer, so
 * a whole layer can be drawn as a few paths. The depths are compared pixel by pixel, which also holds for long panels
 * that their centres would put in the wrong order.
 */
final class VisiblePanels {
    /** Panels that hide each other in a ring would need layers without end. */
    private static final int MOST_LAYERS = 12;

    /** In pixels. A panel lies behind another only if it is this much further off. */
    private static final double BEHIND = 0.5;

    /** A panel as it is drawn: its four corners in pixels, all panels turning the same way. */
    static final class Facet {
        final double[] x = new double[4];
        final double[] y = new double[4];
        final boolean[] onWaterline = new boolean[4];
        final double brightness;
        private final double[] nearness = new double[4];
        private final List<Facet> hiddenBy = new ArrayList<>(0);
        private boolean shown;
        private int layer;

        private Facet(double brightness) {
            this.brightness = brightness;
        }
    }

    private interface PixelVisitor {
        void visit(int pixel, double nearness);
    }

    private final List<Facet> facets = new ArrayList<>();
    private final int width;
    private final int height;
    private final Facet[] nearest;
    private final float[] nearness;

    /** On a picture of this many pixels. */
    VisiblePanels(Mesh mesh, HullView view, int width, int height) {
        this.width = width;
        this.height = height;
        nearest = new Facet[width * height];
        nearness = new float[nearest.length];
        for (int image = 0; image < mesh.mirrors().images(); image++) {
            boolean turned = mesh.mirrors().signOfX(image) != mesh.mirrors().signOfY(image);
            for (Panel panel : mesh.hull()) {
                Xyz normal = mesh.mirrors().image(image, panel.normal());
                if (view.faces(normal)) {
                    Facet facet = new Facet(view.brightness(normal));
                    for (int c = 0; c < 4; c++) {
                        Xyz corner = mesh.mirrors().image(image, panel.corner(turned ? 3 - c : c));
                        facet.x[c] = view.x(corner);
                        facet.y[c] = view.y(corner);
                        facet.nearness[c] = view.nearness(corner);
                        facet.onWaterline[c] = corner.z() > 1e-6 * view.low.z();
                    }
                    facets.add(facet);
                }
            }
        }
        for (Facet facet : facets) {
            scan(facet, (pixel, near) -> {
                if (nearest[pixel] == null || near > nearness[pixel]) {
                    nearest[pixel] = facet;
                    nearness[pixel] = (float) near;
                }
            });
        }
    }

    /** Empty where there is no hull. */
    Optional<Facet> at(int x, int y) {
        return Optional.ofNullable(nearest[y * width + x]);
    }

    /** From the back to the front. Call it once. */
    List<List<Facet>> layers() {
        facets.forEach(this::findWhatHides);
        facets.removeIf(facet -> !facet.shown);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Facet facet : facets) {
                for (Facet front : facet.hiddenBy) {
                    if (front.layer <= facet.layer && facet.layer + 1 < MOST_LAYERS) {
                        front.layer = facet.layer + 1;
                        changed = true;
                    }
                }
            }
        }
        List<List<Facet>> layers = new ArrayList<>();
        for (Facet facet : facets) {
            while (layers.size() <= facet.layer) {
                layers.add(new ArrayList<>());
            }
            layers.get(facet.layer).add(facet);
        }
        return layers;
    }

    private void findWhatHides(Facet facet) {
        scan(facet, (pixel, near) -> {
            if (near > nearness[pixel] - BEHIND) {
                facet.shown = true;
            } else if (facet.hiddenBy.isEmpty() || facet.hiddenBy.get(facet.hiddenBy.size() - 1) != nearest[pixel]) {
                facet.hiddenBy.add(nearest[pixel]);
            }
        });
        if (!facet.shown && facet.hiddenBy.isEmpty()) {
            // It is too thin to cover the centre of any pixel.
            int row = (int) mean(facet.y);
            int pixel = row * width + (int) mean(facet.x);
            facet.shown = nearest[pixel] == null || mean(facet.nearness) > nearness[pixel] - 10 * BEHIND;
        }
    }

    private static double mean(double[] atCorners) {
        return Arrays.stream(atCorners).sum() / 4;
    }

    private void scan(Facet facet, PixelVisitor visitor) {
        scan(facet, 1, visitor);
        scan(facet, 2, visitor);
    }

    /** Visits the centres of the pixels in the triangle of the first corner, this one and the next. */
    private void scan(Facet facet, int b, PixelVisitor visitor) {
        double[] x = facet.x;
        double[] y = facet.y;
        int c = b + 1;
        double area = (x[b] - x[0]) * (y[c] - y[0]) - (y[b] - y[0]) * (x[c] - x[0]);
        if (Math.abs(area) < 1e-9) {
            return;
        }
        double riseB = facet.nearness[b] - facet.nearness[0];
        double riseC = facet.nearness[c] - facet.nearness[0];
        double alongX = (riseB * (y[c] - y[0]) - riseC * (y[b] - y[0])) / area;
        double alongY = (riseC * (x[b] - x[0]) - riseB * (x[c] - x[0])) / area;
        int[] corners = {0, b, c, 0};
        double bottom = Math.min(height, Math.max(y[0], Math.max(y[b], y[c])));
        for (int row = first(Math.min(y[0], Math.min(y[b], y[c]))); row + 0.5 < bottom; row++) {
            double left = width;
            double right = 0;
            for (int side = 0; side < 3; side++) {
                int from = corners[side];
                int to = corners[side + 1];
                if ((y[from] <= row + 0.5) != (y[to] <= row + 0.5)) {
                    double crossing = x[from] + (x[to] - x[from]) * (row + 0.5 - y[from]) / (y[to] - y[from]);
                    left = Math.min(left, crossing);
                    right = Math.max(right, Math.min(width, crossing));
                }
            }
            for (int column = first(left); column + 0.5 < right; column++) {
                visitor.visit(
                        row * width + column,
                        facet.nearness[0] + alongX * (column + 0.5 - x[0]) + alongY * (row + 0.5 - y[0]));
            }
        }
    }

    /** The first pixel whose centre lies at or past a position. */
    private static int first(double from) {
        return (int) Math.max(0, Math.ceil(from - 0.5));
    }
}
