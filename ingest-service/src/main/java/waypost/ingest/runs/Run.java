package waypost.ingest.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import waypost.ingest.readings.Collector;

/** One simulated run, and the files that record it. */
final class Run {
    /** The numbers in a name go by their value: run 2 comes before run 10. */
    static final Comparator<String> NATURAL_ORDER =
            Comparator.comparing(Run::padded).thenComparing(Comparator.naturalOrder());

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    final Map<Outline, Outline.Part> parts = new LinkedHashMap<>();

    /** Vissim's number for the run, or SUMO's seed. */
    final String label;

    /** How many runs before it have that label. */
    private final int namesakes;

    private Run(String label, int namesakes) {
        this.label = label;
        this.namesakes = namesakes;
    }

    /**
     * Files with the same label belong to one run, unless they record the same things at the same time: then they are
     * two runs or, if their values agree, one run sent twice.
     */
    static List<Run> list(List<Outline> outlines, Collector collector) {
        Map<String, List<Run>> byLabel = new HashMap<>();
        for (Outline outline : outlines) {
            outline.partByRun.forEach((label, part) ->
                    assign(outline, label, part, byLabel.computeIfAbsent(label, key -> new ArrayList<>()), collector));
        }
        return byLabel.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.<Run>comparingInt(run -> run.namesakes)
                        .thenComparing(run -> run.label, NATURAL_ORDER))
                .toList();
    }

    String key() {
        return label + "/" + namesakes;
    }

    double fromS() {
        return parts.values().stream().mapToDouble(part -> part.fromS).min().orElseThrow();
    }

    double toS() {
        return parts.values().stream().mapToDouble(part -> part.toS).max().orElseThrow();
    }

    private static void assign(Outline outline, String label, Outline.Part part, List<Run> runs, Collector collector) {
        String name = outline.file().fileName();
        Run free = null;
        for (Run run : runs) {
            List<Outline> rivals = run.parts.entrySet().stream()
                    .filter(other -> other.getValue().overlaps(part) && recordSame(other.getKey(), outline))
                    .map(Map.Entry::getKey)
                    .toList();
            if (rivals.stream()
                    .anyMatch(rival -> Objects.requireNonNull(run.parts.get(rival)).fingerprint == part.fingerprint)) {
                collector.warn(name + " repeats a run of another file, which counts once.");
                return;
            }
            free = free == null && rivals.isEmpty() ? run : free;
        }
        if (free == null) {
            if (!runs.isEmpty() && !label.isEmpty()) {
                collector.warn(name + " has other values for a run that another file holds, so it counts as a further"
                        + " run. Send only runs of one scenario.");
            }
            free = new Run(label, runs.size());
            runs.add(free);
        }
        free.parts.put(outline, part);
    }

    private static boolean recordSame(Outline one, Outline other) {
        return one.about.format().equals(other.about.format())
                && (one.hasPositions || !Collections.disjoint(one.names, other.names));
    }

    private static String padded(String text) {
        return DIGITS.matcher(text)
                .replaceAll(digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group());
    }
}
