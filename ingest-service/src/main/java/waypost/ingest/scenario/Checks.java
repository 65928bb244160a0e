package waypost.ingest.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** Checks on a simulation's lists and their items. An item's field is written like {@code ramps[1]}. */
final class Checks {
    private static final int MOST_HOURS = 24;
    private static final int MOST_LANES = 8;
    private static final int LEAST_KMH = 20;
    private static final int MOST_KMH = 200;

    private Checks() {}

    static <T> T given(String field, @Nullable T value, String example) {
        if (value == null) {
            throw Fields.missing(field, example);
        }
        return value;
    }

    static int lanes(String field, @Nullable Integer lanes) {
        return (int) Fields.between(field, given(field, lanes, "the number of lanes, such as 2"), 1, MOST_LANES);
    }

    static double speedKmh(String field, @Nullable Number kmh) {
        return Fields.between(field, given(field, kmh, "a speed in km/h").doubleValue(), LEAST_KMH, MOST_KMH);
    }

    static List<Double> hourly(String field, @Nullable List<Double> figures) {
        if (figures == null || figures.isEmpty()) {
            throw Fields.missing(field, "the vehicles in each hour, such as [1800, 2400]");
        }
        return each(field, figures, MOST_HOURS, (item, vph) -> vph);
    }

    /** Reads each item, given its field. */
    static <T, R> List<R> each(String field, List<T> items, int most, BiFunction<String, T, R> reader) {
        if (items.size() > most) {
            throw Refusal.invalid(
                    field,
                    field + " has " + Words.count(items.size(), "item") + ", over the limit of " + most
                            + ". Give fewer.");
        }
        List<R> read = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            read.add(reader.apply(item(field, i), given(item(field, i), items.get(i), "a value there, or remove it")));
        }
        return read;
    }

    /** Refuses the later of the first two items that clash. {@code complaint} has a %s for the earlier one. */
    static <T> List<T> apart(String field, List<T> items, BiPredicate<T, T> clash, String complaint) {
        for (int later = 1; later < items.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (clash.test(items.get(earlier), items.get(later))) {
                    throw Refusal.invalid(
                            item(field, later), item(field, later) + " " + complaint.formatted(item(field, earlier)));
                }
            }
        }
        return items;
    }

    static String item(String field, int index) {
        return field + "[" + index + "]";
    }
}
