package upwell;

import java.util.List;
import java.util.stream.Collectors;

/** Names several things in a message, or the first few of many. */
@Internal
public final class ShortList {
    private ShortList() {}

    /** Such as "a, b and c". There is at least one. */
    public static String of(List<?> items) {
        int last = items.size() - 1;
        return (last == 0 ? "" : of(items.subList(0, last), last) + " and ") + items.get(last);
    }

    /** Such as "a, b and 3 more". */
    public static String of(List<?> items, int most) {
        int more = items.size() - most;
        return items.stream().limit(most).map(Object::toString).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
