package upwell.input.hull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import upwell.Notice;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.hydro.mesh.Mirrors;
import upwell.hydro.mesh.Panel;
import upwell.hydro.mesh.RawMesh;
import upwell.hydro.mesh.SourcePanel;
import upwell.input.diffraction.SolverWater;
import upwell.input.text.Limits;
import upwell.input.text.Lines;

/**
 * WAMIT's low-order geometric data file: a title, ULEN and GRAV, ISX and ISY, NPAN, and twelve coordinates for each
 * panel. ULEN scales only WAMIT's output, so it plays no part. GRAV tells the unit of length.
 */
final class GdfReader {
    private static final int COORDINATES = 12;

    private GdfReader() {}

    static MeshFile read(Path file) {
        try (Lines lines = Lines.open(file).allowNul()) {
            NumberLines rows = new NumberLines(lines);
            double unit = metresPerUnit(rows);
            double[] flags = rows.require(2, "the symmetry flags ISX and ISY");
            Mirrors mirrors =
                    new Mirrors(rows.whole(flags[0], "ISX", 0, 1) == 1, rows.whole(flags[1], "ISY", 0, 1) == 1);
            double stated = rows.require(1, "the number of panels")[0];
            boolean patches = rows.size() == 2;
            if (patches && rows.value(1) != 0) {
                throw lines.error("NPATCH and IGDEF = " + Numbers.plain(rows.value(1)) + " mark a higher-order file, "
                        + "which holds no panels. Run WAMIT with ILOWGDF above 0 in its .cfg file, and give the "
                        + "low-order file that it writes, whose name ends in _low.gdf.");
            }
            if (rows.size() > 2) {
                throw lines.error("this line must hold the number of panels alone.");
            }
            int count = rows.whole(stated, "the number of panels", 0, Integer.MAX_VALUE);
            Limits.PANELS.check(file, count);
            List<SourcePanel> panels = new ArrayList<>();
            while (panels.size() < count) {
                if (!rows.next()) {
                    throw cutOff(rows, panels.size(), count);
                }
                panels.add(panel(rows, panels.size(), count));
            }
            List<Notice> notices = rest(rows, count);
            return new MeshFile(
                    MeshFormat.GDF,
                    lines.finish(),
                    new RawMesh(file, false, panels, mirrors, patches),
                    OptionalDouble.of(unit),
                    notices);
        }
    }

    /** Whether the lines after the title are those of a GDF file, of low or high order. */
    static boolean hasHeader(NumberLines rows) {
        metresPerUnit(rows);
        for (double flag : rows.require(2, "ISX and ISY")) {
            rows.whole(flag, "a flag", -1, 1);
        }
        return rows.size() == 2 && rows.next() && (rows.size() == 1 || rows.size() == 2);
    }

    /** Reads the title and the line after it. */
    static double metresPerUnit(NumberLines rows) {
        if (rows.lines.next()) {
            rows.lines.remark();
        }
        double gravity = rows.require(2, "ULEN and GRAV")[1];
        return SolverWater.lengthUnit(gravity)
                .orElseThrow(() -> rows.lines.error("GRAV is " + Numbers.plain(gravity)
                        + ", which fits no unit of length. The line after the title must hold ULEN and GRAV, "
                        + "such as '1 9.81' for metres."));
    }

    /** Starts on the current line. As in Fortran, what follows the twelfth number on its line is passed over. */
    private static SourcePanel panel(NumberLines rows, int done, int count) {
        int line = rows.lines.number();
        double[] values = new double[COORDINATES];
        int filled = 0;
        while (true) {
            // Some programs write a corner's or a panel's number after its coordinates.
            boolean numbered = filled % 3 == 0 && rows.size() % 3 == 1 && rows.endsWithLoneWholeNumber();
            int size = rows.size() - (numbered ? 1 : 0);
            if (filled + size >= COORDINATES + 3) {
                throw rows.lines.error("panel " + (done + 1) + " starts at line " + line + " and must have twelve "
                        + "coordinates, but has " + (filled + size) + " by the end of this line.");
            }
            for (int i = 0; i < size && filled < COORDINATES; i++) {
                values[filled++] = rows.value(i);
            }
            if (filled == COORDINATES) {
                break;
            }
            // A corner may wrap onto the next line, but not after a comment, nor from a line of two values.
            if (size == 0 || (filled % 3 != 0 && (size == 2 || !rows.comment().isEmpty()))) {
                throw rows.lacking("x, y and z of a corner of panel " + (done + 1));
            }
            if (!rows.next()) {
                throw cutOff(rows, done, count);
            }
        }
        return new SourcePanel(
                new Panel(
                        rows.corner(values, 0), rows.corner(values, 3), rows.corner(values, 6), rows.corner(values, 9)),
                line);
    }

    private static UpwellException cutOff(NumberLines rows, int done, int count) {
        return rows.lines.error("the file ends after " + done + " of the " + count
                + " panels that it states. It seems to be cut off, or that number is wrong.");
    }

    /** WAMIT reads on only for NPAND, the number of panels on plates of no thickness. */
    private static List<Notice> rest(NumberLines rows, int count) {
        if (!rows.next() || rows.size() == 0) {
            return List.of();
        }
        if (rows.size() >= 3) {
            return List.of(Notice.note("The mesh states " + count + " panels, so the coordinates from line "
                    + rows.lines.number() + " on are not read."));
        }
        return rows.value(0) > 0
                ? List.of(Notice.warning("The mesh's " + Numbers.plain(rows.value(0)) + " dipole panels (NPAND, line "
                        + rows.lines.number() + ") are left out, since Upwell cannot solve plates of no thickness. "
                        + "The motions lack their added mass: mesh the plates with a thickness."))
                : List.of();
    }
}
