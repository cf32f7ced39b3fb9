package upwell.hydro.solver;

import static upwell.hydro.solver.WaveLoads.MODES;

import java.util.ArrayList;
import java.util.List;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;
import upwell.stats.GaussRule;

/**
 * The patches that lie close to a point's image in the surface. The waves of a source have a logarithm at that image, so
 * these patches need Gauss points where the others make do with their centre.
 */
final class NearSurfacePairs {
    /** In diameters of the patch. A round number would leave pairs of a regular mesh on the limit, for rounding to decide. */
    private static final double NEAR = 1.51;

    private static final GaussRule FINE = GaussRule.legendre(4);
    private static final GaussRule COARSE = GaussRule.legendre(2);

    /** A point of a patch with its share of ∬ n dS, and of the volume that the patch sweeps in each mode. */
    private static final class Node {
        final Xyz at;
        final Xyz vectorArea;
        final double[] swept = new double[MODES];

        Node(Xyz at, Xyz vectorArea) {
            this.at = new Xyz(at.x(), at.y(), Math.min(0, at.z()));
            this.vectorArea = vectorArea;
        }
    }

    private record Seen(int point, int image) {}

    /** The nodes give what the centre alone misses: they are the Gauss points, and the centre with its sign turned. */
    private record NearPatch(int index, List<Node> nodes, List<Seen> from) {}

    private final Boundary boundary;
    private final Positions points;
    private final List<NearPatch> near = new ArrayList<>();

    NearSurfacePairs(Boundary boundary, Positions points) {
        this.boundary = boundary;
        this.points = points;
        for (int j = 0; j < boundary.count; j++) {
            List<Seen> from = nearPoints(j, NEAR * boundary.patches.get(j).diameter());
            if (!from.isEmpty()) {
                near.add(new NearPatch(j, nodes(j), from));
            }
        }
    }

    /** Corrects an influence that was found from the patches' centres. */
    void correct(WaveSource source, Influence influence) {
        for (NearPatch patch : near) {
            double[] decays = patch.nodes.stream()
                    .mapToDouble(node -> source.decay(node.at.z()))
                    .toArray();
            for (Seen seen : patch.from) {
                correct(source, patch, decays, seen, influence);
            }
        }
    }

    private void correct(WaveSource source, NearPatch patch, double[] decays, Seen seen, Influence influence) {
        double x = boundary.mirrors.signOfX(seen.image) * points.x[seen.point];
        double y = boundary.mirrors.signOfY(seen.image) * points.y[seen.point];
        double z = points.z[seen.point];
        double decay = source.decay(z);
        double dipoleRe = 0;
        double dipoleIm = 0;
        double[] sourceRe = new double[MODES];
        double[] sourceIm = new double[MODES];
        for (int n = 0; n < decays.length; n++) {
            Node node = patch.nodes.get(n);
            double dx = node.at.x() - x;
            double dy = node.at.y() - y;
            double distance = Math.sqrt(dx * dx + dy * dy);
            source.at(distance, z, node.at.z(), decay * decays[n]);
            double radial = (dx * node.vectorArea.x() + dy * node.vectorArea.y()) / (distance + Influence.TINY);
            dipoleRe += radial * source.radialRe + node.vectorArea.z() * source.bySourceRe;
            dipoleIm += radial * source.radialIm + node.vectorArea.z() * source.bySourceIm;
            for (int mode = 0; mode < MODES; mode++) {
                sourceRe[mode] += node.swept[mode] * source.re;
                sourceIm[mode] += node.swept[mode] * source.im;
            }
        }
        for (int parity = 0; parity < influence.dipoles.length; parity++) {
            int sign = Parities.sign(parity, seen.image);
            influence.dipoles[parity][patch.index].add(seen.point, sign * dipoleRe, sign * dipoleIm);
        }
        for (int mode = 0; mode < MODES; mode++) {
            int sign = Parities.sign(boundary.parityOfMode[mode], seen.image);
            influence.sources[mode].add(seen.point, sign * sourceRe[mode], sign * sourceIm[mode]);
        }
    }

    private List<Seen> nearPoints(int j, double range) {
        List<Seen> seen = new ArrayList<>();
        Positions centres = boundary.centres;
        for (int image = 0; -centres.z[j] < range && image < boundary.mirrors.images(); image++) {
            for (int i = 0; i < points.count; i++) {
                double dx = centres.x[j] - boundary.mirrors.signOfX(image) * points.x[i];
                double dy = centres.y[j] - boundary.mirrors.signOfY(image) * points.y[i];
                double dz = centres.z[j] + points.z[i];
                if (dx * dx + dy * dy + dz * dz < range * range) {
                    seen.add(new Seen(i, image));
                }
            }
        }
        return seen;
    }

    private List<Node> nodes(int j) {
        Patch patch = boundary.patches.get(j);
        Node centre = new Node(patch.centre(), patch.vectorArea().times(-1));
        for (int mode = 0; mode < MODES; mode++) {
            centre.swept[mode] = -boundary.swept[mode][j];
        }
        List<Node> nodes = new ArrayList<>(List.of(centre));
        GaussRule rule = patch.panels().size() > 2 ? COARSE : FINE;
        for (Panel panel : patch.panels()) {
            for (int u = 0; u < rule.size(); u++) {
                for (int v = 0; v < rule.size(); v++) {
                    nodes.add(node(patch, panel, rule.node(u), rule.node(v), rule.weight(u) * rule.weight(v)));
                }
            }
        }
        return nodes;
    }

    /** At (u, v) of the bilinear map from the unit square. */
    private static Node node(Patch patch, Panel panel, double u, double v, double weight) {
        Xyz start = panel.flatCorner(0).toward(panel.flatCorner(1), u);
        Xyz end = panel.flatCorner(3).toward(panel.flatCorner(2), u);
        Xyz alongU = panel.flatCorner(1)
                .minus(panel.flatCorner(0))
                .toward(panel.flatCorner(2).minus(panel.flatCorner(3)), v);
        double area = weight * alongU.cross(end.minus(start)).dot(panel.normal());
        Node node = new Node(start.toward(end, v), panel.normal().times(area));
        for (int mode = 0; mode < MODES; mode++) {
            node.swept[mode] = area * patch.normalVelocity(mode, panel, node.at);
        }
        return node;
    }
}
