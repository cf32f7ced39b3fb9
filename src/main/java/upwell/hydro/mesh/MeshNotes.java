package upwell.hydro.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import upwell.Notice;
import upwell.Numbers;

/** What preparing a mesh file has done and found so far. */
final class MeshNotes {
    final RawMesh source;
    private final List<Notice> notices = new ArrayList<>();

    MeshNotes(RawMesh source) {
        this.source = source;
    }

    void note(String text) {
        notices.add(Notice.note(text));
    }

    void warn(String text) {
        notices.add(Notice.warning(text));
    }

    /** Notes what was done to some panels, if there are any, with their count and the place of the first. */
    void count(List<SourcePanel> panels, String what) {
        if (!panels.isEmpty()) {
            long count = panels.stream().mapToInt(SourcePanel::line).distinct().count();
            note(what + ": " + Numbers.grouped((double) count) + (count == 1 ? ", at " : " in all, the first at ")
                    + source.place(first(panels)) + ".");
        }
    }

    List<Notice> notices() {
        return List.copyOf(notices);
    }

    /** The one that comes first in the file. */
    static SourcePanel first(List<SourcePanel> panels) {
        return panels.stream().min(Comparator.comparingInt(SourcePanel::line)).orElseThrow();
    }

    static String metres(double length) {
        return Numbers.significant(Math.rint(length * 1e9) / 1e9, 5) + " m";
    }

    /** As in "(12.5, -4, -21)". */
    static String position(Xyz point) {
        return "(" + thousandths(point.x()) + ", " + thousandths(point.y()) + ", " + thousandths(point.z()) + ")";
    }

    private static String thousandths(double value) {
        return Numbers.plain(Math.rint(value * 1000) / 1000);
    }
}
