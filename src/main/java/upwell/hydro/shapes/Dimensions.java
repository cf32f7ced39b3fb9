package upwell.hydro.shapes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import upwell.Numbers;
import upwell.Provenance;

/** The options of a shape's word, as a study spells them. */
final class Dimensions {
    private final String word;
    private final Map<String, String> options = new LinkedHashMap<>();

    Dimensions(String word) {
        this.word = word;
    }

    Dimensions with(String option, String value) {
        options.put(option, value);
        return this;
    }

    Dimensions with(String option, double value) {
        return with(option, Numbers.plain(value));
    }

    /** As one number if they are all alike. */
    Dimensions with(String option, List<Double> values) {
        boolean alike = values.stream().distinct().count() == 1;
        return alike ? with(option, values.get(0)) : with(option, "[" + Numbers.listed(values) + "]");
    }

    static String pair(double x, double y) {
        return "[" + Numbers.listed(List.of(x, y)) + "]";
    }

    Provenance provenance() {
        return new Provenance(word, List.of(), options, List.of());
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", word + "(", ")");
        options.forEach((option, value) -> text.add(option + ": " + value));
        return text.toString();
    }
}
