package upwell.input.waves;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import upwell.ShortList;
import upwell.input.table.ColumnName;
import upwell.input.text.NumberScanner;

/** The columns of a record's files that were not read. Those that look like wave data are named in every run. */
final class UnreadColumns {
    private static final int MOST_LISTED = 12;

    /** In a class of its own, so that a record with no such column does not wait for the patterns. */
    private static final class Looks {
        static final Pattern HS = Pattern.compile("^(hs|h_s|hm0|hmo|hsig|swh|vhm0|vavh|shww|shts|phs)|\\bhs\\b|hm0"
                + "|(wave|swell|signif|sig\\b).*(height|ht\\b)|height.*(wave|swell)|wellenh|b.lge?h");
        static final Pattern WAVES =
                Pattern.compile("wave|swell|period|peak|^(hmax|h[0-9]|t(p|z|m|e|0)(?![a-z]{2})|fp|dp|thq"
                        + "|mw[dp]|mpww|mpts|[ad]pd|v(t[mpz]|md|ped)|dmdir|theta)");
        static final Pattern LEVEL = Pattern.compile(
                "^(?!.*(curr|speed|veloc|dir)).*((?<![a-z])tid(e|al)|surge|water.?level|sea.surface.height|^(ssh|zos|wl)\\b)");
        static final Pattern DIRECTION = Pattern.compile("dir|heading|richtung|retning");
        static final Pattern NOT_WAVES = Pattern.compile("wind(?!.?(sea|wave))|curr|^wdir");
    }

    private final Map<String, ColumnName> byText = new LinkedHashMap<>();

    static boolean looksLikeHs(ColumnName column) {
        return says(column, Looks.HS)
                && !FlagColumns.isFlag(column)
                && !column.key().contains("max");
    }

    void add(ColumnName column) {
        if (!column.text().isEmpty() && !column.statedUnit().contains(" since ")) {
            byText.putIfAbsent(column.text(), column);
        }
    }

    /** Empty when there are none. */
    String all() {
        return list(column -> true);
    }

    /** @param seas the systems that were read; the first is the total sea or the wind sea */
    void report(List<Sea> seas, boolean lacksDirections, RecordContext context) {
        if (byText.isEmpty()) {
            return;
        }
        // With no total sea to compare with, nothing else can show that the parts leave some of it out.
        Predicate<ColumnName> lost = column -> seas.get(0) != Sea.TOTAL && looksLikeHs(column);
        String heights = list(lost);
        if (!heights.isEmpty()) {
            context.warn(
                    "Not read: " + heights
                            + ". If that is the total sea or a further part of it, results are too low: name the total sea with 'columns:'.");
        }
        // Another note says that 'comingFrom:' has replaced the directions.
        Predicate<ColumnName> replaced =
                column -> context.options.comingFrom().isPresent() && says(column, Looks.DIRECTION);
        String others = list(lost.or(replaced).negate().and(column -> looksRelevant(column, lacksDirections)));
        if (!others.isEmpty()) {
            context.note("Not read: " + others + ". 'columns:' can say what they hold.");
        }
    }

    private static boolean looksRelevant(ColumnName column, boolean lacksDirections) {
        WaveColumnMeaning meaning = WaveColumnMeaning.of(column);
        boolean direction = says(column, Looks.DIRECTION) && (lacksDirections || !says(column, Looks.NOT_WAVES));
        return (meaning != null && meaning.field().kind() != null)
                || direction
                || looksLikeHs(column)
                || says(column, Looks.WAVES)
                || says(column, Looks.LEVEL)
                || FlagColumns.isFlag(column);
    }

    private static boolean says(ColumnName column, Pattern pattern) {
        return List.of(
                        column.text(),
                        column.standardName(),
                        column.description().lines().findFirst().orElse(""))
                .stream()
                .anyMatch(text -> pattern.matcher(text.toLowerCase(Locale.ROOT)).find());
    }

    private String list(Predicate<ColumnName> wanted) {
        List<String> names = byText.values().stream()
                .filter(wanted)
                .map(column -> NumberScanner.quote(column.text()))
                .toList();
        return ShortList.of(names, MOST_LISTED);
    }
}
