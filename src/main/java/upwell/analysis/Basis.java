package upwell.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import upwell.Assumption;
import upwell.Assumption.Topic;
import upwell.InputFile;
import upwell.Internal;
import upwell.Notice;
import upwell.Numbers;
import upwell.platform.Crests;
import upwell.platform.ResolvedPlatform;
import upwell.sea.RecordChecks;
import upwell.sea.SeaChoice;
import upwell.sea.SeaHistory;
import upwell.sea.Spectrum;

/**
 * What a result rests on.
 *
 * @param method the method's word in a study
 * @param settings every resolved setting, defaults included, under "site.", "platform.", "analysis." or
 *     "returnPeriods"
 * @param statements the same for a reader
 * @param platform what it took from the platform
 */
public record Basis(
        String method,
        SortedMap<String, String> settings,
        @Internal List<Assumption> statements,
        List<Notice> notices,
        List<InputFile> inputs,
        @Internal PlatformUse platform) {
    public Basis {
        settings = Collections.unmodifiableSortedMap(new TreeMap<>(settings));
        statements = List.copyOf(statements);
        notices = notices.stream().distinct().toList();
        inputs = inputs.stream().distinct().toList();
    }

    /** What the result rests on, for a reader: one line each, as "Topic: statement". */
    public List<String> assumptions() {
        return statements.stream().map(Assumption::toString).toList();
    }

    /** Starts from the study's site and return periods. */
    @Internal
    public static Builder builder(String method, Study study) {
        return new Builder(method, study);
    }

    /** Collects a basis while an analysis runs. */
    @Internal
    public static final class Builder {
        private final String method;
        private final Study study;
        private final SortedMap<String, String> settings = new TreeMap<>();
        private final List<Assumption> assumptions = new ArrayList<>();
        private final List<Notice> notices = new ArrayList<>();
        private final List<InputFile> inputs = new ArrayList<>();

        private boolean partitioned;
        private boolean usesSpectrum;
        private PlatformUse platform = PlatformUse.NONE;

        private Builder(String method, Study study) {
            this.method = method;
            this.study = study;
            putAll("site.", study.site().settings());
            settings.put("returnPeriods", Numbers.listed(study.returnPeriods()));
            inputs.addAll(study.site().inputs());
            LevelNotes.stateHsFactor(this, study.site());
        }

        /** States the record's rows, years and sea, with its notices, for a method that extrapolates it. */
        public Builder history(SeaHistory history) {
            return history(history, history.choice().describe());
        }

        /** The same, with the method's own words for the sea. */
        public Builder history(SeaHistory history, String sea) {
            observedSea(history, sea);
            RecordChecks.length(history.waveRecord(), study.longestPeriod()).ifPresent(this::notice);
            return this;
        }

        /** The same for a method that takes the record's seas as they were, and has no return period. */
        public Builder observedSea(SeaHistory history, String sea) {
            settings.put("site.sea", history.choice().toString());
            partitioned = history.choice() == SeaChoice.WIND_AND_SWELL || history.choice() == SeaChoice.WIND_SEA;
            return assume(Topic.RECORD, history.describeRows())
                    .assume(
                            Topic.SEA,
                            sea
                                    + (study.site().correctsTp()
                                            ? "; Tp corrected, " + settings.get("site.correctTp")
                                            : ""))
                    .notices(history.notices());
        }

        /** States the spectrum and the platform, with its settings, files and notices. */
        public Builder platform(ResolvedPlatform resolved) {
            putAll("platform.", resolved.settings());
            inputs.addAll(resolved.functions().provenance().files());
            assume(Topic.SPECTRUM, study.site().spectrum() + ", " + study.site().spreading());
            assumptions.addAll(resolved.assumptions());
            LevelNotes.state(this, study.site(), resolved.platform(), resolved.allowances());
            usesSpectrum = true;
            platform = PlatformUse.of(resolved);
            if (resolved.platform().crests() == Crests.FORRISTALL
                    && study.site().spreading().power() > 0) {
                notice(Notice.warning("Forristall crests are those of long-crested waves, so 'spreading "
                        + study.site().spreading() + "' is not applied. Short-crested seas can have higher crests "
                        + "in shallow water: compare with 'crests forristallShortCrested'."));
            }
            return notices(resolved.notices());
        }

        /** One of the method's options, spelt as in a study. */
        public Builder option(String name, Object value) {
            settings.put("analysis." + name, value instanceof Double number ? Numbers.plain(number) : value.toString());
            return this;
        }

        public Builder assume(Topic topic, String statement) {
            assumptions.add(new Assumption(topic, statement));
            return this;
        }

        /** In place of what has been assumed on this topic, if anything has. */
        public Builder restate(Topic topic, String statement) {
            assumptions.replaceAll(old -> old.topic() == topic ? new Assumption(topic, statement) : old);
            return this;
        }

        /** Drops a setting that the method does not apply. */
        public Builder without(String setting) {
            settings.remove(setting);
            return this;
        }

        public Builder notice(Notice notice) {
            notices.add(notice);
            return this;
        }

        public Builder notices(List<Notice> more) {
            notices.addAll(more);
            return this;
        }

        public Builder inputs(List<InputFile> more) {
            inputs.addAll(more);
            return this;
        }

        public Basis build() {
            if (partitioned && usesSpectrum && study.site().spectrum().equals(Spectrum.torsethaugen())) {
                notice(Notice.warning("The Torsethaugen spectrum describes a total sea, and here splits each "
                        + "partition in two again. Use it with 'sea totalSea'."));
            }
            return new Basis(method, settings, assumptions, notices, inputs, platform);
        }

        private void putAll(String prefix, Map<String, String> values) {
            values.forEach((name, value) -> settings.put(prefix + name, value));
        }
    }
}
