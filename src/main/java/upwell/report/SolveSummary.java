package upwell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import upwell.Internal;
import upwell.Notice;
import upwell.Numbers;
import upwell.hydro.SolvedHull;
import upwell.hydro.body.Hydrostatics;
import upwell.hydro.mesh.Xyz;

/** What {@code upwell solve} prints of a hull. */
@Internal
public final class SolveSummary {
    private SolveSummary() {}

    /** For standard output, with the notes among these notices. */
    public static String text(SolvedHull hull, List<Notice> notices) {
        List<Object> lines = new ArrayList<>(hull.assumptions());
        hull.hydrostatics().ifPresent(water -> lines.add(1, hydrostatics(water)));
        if (hull.moves() || hull.isFixed()) {
            lines.add("Field points: " + hull.points().size()
                    + (hull.moves() ? ", about the moving hull" : ", about the hull held still"));
        }
        List<String> notes = Stream.concat(
                        notices.stream()
                                .filter(notice -> notice.level() == Notice.Level.NOTE)
                                .map(Notice::text),
                        unwrittenHeadings(hull).stream())
                .toList();
        return Terminal.list("Solved", lines) + (notes.isEmpty() ? "" : "\n" + Terminal.list("Notes", notes));
    }

    private static String hydrostatics(Hydrostatics water) {
        Xyz centre = water.centreOfBuoyancy();
        return "Hydrostatics: volume " + Numbers.significant(water.volume(), 5) + " m³, waterplane "
                + Numbers.significant(water.waterplaneArea(), 5) + " m², centre of buoyancy at ("
                + Numbers.fixed(centre.x(), 3) + ", " + Numbers.fixed(centre.y(), 3) + ", "
                + Numbers.fixed(centre.z(), 3) + ") m";
    }

    private static List<String> unwrittenHeadings(SolvedHull hull) {
        int given = hull.choices().headings().size();
        return given == 0 || given >= hull.headings().length
                ? List.of()
                : List.of("The files hold the headings that the study gives, and not their mirror images. "
                        + "'rao' can mirror them only if the hull and the points are symmetric.");
    }
}
