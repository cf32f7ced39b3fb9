package upwell.input.hull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import upwell.InputFile;
import upwell.Notice;
import upwell.Numbers;
import upwell.UpwellException;
import upwell.hydro.mesh.Xyz;
import upwell.input.diffraction.ResponseTable;
import upwell.input.diffraction.wamit.FptRows;
import upwell.input.text.InputPaths;
import upwell.input.text.Limits;
import upwell.input.text.Lines;
import upwell.platform.FieldPoint;

/** The points of a WAMIT .fpt file that lie on the still water surface, with the file's own numbers. */
public record PointFile(InputFile file, List<FieldPoint> points, List<Notice> notices) {
    public PointFile {
        points = List.copyOf(points);
        notices = List.copyOf(notices);
    }

    static PointFile read(Path path) {
        try (Lines lines = Lines.open(path)) {
            double unit = new RunFolder(path).metresPerUnit().orElse(1);
            List<FieldPoint> points = new ArrayList<>();
            int inside = 0;
            int offSurface = 0;
            for (FptRows row = new FptRows(lines); row.next(); ) {
                Xyz at = row.position().times(unit);
                if (!(at.length() < ResponseTable.FARTHEST_POINT)) {
                    throw lines.error("this point lies over 1000 km from the origin. Give it in the platform's axes.");
                } else if (row.isInsideHull()) {
                    inside++;
                } else if (Math.abs(at.z()) > ResponseTable.SURFACE) {
                    offSurface++;
                } else {
                    points.add(new FieldPoint(row.number(), at.x(), at.y()));
                    Limits.POINTS.check(path, points.size());
                }
            }
            if (points.isEmpty()) {
                throw UpwellException.in(
                        path, "the file holds no point in the water at z = 0. Each row is a number, x, y and z.");
            }
            return new PointFile(lines.finish(), points, notices(InputPaths.name(path), unit, inside, offSurface));
        }
    }

    private static List<Notice> notices(String name, double unit, int inside, int offSurface) {
        List<Notice> notices = new ArrayList<>();
        if (unit != 1) {
            notices.add(Notice.note("The unit of length of " + name + " is taken as " + Numbers.plain(unit)
                    + " m, by the GRAV of the mesh beside it."));
        }
        if (inside > 0) {
            notices.add(Notice.note(
                    "Points that " + name + " marks as inside the hull are left out: " + inside + " in all."));
        }
        if (offSurface > 0) {
            notices.add(Notice.note(
                    "Points of " + name + " that do not lie at z = 0 are left out: " + offSurface + " in all."));
        }
        return notices;
    }
}
