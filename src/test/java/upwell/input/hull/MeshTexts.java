package upwell.input.hull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.Xyz;

/** Writes panels in each mesh format, as its own manual lays it out. */
public final class MeshTexts {
    private MeshTexts() {}

    /** The header is lines 2 and 3. Panel n, counted from 0, starts at line 5 + 4n. */
    public static String gdf(String header, List<Panel> panels) {
        return "A synthetic hull\n" + header + "\n" + panels.size() + "\n"
                + panels.stream()
                        .flatMap(panel -> panel.corners().stream())
                        .map(corner -> spell(corner) + "\n")
                        .collect(Collectors.joining());
    }

    public static String gdf(List<Panel> panels) {
        return gdf("1 9.81\n0 0", panels);
    }

    public static String nemoh(int symmetry, List<Panel> panels) {
        List<Xyz> nodes = nodes(panels);
        StringBuilder text = new StringBuilder("2 " + symmetry + "\n");
        nodes.forEach(node -> text.append((nodes.indexOf(node) + 1) + " " + spell(node) + "\n"));
        return text + "0 0. 0. 0.\n" + faces(panels, nodes) + "0 0 0 0\n";
    }

    public static String nemohToolInput(List<Panel> panels) {
        List<Xyz> nodes = nodes(panels);
        return nodes.size() + "\n" + panels.size() + "\n"
                + nodes.stream().map(node -> spell(node) + "\n").collect(Collectors.joining()) + faces(panels, nodes);
    }

    public static String textStl(List<Panel> panels) {
        StringBuilder text = new StringBuilder("solid a vertex test\n");
        for (List<Xyz> triangle : triangles(panels)) {
            text.append(" facet normal 0 0 0\n  outer loop\n");
            triangle.forEach(corner -> text.append("   vertex " + spell(corner) + "\n"));
            text.append("  endloop\n endfacet\n");
        }
        return text + "endsolid a vertex test\n";
    }

    /** Its title starts as a text file does, which some CAD programs do too. */
    public static byte[] binaryStl(List<Panel> panels) {
        List<List<Xyz>> triangles = triangles(panels);
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * triangles.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("solid hull".getBytes(StandardCharsets.US_ASCII)).position(80).putInt(triangles.size());
        for (List<Xyz> triangle : triangles) {
            bytes.put(new byte[12]);
            triangle.forEach(at ->
                    bytes.putFloat((float) at.x()).putFloat((float) at.y()).putFloat((float) at.z()));
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }

    /** The bottom and walls of a box of 8 × 6 × 2 m with its origin in still water, as five panels. */
    public static List<Panel> smallBox() {
        List<Xyz> top = List.of(new Xyz(-4, -3, 0), new Xyz(4, -3, 0), new Xyz(4, 3, 0), new Xyz(-4, 3, 0));
        List<Xyz> keel = top.stream().map(at -> at.plus(new Xyz(0, 0, -2))).toList();
        List<Panel> panels = new ArrayList<>(List.of(new Panel(keel.get(3), keel.get(2), keel.get(1), keel.get(0))));
        for (int i = 0; i < 4; i++) {
            panels.add(new Panel(keel.get(i), keel.get((i + 1) % 4), top.get((i + 1) % 4), top.get(i)));
        }
        return panels;
    }

    private static List<List<Xyz>> triangles(List<Panel> panels) {
        List<List<Xyz>> triangles = new ArrayList<>();
        for (Panel panel : panels) {
            List<Xyz> corners = List.copyOf(new LinkedHashSet<>(panel.corners()));
            for (int i = 2; i < corners.size(); i++) {
                triangles.add(List.of(corners.get(0), corners.get(i - 1), corners.get(i)));
            }
        }
        return triangles;
    }

    private static List<Xyz> nodes(List<Panel> panels) {
        return panels.stream()
                .flatMap(panel -> panel.corners().stream())
                .distinct()
                .toList();
    }

    private static String faces(List<Panel> panels, List<Xyz> nodes) {
        return panels.stream()
                .map(panel -> panel.corners().stream()
                        .map(corner -> Integer.toString(nodes.indexOf(corner) + 1))
                        .collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String spell(Xyz at) {
        return at.x() + " " + at.y() + " " + at.z();
    }
}
