package upwell.report.page;

import static upwell.report.draw.Escape.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import upwell.Notice;
import upwell.Numbers;
import upwell.ShortList;
import upwell.analysis.DeckField;
import upwell.analysis.DeckResult;
import upwell.analysis.PointUpwell;
import upwell.report.DeckTables;
import upwell.report.Exhibit;
import upwell.report.Exhibits;
import upwell.report.Methods;
import upwell.report.Presentation.Margins;
import upwell.report.Run;
import upwell.report.chart.Ticks;

/** The answer that opens the report. It speaks of the design basis, and where analyses differ, of the worst. */
final class Verdict {
    private record Case(String analysis, DeckField field, PointUpwell at) {
        /** A case with a margin outranks any without, since only it can show that the deck is reached. */
        boolean isWorseThan(Case other) {
            if (at.margin().isPresent() != other.at.margin().isPresent()) {
                return at.margin().isPresent();
            }
            return at.demand() > other.at.demand();
        }

        /** What the sea reaches, for a sentence. */
        String reached() {
            return field.reachesDeck() ? "the deck" : at.name();
        }

        boolean reachesDeck() {
            return at.margin().orElse(0) < 0;
        }
    }

    private final Run run;
    private final Document document;
    private final Map<String, Case> worstByTitle = new LinkedHashMap<>();
    private final Map<String, Case> crossChecks = new LinkedHashMap<>();
    private final StringBuilder html = new StringBuilder();

    private Verdict(Run run, Document document) {
        this.run = run;
        this.document = document;
        run.results().forEach((name, result) -> {
            for (DeckField field : result instanceof DeckResult deck ? deck.fields() : List.<DeckField>of()) {
                (run.isCrossCheck(name) ? crossChecks : worstByTitle)
                        .merge(field.title(), new Case(name, field, field.worst()), (a, b) -> b.isWorseThan(a) ? b : a);
            }
        });
    }

    /** Its tables take their numbers from the document. */
    static String of(Run run, Document document) {
        return new Verdict(run, document).write();
    }

    private String write() {
        headline();
        if (run.results().values().stream().anyMatch(Exhibits::dropsDiffraction)) {
            caution(Exhibit.UNDISTURBED);
        }
        run.results().forEach((name, result) -> {
            if (result instanceof DeckResult deck) {
                deck.shortfall().ifPresent(warning -> caution(name + ": " + warning.text()));
            }
        });
        crossChecks.forEach((title, check) -> {
            Case basis = worstByTitle.get(title);
            if (check.reachesDeck() && (basis == null || !basis.reachesDeck())) {
                caution("By the cross-check " + check.analysis() + ", the " + title
                        + " upwell reaches " + check.reached() + ", with a margin of "
                        + metres(check.at().margin().orElseThrow()) + ".");
            }
        });
        int warnings = run.notices(Notice.Level.WARNING).size();
        if (warnings > 0) {
            html.append("<p class=\"caution\">Read <a href=\"#warnings\">"
                    + (warnings == 1 ? "the warning" : "the " + warnings + " warnings")
                    + "</a> before you rely on these results.</p>\n");
        }
        if (!run.requirements().isEmpty()) {
            html.append("<ul class=\"requirements\">\n");
            run.requirements()
                    .forEach(r -> html.append((r.holds() ? "<li><b class=\"good\">Met" : "<li><b class=\"bad\">Not met")
                            + "</b> <span>" + xml(r.statement()) + ": " + xml(r.finding()) + "</span></li>\n"));
            html.append("</ul>\n");
        }
        if (!worstByTitle.isEmpty()) {
            html.append("<div class=\"cards\">\n");
            worstByTitle.values().forEach(this::card);
            html.append("</div>\n" + document.numbered(DeckTables.airGap(run), ""));
        }
        return html.toString();
    }

    private void caution(String text) {
        html.append("<p class=\"caution\">" + xml(text) + "</p>\n");
    }

