package upwell.analysis.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import upwell.Assumption;
import upwell.InputFile;
import upwell.Notice;
import upwell.UpwellException;
import upwell.analysis.Basis;
import upwell.analysis.DeckField;
import upwell.analysis.DeckResult;
import upwell.analysis.PlatformUse;

/** Merges what the cases of a sweep rest on into one statement. */
final class SweepBasis {
    private final List<SweepParameter> parameters;
    private final Map<List<Object>, Basis> bases = new LinkedHashMap<>();
    private final Set<List<String>> labels = new HashSet<>();
    private final SweptHulls hulls = new SweptHulls();

    SweepBasis(List<SweepParameter> parameters) {
        this.parameters = parameters;
    }

    void add(List<Object> values, DeckResult result) {
        bases.put(values, result.basis());
        hulls.add(SweepParameter.describe(parameters, values), result);
        labels.add(result.fields().stream().map(DeckField::label).toList());
        if (labels.size() > 1) {
            throw new UpwellException("every case of a sweep must give the same return periods, and "
                    + SweepParameter.describe(parameters, values) + " does not");
        }
    }

    Basis build(List<SweepCase> cases) {
        List<SweepCase> failed =
                cases.stream().filter(one -> one.failure().isPresent()).toList();
        if (bases.isEmpty()) {
            throw new UpwellException("no case of the sweep has a result. " + reason(failed.get(0)));
        }
        List<Notice> notices = notices();
        notices.addAll(hulls.notices());
        if (!failed.isEmpty()) {
            notices.add(Notice.warning(
                    failed.size() + " of " + cases.size() + " cases have no result. " + reason(failed.get(0)) + "."));
        }
        List<InputFile> inputs = new ArrayList<>();
        bases.values().forEach(basis -> inputs.addAll(basis.inputs()));
        return new Basis(
                "sweep",
                settings(),
                assumptions(cases.size()),
                notices,
                inputs,
                PlatformUse.merged(bases.values().stream().map(Basis::platform).toList()));
    }

    List<String> methods() {
        return Stream.concat(Stream.of("sweep"), bases.values().stream().map(Basis::method))
                .distinct()
                .toList();
    }

    private String reason(SweepCase failed) {
        return "With " + SweepParameter.describe(parameters, failed.values()) + ", "
                + failed.failure().orElseThrow();
    }

    /** A setting that varies lists its values. */
    private SortedMap<String, String> settings() {
        Map<String, Set<String>> values = new TreeMap<>();
        for (Basis basis : bases.values()) {
            values.computeIfAbsent("analysis.method", name -> new LinkedHashSet<>())
                    .add(basis.method());
            basis.settings()
                    .forEach((name, value) -> values.computeIfAbsent(name, key -> new LinkedHashSet<>())
                            .add(value));
        }
        SortedMap<String, String> settings = new TreeMap<>();
        values.forEach((name, all) -> settings.put(name, String.join(" | ", all)));
        for (SweepParameter parameter : parameters) {
            settings.put(
                    "analysis.over." + parameter.name(),
                    String.join(
                            ", ",
                            parameter.values().stream()
                                    .map(SweepParameter::spell)
                                    .toList()));
        }
        return settings;
    }

    /** Those that hold in every case. */
    private List<Assumption> assumptions(int cases) {
        Basis first = bases.values().iterator().next();
        List<Assumption> lines = new ArrayList<>(first.statements());
        bases.values().forEach(basis -> lines.retainAll(basis.statements()));
        if (lines.stream().noneMatch(line -> line.topic() == Assumption.Topic.MESH)) {
            hulls.worstMesh().ifPresent(lines::add);
        }
        lines.add(new Assumption(
                Assumption.Topic.SWEEP,
                cases + " cases of " + first.method() + " over "
                        + String.join(
                                " and ",
                                parameters.stream().map(SweepParameter::name).toList())));
        return lines;
    }

    /** Notices of one kind are given for the first case that has any, with a count of the other cases. */
    private List<Notice> notices() {
        Map<Object, Map<List<Object>, List<Notice>>> kinds = new LinkedHashMap<>();
        bases.forEach((values, basis) -> {
            for (Notice notice : basis.notices()) {
                Object kind = notice.kind().isPresent() ? List.of(notice.level(), notice.kind()) : notice;
                kinds.computeIfAbsent(kind, first -> new LinkedHashMap<>())
                        .computeIfAbsent(values, first -> new ArrayList<>())
                        .add(notice);
            }
        });
        List<Notice> notices = new ArrayList<>();
        for (Map<List<Object>, List<Notice>> byCase : kinds.values()) {
            Map.Entry<List<Object>, List<Notice>> first =
                    byCase.entrySet().iterator().next();
            boolean everywhere =
                    byCase.size() == bases.size() && Set.copyOf(byCase.values()).size() == 1;
            String where = "With " + SweepParameter.describe(parameters, first.getKey())
                    + (byCase.size() > 1 ? " (and likewise in " + (byCase.size() - 1) + " more)" : "") + ": ";
            for (Notice notice : first.getValue()) {
                notices.add(everywhere ? notice : new Notice(notice.level(), where + notice.text(), notice.kind()));
            }
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).values().size() > 1 && changesNothing(i)) {
                notices.add(Notice.warning("The parameter " + parameters.get(i).name()
                        + " changes no setting and no input. Does the sweep's code apply it?"));
            }
        }
        return notices;
    }

    private boolean changesNothing(int parameter) {
        Map<List<Object>, Basis> byOthers = new LinkedHashMap<>();
        boolean compared = false;
        for (Map.Entry<List<Object>, Basis> entry : bases.entrySet()) {
            List<Object> others = new ArrayList<>(entry.getKey());
            others.remove(parameter);
            Basis earlier = byOthers.putIfAbsent(others, entry.getValue());
            if (earlier != null && !earlier.equals(entry.getValue())) {
                return false;
            }
            compared |= earlier != null;
        }
        return compared;
    }
}
