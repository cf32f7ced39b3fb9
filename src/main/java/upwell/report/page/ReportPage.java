package upwell.report.page;

import static upwell.report.draw.Escape.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import upwell.Sha256;
import upwell.report.Run;

/** Writes report.html. Its security policy lets it fetch nothing, and run no script but its own. */
public final class ReportPage {
    private ReportPage() {}

    /** The panels are in the order of the results. */
    public static String of(Run run, List<PagePanel> panels) {
        Document document = new Document();
        String verdict = Verdict.of(run, document);
        BasisChapters basis = new BasisChapters(run, document);
        ExhibitChapters exhibits = new ExhibitChapters(run, panels, document);
        basis.designBasis();
        basis.methods();
        basis.limits();
        exhibits.results();
        exhibits.hull();
        exhibits.transferFunctions();
        basis.references();
        basis.appendices();
        String script = resource("hover.js");
        String policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
                + Base64.getEncoder().encodeToString(Sha256.of(script)) + "'";
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n"
                + "<title>" + xml(run.title()) + "</title>\n"
                + "<style>\n" + resource("report.css") + FrontPage.margins(run) + "</style>\n</head>\n<body>\n"
                + FrontPage.titleBlock(run)
                + "<section id=\"verdict\">\n<h2>Verdict</h2>\n" + verdict + "</section>\n"
                + document.withContents() + exhibits.hoverData()
                + "<div id=\"tip\" role=\"tooltip\" hidden></div>\n<script>" + script + "</script>\n</body>\n</html>\n";
    }

    /** With line feeds, however the source was checked out. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