    private void headline() {
        List<String> sentences = new ArrayList<>();
        int stated = run.requirements().size();
        long failed = run.requirements().stream().filter(r -> !r.holds()).count();
        if (stated == 1) {
            sentences.add("The requirement is " + (failed == 0 ? "met." : "not met."));
        } else if (stated > 1) {
            sentences.add(
                    failed == 0
                            ? "All " + stated + " requirements are met."
                            : failed + " of " + stated + " requirements " + (failed == 1 ? "is" : "are") + " not met.");
        }
        Map<String, List<String>> reached = worstByTitle.values().stream()
                .filter(Case::reachesDeck)
                .collect(Collectors.groupingBy(
                        Case::reached,
                        LinkedHashMap::new,
                        Collectors.mapping(worst -> worst.field().title(), Collectors.toList())));
        boolean margins = worstByTitle.values().stream()
                .anyMatch(worst -> worst.at().margin().isPresent());
        boolean allMargins = run.results().entrySet().stream()
                .allMatch(entry -> run.isCrossCheck(entry.getKey())
                        || !(entry.getValue() instanceof DeckResult deck)
                        || deck.layout().hasAirGap());
        if (!reached.isEmpty()) {
            reached.forEach(
                    (place, titles) -> sentences.add("The " + ShortList.of(titles) + " upwell reaches " + place + "."));
        } else if (margins) {
            sentences.add("The deck clears the upwell in every case" + (allMargins ? "." : " that has an air gap."));
        } else if (!worstByTitle.isEmpty()) {
            List<String> needs = worstByTitle.values().stream()
                    .map(worst ->
                            metres(worst.at().upwell()) + " (" + worst.field().title() + ")")
                    .toList();
            sentences.add("The deck needs a still-water air gap of " + ShortList.of(needs) + ".");
        } else {
            sentences.add("This study computes no map of upwell. Its results are in the tables and plots below.");
        }
        if (!run.designBasis().isEmpty()) {
            sentences.add("The design basis is " + ShortList.of(run.designBasis()) + ".");
        }
        // A clear deck is not shown as sound while the analysis that says so doubts itself.
        boolean doubted = run.results().entrySet().stream()
                .anyMatch(entry -> !run.isCrossCheck(entry.getKey())
                        && entry.getValue() instanceof DeckResult deck
                        && deck.shortfall().isPresent());
        boolean uncounted = run.designBasis().isEmpty()
                && run.results().values().stream()
                        .anyMatch(result -> Methods.of(result).margins() == Margins.UNJUDGED);
        if (uncounted && !worstByTitle.isEmpty()) {
            sentences.add("This does not cover sweeps or model tests: see their tables.");
        }
        boolean bad = stated > 0 ? failed > 0 : !reached.isEmpty();
        String tone =
                bad ? " bad" : reached.isEmpty() && !uncounted && !doubted && (stated > 0 || margins) ? " good" : "";
        html.append("<p class=\"verdict" + tone + "\">" + xml(String.join(" ", sentences)) + "</p>\n");
    }

    private void card(Case worst) {
        PointUpwell at = worst.at();
        html.append("<div><span>" + xml(worst.field().title()) + " upwell</span><strong>" + metres(at.upwell())
                + "</strong>");
        at.margin()
                .ifPresent(margin -> html.append(
                        "<b class=\"" + (margin < 0 ? "bad" : "good") + "\">margin " + metres(margin) + "</b>"));
        worst.field()
                .confidence()
                .ifPresent(interval -> html.append("<span>" + DeckTables.percent(interval.level()) + " interval "
                        + DeckTables.span(worst.field().interval(at).orElseThrow()) + " m</span>"));
        String where = at.name() + (run.results().size() > 1 ? ", " + worst.analysis() : "");
        html.append("<span>" + xml(where) + "</span></div>\n");
    }

    private static String metres(double value) {
        return Ticks.minus(Numbers.fixed(value, 2)) + " m";
    }
}
