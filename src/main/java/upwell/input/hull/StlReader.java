package upwell.input.hull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import upwell.UpwellException;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.RawMesh;
import upwell.hydro.mesh.SourcePanel;
import upwell.hydro.mesh.Xyz;
import upwell.input.text.Fields;
import upwell.input.text.Inputs;
import upwell.input.text.Limits;
import upwell.input.text.Lines;
import upwell.input.text.NumberScanner;

/** STL: triangles with no unit. The normals that it stores are passed over, since many programs write zeros there. */
final class StlReader {
    /** A title of 80 bytes, which may start with "solid" as a text file does, and the number of triangles. */
    private static final int HEADER_BYTES = 84;

    /** A normal and three corners as floats, and two spare bytes. */
    private static final int TRIANGLE_BYTES = 50;

    private StlReader() {}

    /** Whether the file is as long as the count in a binary header says. Text there reads as a far larger count. */
    static boolean isWholeBinary(Path file) {
        long count = count(Inputs.head(file, HEADER_BYTES));
        if (count < 1 || count > Limits.PANELS.most()) {
            return false;
        }
        int length = (int) (HEADER_BYTES + TRIANGLE_BYTES * count);
        return Inputs.head(file, length + 1).length == length;
    }

    static boolean isText(Path file) {
        try (Lines lines = Lines.open(file)) {
            while (lines.number() < HEADER_BYTES && lines.next()) {
                // A zero byte is refused.
            }
            return true;
        } catch (UpwellException binary) {
            return false;
        }
    }

    static MeshFile binary(Path file) {
        Inputs.Binary content = Inputs.binary(file);
        long count = count(content.content());
        int whole = (content.content().length - HEADER_BYTES) / TRIANGLE_BYTES;
        if (count != whole) {
            throw UpwellException.in(
                    file,
                    "as binary STL it states " + Math.max(0, count) + " triangles, but holds " + Math.max(0, whole)
                            + ". It seems to be cut off or damaged: export or copy it again.");
        }
        Limits.PANELS.check(file, count);
        ByteBuffer bytes = ByteBuffer.wrap(content.content()).order(ByteOrder.LITTLE_ENDIAN);
        List<SourcePanel> panels = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            bytes.position(HEADER_BYTES + TRIANGLE_BYTES * (number - 1) + 3 * Float.BYTES);
            Xyz[] corners = new Xyz[3];
            for (int i = 0; i < corners.length; i++) {
                corners[i] = new Xyz(bytes.getFloat(), bytes.getFloat(), bytes.getFloat());
                if (!NumberLines.isCorner(corners[i].x(), corners[i].y(), corners[i].z())) {
                    throw UpwellException.in(
                            file,
                            "triangle " + number + ": a coordinate is no number, or far too large. Export it again.");
                }
            }
            panels.add(new SourcePanel(Panel.triangle(corners[0], corners[1], corners[2]), number));
        }
        return new MeshFile(MeshFormat.BINARY_STL, content.file(), new RawMesh(file, true, panels, Mirrors.NONE, true));
    }

    /** One solid or several, with any line breaks between the words. */
    static MeshFile text(Path file) {
        try (Lines lines = Lines.open(file).allowNul()) {
            Fields words = new Fields(lines);
            List<SourcePanel> panels = new ArrayList<>();
            List<Xyz> corners = new ArrayList<>();
            int facetLine = 0;
            boolean ended = false;
            while (lines.next()) {
                boolean inName = false;
                words.split();
                for (int i = 0; i < words.size(); i++) {
                    String word = words.text(i).toLowerCase(Locale.ROOT);
                    inName &= !(word.equals("facet") && words.text(i + 1).equalsIgnoreCase("normal"));
                    switch (inName ? "" : word) {
                        case "solid", "endsolid", "end" -> {
                            inName = true;
                            ended = !word.equals("solid");
                            if (!ended) {
                                lines.remark();
                            }
                        }
                        case "facet" -> facetLine = lines.number();
                        case "vertex" ->
                            corners.add(NumberLines.corner(
                                    words.number(i + 1, "x"),
                                    words.number(i + 2, "y"),
                                    words.number(i + 3, "z"),
                                    lines));
                        case "endfacet" -> {
                            panels.add(new SourcePanel(facet(corners, lines), facetLine));
                            Limits.PANELS.check(file, panels.size());
                            corners.clear();
                            ended = false;
                        }
                        default -> {}
                    }
                    if (corners.size() > 4) {
                        throw lines.error("this facet has too many corners, or the 'endfacet' before it is missing.");
                    }
                }
            }
            if (!panels.isEmpty() && (!ended || !corners.isEmpty())) {
                throw lines.error("the file ends without 'endsolid'. It seems to be cut off.");
            }
            return new MeshFile(
                    MeshFormat.TEXT_STL, lines.finish(), new RawMesh(file, false, panels, Mirrors.NONE, true));
        }
    }

    /** A few programs write quadrilaterals. */
    private static Panel facet(List<Xyz> corners, Lines lines) {
        if (corners.size() < 3) {
            throw lines.error("the facet that ends here has " + corners.size() + " corners, and needs three. "
                    + NumberScanner.MEND);
        }
        return new Panel(corners.get(0), corners.get(1), corners.get(2), corners.get(corners.size() - 1));
    }

    /** -1 if the file is shorter than a header. */
    private static long count(byte[] head) {
        return head.length < HEADER_BYTES
                ? -1
                : Integer.toUnsignedLong(
                        ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER_BYTES - Integer.BYTES));
    }
}
