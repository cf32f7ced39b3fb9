package upwell.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import upwell.Assumption;
import upwell.Internal;
import upwell.Notice;
import upwell.NoticeKind;
import upwell.analysis.DeckResult;
import upwell.analysis.Result;
import upwell.report.draw.Escape;

/** Results as plain text for a terminal. Each text is empty or ends with a line feed. */
public final class Terminal {
    private static final int WIDTH = 110;

    private Terminal() {}

    /** For standard output: what was assumed, the headline tables, the air gap table and the requirements. */
    public static String text(Run run) {
        return text(run, Exhibits.of(run));
    }

    /** The same, with the exhibits that {@link Exhibits#of(Run)} gave. */
    public static String text(Run run, Map<String, List<Exhibit>> exhibits) {
        String heading = run.results().size() > 1 ? "Assumed throughout" : "Assumed";
        return text(run, exhibits, list(heading, run.sharedAssumptions()), run.notices(Notice.Level.NOTE));
    }

    /** For the prompt: without the assumptions and notes of a run that is still on the screen, unless one has gone. */
    public static String textAfter(Run earlier, Run run) {
        List<Assumption> assumed = run.sharedAssumptions();
        List<Assumption> known = earlier.sharedAssumptions();
        List<String> notes = run.notices(Notice.Level.NOTE);
        if (known.isEmpty() || !keepsTopics(assumed, known) || !notes.containsAll(earlier.notices(Notice.Level.NOTE))) {
            return text(run);
        }
        assumed.removeAll(known);
        notes.removeAll(earlier.notices(Notice.Level.NOTE));
        return text(run, Exhibits.of(run), except("Assumed as before", assumed), notes);
    }

    private static String text(Run run, Map<String, List<Exhibit>> exhibits, String assumed, List<String> notes) {
        List<String> blocks = new ArrayList<>(List.of(assumed));
        boolean several = run.results().size() > 1;
        Map<String, List<Assumption>> inFull = new LinkedHashMap<>();
        run.results().forEach((name, result) -> blocks.add(assumed(name, run.ownAssumptions(result), inFull)));
        blocks.add(list("Notes", notes));
        exhibits.forEach((name, own) -> addHeadlines(several ? Escape.line(name) + ": " : "", own, blocks));
        if (run.results().values().stream().anyMatch(DeckResult.class::isInstance)) {
            blocks.add(DeckTables.airGap(run).text());
        }
        addHeadlines("", run.extras(), blocks);
        blocks.add(list(
                "Requirements",
                run.requirements().stream()
                        .map(r -> (r.holds() ? "met: " : "NOT MET: ") + r.statement() + ": " + r.finding())
                        .toList()));
        blocks.removeIf(String::isEmpty);
        return String.join("\n", blocks);
    }

    public static String text(String name, Result result) {
        return text(Run.of(name, Path.of(""), Map.of(name, result)));
    }

    /** For standard error: one line each, starting with "warning: ". */
    public static String warnings(Run run) {
        return warnings(run, Set.of());
    }

    /** The same, but for the kinds that the reader has seen. */
    @Internal
    public static String warnings(Run run, Set<NoticeKind> seen) {
        StringBuilder text = new StringBuilder();
        for (String warning : run.notices(Notice.Level.WARNING, seen)) {
            text.append("warning: ").append(Escape.line(warning)).append('\n');
        }
        return text.toString();
    }

    /** Breaks a long text at spaces. */
    static String wrap(String firstIndent, String text, String laterIndent) {
        StringBuilder lines = new StringBuilder();
        String rest = Escape.line(text);
        String indent = firstIndent;
        while (indent.length() + rest.length() > WIDTH) {
            int space = rest.lastIndexOf(' ', WIDTH - indent.length());
            if (space <= 0) {
                break;
            }
            lines.append(indent).append(rest, 0, space).append('\n');
            rest = rest.substring(space + 1);
            indent = laterIndent;
        }
        return lines.append(indent).append(rest).append('\n').toString();
    }

    /** An analysis that mostly repeats an earlier one, on the same topics, gives only what differs. */
    private static String assumed(String name, List<Assumption> own, Map<String, List<Assumption>> inFull) {
        for (Map.Entry<String, List<Assumption>> earlier : inFull.entrySet()) {
            List<Assumption> changed = new ArrayList<>(own);
            changed.removeAll(earlier.getValue());
            if (2 * changed.size() < own.size() && keepsTopics(own, earlier.getValue())) {
                return except("Assumed in " + name + " as in " + earlier.getKey(), changed);
            }
        }
        inFull.put(name, own);
        return list("Assumed in " + name, own);
    }

    /** Whether the lines speak of every topic that earlier ones did, so that showing only the changed hides nothing. */
    private static boolean keepsTopics(List<Assumption> lines, List<Assumption> earlier) {
        return earlier.stream().allMatch(old -> lines.stream().anyMatch(line -> line.topic() == old.topic()));
    }

    private static String except(String heading, List<Assumption> changed) {
        return changed.isEmpty() ? Escape.line(heading) + "\n" : list(heading + ", except", changed);
    }

    private static void addHeadlines(String prefix, List<Exhibit> exhibits, List<String> blocks) {
        for (Exhibit exhibit : exhibits) {
            if (exhibit.rank() == Exhibit.Rank.HEADLINE) {
                blocks.add(prefix + exhibit.table().orElseThrow().text());
            }
        }
    }

    /** Each item stays on one line, so that a log can be searched for it. */
    static String list(String heading, List<?> items) {
        StringBuilder text = new StringBuilder(items.isEmpty() ? "" : Escape.line(heading) + "\n");
        items.forEach(
                item -> text.append("  ").append(Escape.line(item.toString())).append('\n'));
        return text.toString();
    }
}
