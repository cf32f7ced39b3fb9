package upwell.analysis.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import upwell.Assumption;
import upwell.Assumption.Topic;
import upwell.Notice;
import upwell.analysis.DeckResult;

/** What a sweep must say of the hulls of its cases. */
final class SweptHulls {
    private static final String DRAUGHT = "platform.hull.draught";

    /** The draughts that each value of the air gap, and of the centre of gravity, has been used with. */
    private final Map<String, Set<String>> byAirGap = new HashMap<>();

    private final Map<String, Set<String>> byCog = new HashMap<>();

    private double largestError = -1;
    private Optional<Assumption> worstMesh = Optional.empty();

    /** The case is described as in "draught 21". */
    void add(String described, DeckResult result) {
        result.layout()
                .solution()
                .filter(hull -> hull.errorShare() > largestError)
                .ifPresent(hull -> {
                    largestError = hull.errorShare();
                    worstMesh = hull.assumptions().stream()
                            .filter(line -> line.topic() == Topic.MESH)
                            .findFirst()
                            .map(line ->
                                    new Assumption(Topic.MESH, "at most, with " + described + ", " + line.statement()));
                });
        Map<String, String> settings = result.basis().settings();
        String draught = settings.get(DRAUGHT);
        if (draught != null) {
            if (result.layout().hasAirGap()) {
                byAirGap.computeIfAbsent(settings.getOrDefault("platform.airgap", ""), first -> new HashSet<>())
                        .add(draught);
            }
            Optional.ofNullable(settings.get("platform.mass.cog"))
                    .ifPresent(cog ->
                            byCog.computeIfAbsent(cog, first -> new HashSet<>()).add(draught));
        }
    }

    /** For a sweep whose cases do not share one mesh error. */
    Optional<Assumption> worstMesh() {
        return worstMesh;
    }

    /** Heights are measured from still water, so one that stays as the draught changes has moved on the hull. */
    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (stays(byAirGap)) {
            notices.add(Notice.warning("The draught varies, but airgap does not. It is measured from still water, so "
                    + "on one hull a deeper draught leaves less, and those margins are too high. Set it in the "
                    + "sweep's code, as in: airgap 40.5 - draught"));
        }
        if (stays(byCog)) {
            notices.add(Notice.note("The draught varies, but cog does not. It is measured from still water, so the "
                    + "centre of gravity lies higher above the keel at a deeper draught."));
        }
        return notices;
    }

    private static boolean stays(Map<String, Set<String>> draughts) {
        return draughts.size() == 1 && draughts.values().iterator().next().size() > 1;
    }
}
