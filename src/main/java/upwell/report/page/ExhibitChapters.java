package upwell.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import upwell.Numbers;
import upwell.analysis.DeckResult;
import upwell.report.Exhibit;
import upwell.report.Run;
import upwell.report.Table;

/** The chapters of tables and figures: the results of each analysis, the hull and the transfer functions. */
final class ExhibitChapters {
    private final Run run;
    private final List<PagePanel> panels;
    private final Document document;
    private final List<String> analyses;

    ExhibitChapters(Run run, List<PagePanel> panels, Document document) {
        this.run = run;
        this.panels = panels;
        this.document = document;
        analyses = List.copyOf(run.results().keySet());
    }

    void results() {
        chapter(
                "results",
                "Results",
                exhibit -> exhibit.rank() != Exhibit.Rank.TRANSFER_FUNCTIONS && exhibit.rank() != Exhibit.Rank.HULL);
    }

    void hull() {
        chapter("hull", "The hull", exhibit -> exhibit.rank() == Exhibit.Rank.HULL);
    }

    void transferFunctions() {
        chapter(
                "transfer-functions",
                "Transfer functions",
                exhibit -> exhibit.rank() == Exhibit.Rank.TRANSFER_FUNCTIONS);
    }

    /** The values that the page's script shows under the pointer. */
    String hoverData() {
        StringBuilder html = new StringBuilder();
        for (PagePanel panel : panels) {
            if (panel.exhibit().stem().equals("points") && hasPoints(panel)) {
                panel.exhibit().table().ifPresent(points -> html.append(HoverData.of(pointsId(panel), points)));
            }
        }
        return html.toString();
    }

    /** With a section for each analysis, the design basis first. A chapter with nothing to show is left out. */
    private void chapter(String id, String title, Predicate<Exhibit> belongs) {
        List<PagePanel> chosen =
                panels.stream().filter(panel -> belongs.test(panel.exhibit())).toList();
        if (chosen.isEmpty()) {
            return;
        }
        document.chapter(id, title);
        if (chosen.stream().anyMatch(panel -> panel.plan().isPresent() && hasPoints(panel))) {
            document.html("<p class=\"hint\">Point at a map to see the values there.</p>\n");
        }
        List<Optional<String>> owners = new ArrayList<>();
        analyses.stream()
                .sorted(Comparator.comparing(run::isCrossCheck))
                .forEach(name -> owners.add(Optional.of(name)));
        owners.add(Optional.empty());
        for (Optional<String> owner : owners) {
            List<PagePanel> own = chosen.stream()
                    .filter(panel -> panel.analysis().equals(owner))
                    .toList();
            if (own.stream().anyMatch(panel -> panel.exhibit().rank() != Exhibit.Rank.DATA)) {
                if (owner.isPresent() || own.size() < chosen.size()) {
                    document.section(owner.map(this::heading).orElse("The study as a whole"));
                }
                show(
                        own.stream()
                                .filter(panel -> panel.exhibit().rank() != Exhibit.Rank.DATA)
                                .toList(),
                        owner.filter(name -> analyses.size() > 1)
                                .map(name -> name + ": ")
                                .orElse(""));
            }
        }
    }

    private String heading(String analysis) {
        return analysis + (run.designBasis().contains(analysis) ? ", the design basis" : "");
    }

    /** In their own order. Figures that follow each other share a grid, which sets them side by side on a screen. */
    private void show(List<PagePanel> own, String prefix) {
        List<PagePanel> figures = new ArrayList<>();
        for (PagePanel panel : own) {
            Exhibit exhibit = panel.exhibit();
            if (exhibit.isFigure()) {
                figures.add(panel);
            } else {
                figures(figures, prefix);
                figures.clear();
                Table table = exhibit.table().orElseThrow();
                document.table(table.withTitle(prefix + table.title()), exhibit.caption());
            }
        }
        figures(figures, prefix);
    }

    private void figures(List<PagePanel> figures, String prefix) {
        if (!figures.isEmpty()) {
            document.html("<div class=\"figures\">\n");
            for (PagePanel panel : figures) {
                Exhibit exhibit = panel.exhibit();
                document.figure(prefix + exhibit.title(), exhibit.caption(), panel.markup(), hover(panel));
            }
            document.html("</div>\n");
        }
    }

    private String hover(PagePanel panel) {
        return panel.plan()
                .filter(plan -> hasPoints(panel))
                .map(plan -> " data-points=\"" + pointsId(panel) + "\" data-plan=\"" + Numbers.fixed(plan.x0(), 2) + " "
                        + Numbers.fixed(plan.y0(), 2) + " " + Numbers.significant(plan.scale(), 7) + "\"")
                .orElse("");
    }

    private boolean hasPoints(PagePanel panel) {
        return panel.analysis().map(run.results()::get).orElse(null) instanceof DeckResult;
    }

    private String pointsId(PagePanel panel) {
        return "points-" + analyses.indexOf(panel.analysis().orElseThrow());
    }
}
