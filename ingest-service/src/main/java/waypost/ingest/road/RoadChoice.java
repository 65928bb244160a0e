package waypost.ingest.road;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/** The planner's answer, if any, to which road and direction of a file are meant. */
public record RoadChoice(@Nullable String road, @Nullable String direction) {
    public static final RoadChoice UNSTATED = new RoadChoice(null, null);
    public static final List<String> ROAD_COLUMN = List.of("fwy", "freeway");
    public static final List<String> DIRECTION_COLUMN = List.of("direction", "dir", "方向");
    private static final int MOST_CHOICES = 200;

    public static RoadChoice of(@Nullable String road, @Nullable String direction) {
        return new RoadChoice(
                Fields.optional(road).orElse(null), Fields.optional(direction).orElse(null));
    }

    /** The items of the road that is meant; a question if that is open. */
    public <T> List<T> pickRoad(Upload file, List<T> items, Function<T, String> roadOf) {
        return pick(file, "road", road, items, roadOf);
    }

    public <T> List<T> pickDirection(Upload file, List<T> items, Function<T, String> directionOf) {
        return pick(
                file,
                "direction",
                direction == null ? null : Compass.spell(direction),
                items,
                directionOf.andThen(Compass::spell));
    }

    private static <T> List<T> pick(
            Upload file, String field, @Nullable String answer, List<T> items, Function<T, String> nameOf) {
        Map<String, List<T>> byName = items.stream()
                .collect(Collectors.groupingBy(
                        nameOf, () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER), Collectors.toList()));
        if (items.isEmpty() || (answer == null && byName.size() == 1)) {
            return items;
        }
        List<T> picked = answer == null ? null : byName.get(answer);
        if (picked != null) {
            return picked;
        }
        String finding = answer == null
                ? "it holds " + Words.count(byName.size(), field)
                : "it has no " + field + " " + Words.quote(answer);
        throw Refusal.question(
                field,
                file.fileName() + ": " + finding + ". Which is meant? Set " + field + " to one of: "
                        + Words.quoteAll(byName.keySet()) + ".",
                byName.keySet().stream().limit(MOST_CHOICES).map(Choice::of).toList());
    }
}
