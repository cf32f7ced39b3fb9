package upwell.hydro.solver;

import org.apache.commons.math3.util.FastMath;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/** The integrals over one flat panel of 1/r and of its normal derivative, exact near it (Hess and Smith 1964). */
final class PanelIntegrals {
    /** Beyond so many diameters the panel counts as a point. It is not round, so that no pair of a regular mesh lies on it. */
    private static final double FAR = 6.01;

    /** Receives the two integrals. */
    static final class Values {
        /** ∬ dS/r, in m. */
        double source;

        /** ∬ ∂(1/r)/∂n dS: the solid angle of the panel, positive from the water's side and 0 in its own plane. */
        double solidAngle;
    }

    final Panel panel;

    private final Xyz centroid;
    private final Xyz normal;
    private final double diameter;
    private final Xyz[] corners = new Xyz[4];
    private final double[] edges = new double[4];

    /** Of each edge, in the panel's plane and away from the panel. */
    private final Xyz[] outward = new Xyz[4];

    PanelIntegrals(Panel panel) {
        this.panel = panel;
        centroid = panel.centroid();
        normal = panel.normal();
        diameter = panel.diameter();
        for (int e = 0; e < 4; e++) {
            corners[e] = panel.flatCorner(e);
            Xyz edge = panel.flatCorner(e + 1).minus(corners[e]);
            edges[e] = edge.length();
            outward[e] = edges[e] > 0 ? edge.cross(normal).times(1 / edges[e]) : Xyz.ZERO;
        }
    }

    /** Seen from this point. */
    void at(double x, double y, double z, Values into) {
        double dx = x - centroid.x();
        double dy = y - centroid.y();
        double dz = z - centroid.z();
        double height = dx * normal.x() + dy * normal.y() + dz * normal.z();
        double squared = dx * dx + dy * dy + dz * dz;
        if (squared > FAR * FAR * diameter * diameter) {
            double inverse = 1 / Math.sqrt(squared);
            into.source = panel.area() * inverse;
            into.solidAngle = into.source * height * inverse * inverse;
        } else {
            exactly(new Xyz(x, y, z), height, into);
        }
    }

    private void exactly(Xyz point, double height, Values into) {
        Xyz a = corners[0].minus(point);
        Xyz b = corners[1].minus(point);
        Xyz c = corners[2].minus(point);
        Xyz d = corners[3].minus(point);
        double ra = a.length();
        double rb = b.length();
        double rc = c.length();
        double rd = d.length();
        into.solidAngle = 0;
        if (Math.abs(height) > 1e-10 * diameter) {
            // Half of each triangle's solid angle is the argument of a complex number, so one product adds the two.
            Xyz across = c.cross(a);
            double firstIm = b.dot(across);
            double secondIm = -d.dot(across);
            double diagonal = ra * rc + a.dot(c);
            double firstRe = diagonal * rb + a.dot(b) * rc + b.dot(c) * ra;
            double secondRe = diagonal * rd + a.dot(d) * rc + d.dot(c) * ra;
            double half =
                    FastMath.atan2(firstIm * secondRe + secondIm * firstRe, firstRe * secondRe - firstIm * secondIm);
            into.solidAngle = Math.copySign(2 * half, height);
        }
        into.source = edge(0, a, ra + rb)
                + edge(1, b, rb + rc)
                + edge(2, c, rc + rd)
                + edge(3, d, rd + ra)
                - height * into.solidAngle;
    }

    /** An edge of no length adds nothing, and nor does one on which the point lies. */
    private double edge(int index, Xyz toStart, double distances) {
        double length = edges[index];
        return length > 0 && distances > length * (1 + 1e-12)
                ? toStart.dot(outward[index]) * Logarithm.of((distances + length) / (distances - length))
                : 0;
    }
}
