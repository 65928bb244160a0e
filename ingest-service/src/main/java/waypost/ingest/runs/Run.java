package waypost.ingest.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import waypost.ingest.readings.Collector;
import waypost.ingest.table.Upload;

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
    private int namesakes;

    private Run(String label) {
        this.label = label;
    }

    /**
     * Files with the same label belong to one run, unless they record the same things at the same time: then they are
     * two runs or, if their values agree, one run sent twice. A folder's files are sorted out first, and stay together.
     */
    static List<Run> list(List<Outline> outlines, Collector collector) {
        Map<String, Map<String, List<Run>>> byFolder = new LinkedHashMap<>();
        for (Outline outline : outlines) {
            String name = outline.file().fileName();
            Map<String, List<Run>> inFolder =
                    byFolder.computeIfAbsent(name.substring(0, name.lastIndexOf('/') + 1), folder -> new HashMap<>());
            outline.partByRun.forEach((label, part) -> {
                var run = new Run(label);
                run.parts.put(outline, part);
                run.join(inFolder, collector);
            });
        }
        Map<String, List<Run>> byLabel = new HashMap<>();
        byFolder.values()
                .forEach(inFolder ->
                        inFolder.values().forEach(runs -> runs.forEach(run -> run.join(byLabel, collector))));
        List<Run> runs = byLabel.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.<Run>comparingInt(run -> run.namesakes)
                        .thenComparing(run -> run.label, NATURAL_ORDER))
                .toList();
        runs.stream()
                .filter(run -> run.namesakes > 0 && !run.label.isEmpty())
                .forEach(run -> collector.warn(run.file().fileName()
                        + " has other values for a run that another file holds, so it counts as a further run."
                        + " Send only runs of one scenario."));
        return runs;
    }

    /** The first of its files. */
    Upload file() {
        return parts.keySet().iterator().next().file();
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

    /** Joins the first run that it does not contradict, or else becomes a further one. */
    private void join(Map<String, List<Run>> byLabel, Collector collector) {
        List<Run> runs = byLabel.computeIfAbsent(label, key -> new ArrayList<>());
        parts.entrySet().removeIf(own -> {
            boolean repeated = runs.stream()
                    .flatMap(run -> run.rivals(own))
                    .anyMatch(rival -> rival.fingerprint == own.getValue().fingerprint);
            if (repeated) {
                collector.warn(own.getKey().file().fileName() + " repeats a run of another file, which counts once.");
            }
            return repeated;
        });
        for (Run run : runs) {
            if (parts.entrySet().stream()
                    .allMatch(own -> run.rivals(own).findAny().isEmpty())) {
                run.parts.putAll(parts);
                return;
            }
        }
        namesakes = runs.size();
        runs.add(this);
    }

    private Stream<Outline.Part> rivals(Map.Entry<Outline, Outline.Part> other) {
        return parts.entrySet().stream()
                .filter(own -> own.getValue().overlaps(other.getValue()) && recordSame(own.getKey(), other.getKey()))
                .map(Map.Entry::getValue);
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
