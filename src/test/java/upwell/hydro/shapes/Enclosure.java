package upwell.hydro.shapes;

import java.util.List;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/** What a mesh encloses, found without the product's hydrostatics or integrals. */
final class Enclosure {
    private final List<Panel> panels;

    Enclosure(Mesh mesh) {
        panels = mesh.wholeHull();
    }

    /** By Gauss's theorem along x, y and z. */
    double[] volumes() {
        double[] volumes = new double[3];
        for (Panel panel : panels) {
            volumes[0] += panel.area() * panel.normal().x() * panel.centroid().x();
            volumes[1] += panel.area() * panel.normal().y() * panel.centroid().y();
            volumes[2] += panel.area() * panel.normal().z() * panel.centroid().z();
        }
        return volumes;
    }

    double waterplane() {
        return -panels.stream().mapToDouble(p -> p.area() * p.normal().z()).sum();
    }

    /**
     * The solid angle of the hull and its image in still water, over 4π, after Van Oosterom and Strackee (1983). It is 1
     * inside a closed hull and 0 outside.
     */
    double winding(double x, double y, double z) {
        double angle = 0;
        for (Xyz point : List.of(new Xyz(x, y, z), new Xyz(x, y, -z))) {
            for (Panel panel : panels) {
                for (int half = 1; half <= 2; half++) {
                    Xyz a = panel.corner(0).minus(point);
                    Xyz b = panel.corner(half).minus(point);
                    Xyz c = panel.corner(half + 1).minus(point);
                    double below = a.length() * b.length() * c.length()
                            + a.dot(b) * c.length()
                            + a.dot(c) * b.length()
                            + b.dot(c) * a.length();
                    angle += 2 * Math.atan2(a.dot(b.cross(c)), below);
                }
            }
        }
        return angle / (4 * Math.PI);
    }

    /** The least width of any panel, as its area over its diameter. */
    double narrowest() {
        return panels.stream().mapToDouble(p -> p.area() / p.diameter()).min().orElseThrow();
    }
}
