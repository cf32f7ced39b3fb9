package upwell.input.hull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import upwell.Numbers;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.RawMesh;
import upwell.hydro.mesh.SourcePanel;
import upwell.hydro.mesh.Xyz;
import upwell.input.text.Limits;
import upwell.input.text.Lines;

/** Nemoh's two formats, each a list of nodes and then a list of panels that name four nodes. They state no unit. */
final class NemohReader {
    private static final String NODE = "a node's number, x, y and z, or the zeros that end the nodes";
    private static final String PANEL = "the four nodes of a panel";

    private NemohReader() {}

    static boolean startsSolverMesh(NumberLines rows) {
        double[] first = rows.require(2, "2 and the symmetry flag");
        return rows.size() == 2 && first[0] == 2 && rows.require(4, NODE)[0] == 1 && rows.size() == 4;
    }

    static boolean startsToolInput(NumberLines rows) {
        for (int size : new int[] {1, 1, 3, 3}) {
            double first = rows.require(size, "the numbers of nodes and panels")[0];
            if (rows.size() != size || (size == 1 && (first < 1 || first != (int) first))) {
                return false;
            }
        }
        return true;
    }

    /** The solver's mesh: 2 and a flag for symmetry about y = 0, then each list ended by a row of zeros. */
    static MeshFile solverMesh(Path file) {
        try (Lines lines = Lines.open(file)) {
            NumberLines rows = new NumberLines(lines);
            double flag = rows.require(2, "2 and the symmetry flag")[1];
            Mirrors mirrors = new Mirrors(false, rows.whole(flag, "the symmetry flag", 0, 1) == 1);
            Map<Double, Xyz> nodes = new HashMap<>();
            while (!isEnd(rows, NODE)) {
                double[] node = {rows.value(0), rows.value(1), rows.value(2), rows.value(3)};
                if (nodes.put(node[0], rows.corner(node, 1)) != null) {
                    throw lines.error(
                            "node " + Numbers.plain(node[0])
                                    + " comes a second time. Each needs a number of its own, and a row of zeros must end them.");
                }
                Limits.PANELS.check(file, nodes.size());
            }
            List<SourcePanel> panels = new ArrayList<>();
            while (!isEnd(rows, PANEL + ", or the zeros that end the panels")) {
                panels.add(panel(rows, nodes));
                Limits.PANELS.check(file, panels.size());
            }
            return new MeshFile(MeshFormat.NEMOH, lines.finish(), new RawMesh(file, false, panels, mirrors, false));
        }
    }

    /** What the mesh tool takes: the two counts, then the lists. Its panels are whole faces, which the tool divides. */
    static MeshFile toolInput(Path file) {
        try (Lines lines = Lines.open(file)) {
            NumberLines rows = new NumberLines(lines);
            int nodeCount = count(rows, "the number of nodes");
            int panelCount = count(rows, "the number of panels");
            Map<Double, Xyz> nodes = new HashMap<>();
            for (int node = 1; node <= nodeCount; node++) {
                nodes.put((double) node, rows.corner(rows.require(3, "x, y and z of node " + node), 0));
            }
            List<SourcePanel> panels = new ArrayList<>();
            while (panels.size() < panelCount) {
                rows.require(4, PANEL);
                panels.add(panel(rows, nodes));
            }
            return new MeshFile(
                    MeshFormat.NEMOH_INPUT, lines.finish(), new RawMesh(file, false, panels, Mirrors.NONE, true));
        }
    }

    private static int count(NumberLines rows, String name) {
        return rows.whole(rows.require(1, name)[0], name, 1, Limits.PANELS.most());
    }

    /** Moves to the next row of a list, which has four values unless it is the end. */
    private static boolean isEnd(NumberLines rows, String names) {
        boolean end = rows.require(1, names)[0] == 0;
        if (!end && rows.size() < 4) {
            throw rows.lacking(names);
        }
        return end;
    }

    private static SourcePanel panel(NumberLines rows, Map<Double, Xyz> nodes) {
        Xyz[] corners = new Xyz[4];
        for (int i = 0; i < corners.length; i++) {
            Xyz node = nodes.get(rows.value(i));
            if (node == null) {
                throw rows.lines.error("this panel names node " + Numbers.plain(rows.value(i))
                        + ", which is not among the file's " + nodes.size() + " nodes.");
            }
            corners[i] = node;
        }
        return new SourcePanel(new Panel(corners[0], corners[1], corners[2], corners[3]), rows.lines.number());
    }
}
