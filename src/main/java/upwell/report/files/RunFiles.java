package upwell.report.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import upwell.Notice;
import upwell.Parallel;
import upwell.report.DeckTables;
import upwell.report.Exhibit;
import upwell.report.Exhibits;
import upwell.report.Run;
import upwell.report.draw.Raster;
import upwell.report.page.PagePanel;
import upwell.report.page.ReportPage;

/** Writes the files of a run, in place of those of the run before. */
public final class RunFiles {
    static final String SUMMARY = "summary.csv";
    static final String RESULTS = "results.json";
    static final String REPORT = "report.html";
    static final String NO_FONTS =
            "Java finds no font on this machine. Install one, as with: apt install fontconfig fonts-liberation";

    /**
     * What was written.
     *
     * @param files from the output folder, with forward slashes, sorted
     * @param notices about the writing itself, such as missing fonts; for standard error
     */
    public record Written(List<String> files, List<Notice> notices) {}

    /** An exhibit, and its path in the output folder without the ending. */
    private record Entry(Optional<String> analysis, Exhibit exhibit, String path) {}

    private final Run run;
    private final Map<String, List<Exhibit>> exhibits;
    private final String workbook;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();

    RunFiles(Run run, Map<String, List<Exhibit>> exhibits) {
        this.run = run;
        this.exhibits = exhibits;
        SafeFileNames names = new SafeFileNames(SUMMARY, RESULTS, REPORT);
        Map<String, String> folders = names.folders(run.results().keySet());
        exhibits.forEach((name, own) -> {
            String folder = folders.getOrDefault(name, name);
            if (!folder.equals(name)) {
                notices.add(Notice.note("The files of analysis '" + name + "' are in the folder '" + folder + "'."));
            }
            SafeFileNames within = new SafeFileNames();
            own.forEach(exhibit -> add(Optional.of(name), exhibit, folder + "/", within));
        });
        run.extras().forEach(exhibit -> add(Optional.empty(), exhibit, "", names));
        // The workbook came after the first release, so a study may read a file of its name from the output folder.
        run.inputs()
                .values()
                .forEach(file -> names.reserve(String.valueOf(file.path().getFileName())));
        workbook = names.claim("tables", List.of(".xlsx")) + ".xlsx";
    }

    /**
     * All or nothing: if it fails, the folder holds what it held before. The exhibits are those of {@link
     * Exhibits#of(Run)}.
     */
    public static Written write(Run run, Map<String, List<Exhibit>> exhibits, Path folder) {
        return new RunFiles(run, exhibits).write(folder, new OutputTransaction(folder), Raster::open);
    }

    /** Loads the fonts and the JSON writer. Call it on a background thread while a study runs; it is never required. */
    public static void warmUp() {
        Raster.open();
        ResultsJson.of(Run.of("", Path.of(""), Map.of()));
    }

    /** Tests give an exchange that fails, or no fonts. */
    Written write(Path folder, OutputTransaction transaction, Supplier<Optional<Raster>> fonts) {
        List<Path> inputs = new ArrayList<>();
        run.scripts().forEach(script -> inputs.add(script.path()));
        run.inputs().values().forEach(input -> inputs.add(input.path()));
        Written written = OutputFolder.replace(folder, transaction, inputs, output -> stage(output, fonts));
        notices.addAll(written.notices());
        return new Written(written.files(), List.copyOf(notices));
    }

    /** The text of report.html alone. */
    static String page(Run run) {
        RunFiles files = new RunFiles(run, Exhibits.of(run));
        return ReportPage.of(run, files.entries.stream().map(files::panel).toList());
    }

    private void add(Optional<String> analysis, Exhibit exhibit, String prefix, SafeFileNames names) {
        String stem = names.claim(exhibit.stem(), exhibit.isFigure() ? List.of(".svg", ".png") : List.of(".csv"));
        entries.add(new Entry(analysis, exhibit, prefix + stem));
    }

    private PagePanel panel(Entry entry) {
        return PagePanel.of(
                entry.analysis(),
                entry.exhibit(),
                entry.analysis().map("Analysis: "::concat).orElse(""));
    }

    /** The fonts load beside the first round of work, which needs none. */
    private void stage(OutputFolder output, Supplier<Optional<Raster>> fonts) {
        PagePanel[] panels = new PagePanel[entries.size()];
        List<Raster> rasters = new ArrayList<>();
        boolean figures = entries.stream().anyMatch(entry -> entry.exhibit().isFigure());
        Parallel.forEach(panels.length + 2, piece -> {
            if (piece == 0) {
                (figures ? fonts.get() : Optional.<Raster>empty()).ifPresent(rasters::add);
            } else if (piece == 1) {
                output.stage(SUMMARY, bytes(DeckTables.summary(run.results()).csv()));
                output.stage(RESULTS, bytes(ResultsJson.of(run)));
            } else {
                Entry entry = entries.get(piece - 2);
                PagePanel panel = panel(entry);
                panels[piece - 2] = panel;
                entry.exhibit().table().ifPresent(table -> output.stage(entry.path() + ".csv", bytes(table.csv())));
                panel.drawing().ifPresent(drawing -> output.stage(entry.path() + ".svg", bytes(panel.markup())));
            }
        });
        Parallel.forEach(panels.length + 2, piece -> {
            if (piece == 0) {
                output.stage(workbook, RunWorkbook.of(run, exhibits));
            } else if (piece == 1) {
                output.stage(REPORT, bytes(ReportPage.of(run, List.of(panels))));
            } else if (!rasters.isEmpty()) {
                String name = entries.get(piece - 2).path() + ".png";
                panels[piece - 2]
                        .drawing()
                        .ifPresent(drawing -> output.stage(name, rasters.get(0).png(drawing)));
            }
        });
        if (figures && rasters.isEmpty()) {
            notices.add(Notice.warning("The PNG copies were left out; all else is written. " + NO_FONTS));
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
