package upwell.report.files;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import upwell.Numbers;
import upwell.Physics;
import upwell.Version;
import upwell.hydro.mesh.Mesh;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/**
 * The input files of WAMIT 7 that describe what was solved. Its numeric results state neither ULEN, the depth, the origin
 * nor what their first column holds, and a reader finds those here.
 */
final class WamitInputs {
    private WamitInputs() {}

    /** The panels of the hull and then those of its lid, one corner to a line. */
    static String gdf(Mesh mesh) {
        List<Panel> panels =
                Stream.concat(mesh.hull().stream(), mesh.lid().stream()).toList();
        StringBuilder text = new StringBuilder(lines(
                Version.SOLVER_TITLE,
                "1 " + Numbers.plain(Physics.GRAVITY) + "  ULEN GRAV",
                flag(mesh.mirrors().x()) + " " + flag(mesh.mirrors().y()) + "  ISX ISY",
                panels.size() + "  NPAN"));
        for (Panel panel : panels) {
            for (Xyz corner : panel.corners()) {
                text.append(metres(corner.x()) + " " + metres(corner.y()) + " " + metres(corner.z()) + "\n");
            }
        }
        return text.toString();
    }

    /** The depth is in m, and infinite for deep water. */
    static String pot(double depth, List<Double> periods, List<Double> headings, String meshName) {
        return lines(
                Version.SOLVER_TITLE,
                (Double.isFinite(depth) ? Numbers.plain(depth) : "-1") + "  HBOT",
                "1 1  IRAD IDIFF",
                periods.size() + "  NPER",
                column(periods),
                headings.size() + "  NBETA",
                column(headings),
                "1  NBODY",
                meshName,
                "0 0 0 0  XBODY",
                "1 1 1 1 1 1  MODE");
    }

    static String cfg(Mesh mesh) {
        return lines(
                "IPERIN=1",
                "IPEROUT=1",
                "ILOWHI=0",
                "ILOG=1",
                "IRR=" + flag(!mesh.lid().isEmpty()));
    }

    private static String metres(double value) {
        return Numbers.fixed(value, 9);
    }

    private static String flag(boolean set) {
        return set ? "1" : "0";
    }

    private static String column(List<Double> values) {
        return values.stream().map(value -> Numbers.significant(value, 7)).collect(Collectors.joining("\n"));
    }

    private static String lines(String... lines) {
        return String.join("\n", lines) + "\n";
    }
}
