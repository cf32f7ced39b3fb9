package upwell.report.hull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import upwell.analysis.Result;
import upwell.hydro.HullParticulars;
import upwell.hydro.SolvedHull;
import upwell.hydro.body.Mode;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Waterline;
import upwell.report.Exhibit;
import upwell.report.chart.Chart;
import upwell.report.chart.ChartStack;
import upwell.report.chart.HeadingCurves;

/** The report's chapter on the hulls that Upwell solved: their particulars, meshes and motions. */
public final class HullExhibits {
    private static final String STEM = "hull";
    private static final int CHART_HEIGHT = 120;

    /** In m/m or °/m. A smaller motion is the rounding of one that symmetry forbids. */
    private static final double NOISE = 1e-5;

    private HullExhibits() {}

    /** A picture of each mesh of these results, and one table of all their hulls. A sweep over hulls shows its first. */
    public static List<Exhibit> of(Map<String, Result> results) {
        Map<HullParticulars, String> hulls = new LinkedHashMap<>();
        boolean swept = false;
        for (Map.Entry<String, Result> named : results.entrySet()) {
            List<HullParticulars> own = named.getValue().basis().platform().hulls();
            if (!own.isEmpty()) {
                String name = named.getKey() + (own.size() > 1 ? ", first case" : "");
                swept |= hulls.putIfAbsent(own.get(0), name) == null && own.size() > 1;
            }
        }
        if (hulls.isEmpty()) {
            return List.of();
        }
        List<Exhibit> exhibits = new ArrayList<>();
        List<HullParticulars> shapes = new ArrayList<>();
        for (HullParticulars hull : hulls.keySet()) {
            if (shapes.stream().noneMatch(other -> hasSameCorners(hull.mesh(), other.mesh()))) {
                shapes.add(hull);
            }
        }
        for (HullParticulars hull : shapes) {
            Exhibit mesh = mesh(hull.mesh(), hull.waterline());
            exhibits.add(
                    shapes.size() > 1 || swept
                            ? mesh.withTitle(mesh.figureTitle() + ", as in " + hulls.get(hull))
                            : mesh);
        }
        exhibits.add(table(hulls, swept));
        return exhibits;
    }

    public static Exhibit mesh(Mesh mesh, Waterline waterline) {
        return Exhibit.figure(
                        STEM,
                        "The hull's mesh",
                        "The wetted surface with all its mirror images, to scale. The potential is constant on each panel.",
                        () -> new MeshFigure(mesh, waterline))
                .aboutHull();
    }

    /** None unless it moves. The headings are in degrees; if empty, those nearest to every 45° on one side. */
    public static List<Exhibit> motions(SolvedHull hull, List<Double> headings) {
        if (!hull.moves()) {
            return List.of();
        }
        HeadingCurves curves = new HeadingCurves(hull.functions(), headings);
        return List.of(
                motions(
                        hull,
                        curves,
                        "translations",
                        "Surge, sway and heave",
                        List.of(Mode.SURGE, Mode.SWAY, Mode.HEAVE)),
                motions(hull, curves, "rotations", "Roll, pitch and yaw", List.of(Mode.ROLL, Mode.PITCH, Mode.YAW)));
    }

    private static Exhibit motions(SolvedHull hull, HeadingCurves curves, String stem, String title, List<Mode> modes) {
        return Exhibit.figure(
                        STEM + "-" + stem,
                        title,
                        "Amplitudes at the origin, per metre of wave amplitude. Each line is a heading.",
                        () -> new ChartStack(
                                CHART_HEIGHT,
                                modes.stream()
                                        .map(mode -> chart(hull, curves, mode, mode == modes.get(2)))
                                        .toList()))
                .aboutHull();
    }

    private static Chart chart(SolvedHull hull, HeadingCurves curves, Mode mode, boolean last) {
        String name = mode.toString();
        return curves.amplitudes(
                name.substring(0, 1).toUpperCase(Locale.ROOT)
                        + name.substring(1)
                        + (mode.isRotation() ? " (°/m)" : " (m/m)"),
                (heading, frequency) -> {
                    Complex motion =
                            hull.motion(mode, heading, frequency).multiply(mode.isRotation() ? Math.toDegrees(1) : 1);
                    return motion.abs() < NOISE ? Complex.ZERO : motion;
                },
                last,
                last);
    }

    private static Exhibit table(Map<HullParticulars, String> hulls, boolean swept) {
        boolean moves = hulls.keySet().stream().anyMatch(hull -> hull.figures().containsKey("mass_kg"));
        return Exhibit.table(
                        STEM,
                        (swept ? "Of a sweep over hulls, this is the first case. " : "")
                                + (moves
                                        ? "Heights are from still water. GM leaves out any springs, and the natural periods "
                                                + "include them. Damping is the share of critical at the natural period. "
                                        : "")
                                + "The mesh error is a share of the upwell, estimated from a second mesh.",
                        () -> HullTables.particulars(hulls))
                .aboutHull();
    }

    private static boolean hasSameCorners(Mesh one, Mesh other) {
        boolean same = one.mirrors().equals(other.mirrors())
                && one.hull().size() == other.hull().size();
        for (int p = 0; same && p < one.hull().size(); p++) {
            same = one.hull().get(p).corners().equals(other.hull().get(p).corners());
        }
        return same;
    }
}
