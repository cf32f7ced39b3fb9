package upwell.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import upwell.UpwellException;
import upwell.analysis.DeckResult;
import upwell.analysis.Result;

/** Finds the tables and figures of a result. */
public final class Exhibits {
    private Exhibits() {}

    /** In the order of the report: those of any deck result first, then those of the method. Only headlines are made yet. */
    public static List<Exhibit> of(Result result) {
        List<Exhibit> exhibits = new ArrayList<>();
        if (result instanceof DeckResult deck) {
            exhibits.addAll(DeckExhibits.of(deck));
        }
        exhibits.addAll(Methods.of(result).exhibitsOf(result));
        return marked(result, exhibits);
    }

    /** Exhibits of this result, each saying so if diffraction was left out. */
    public static List<Exhibit> marked(Result result, List<Exhibit> plain) {
        List<Exhibit> exhibits = new ArrayList<>(plain);
        if (undisturbed(result)) {
            exhibits.replaceAll(dropsDiffraction(result) ? Exhibit::inUndisturbedWaves : Exhibit::markedInCsv);
        }
        return List.copyOf(exhibits);
    }

    /** Those of each result, by its name. A caller that both prints and writes finds them once. */
    public static Map<String, List<Exhibit>> of(Run run) {
        Map<String, List<Exhibit>> exhibits = new LinkedHashMap<>();
        run.results().forEach((name, result) -> exhibits.put(name, of(result)));
        return exhibits;
    }

    /** Whether diffraction was left out of a result. */
    public static boolean undisturbed(Result result) {
        return result instanceof DeckResult deck
                ? deck.layout().undisturbed()
                : result.basis().platform().undisturbed();
    }

    /** Whether a hull's diffraction was left out, as opposed to a fixed deck that is taken to have none. */
    public static boolean dropsDiffraction(Result result) {
        return result instanceof DeckResult deck
                ? deck.layout().diffractionDropped()
                : result.basis().platform().dropsDiffraction();
    }

    /** The figure with this stem. */
    public static Exhibit figure(Result result, String stem) {
        return find(result, stem, true);
    }

    /** The table with this stem. */
    public static Exhibit table(Result result, String stem) {
        return find(result, stem, false);
    }

    private static Exhibit find(Result result, String stem, boolean figure) {
        List<Exhibit> candidates =
                of(result).stream().filter(e -> e.isFigure() == figure).toList();
        for (Exhibit exhibit : candidates) {
            if (exhibit.stem().equals(stem)) {
                return exhibit;
            }
        }
        List<String> stems = candidates.stream().map(Exhibit::stem).toList();
        throw new UpwellException("this result has no " + (figure ? "figure" : "table") + " '" + stem + "'. It has"
                + (stems.isEmpty() ? " none" : ": " + String.join(", ", stems)));
    }
}
