package waypost.ingest.vissim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import waypost.ingest.readings.Collector;
import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Observation;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.runs.Spot;
import waypost.ingest.runs.Traffic;
import waypost.ingest.traffic.LengthUnit;
import waypost.ingest.vissim.Listing.Field;

/** An .rsz file of Vissim 5 or older: a row for each interval's end, and two columns for each section and class. */
final class CompiledTimes implements Recording {
    private static final Pattern SECTION =
            Pattern.compile("\\s*+No\\.\\s*+(\\d++).*Distance\\s++([\\d.,]++)\\s*+([a-z]++)");

    private record Columns(Field time, Field count, String vehicleClass) {
        boolean isOfAll() {
            return vehicleClass.equalsIgnoreCase("All");
        }
    }

    private final Listing listing;
    private final Field end;
    private final Map<String, Columns> columnsBySection = new LinkedHashMap<>();
    private final double firstStartS;

    CompiledTimes(Listing listing, Collector collector) {
        this.listing = listing;
        this.end = listing.get("the time", "TIME");
        Map<String, Line> captions = new HashMap<>();
        List<Double> endsS = new ArrayList<>();
        listing.forEachRow(line -> {
            if (isCaption(line)) {
                captions.put(line.caption(0), line);
            } else if (endsS.size() < 2) {
                endsS.add(line.timeS(end));
            }
        });
        // Recording may have begun after a warm-up, which only the step between the rows shows.
        this.firstStartS = endsS.size() < 2 ? 0 : Math.max(0, 2 * endsS.get(0) - endsS.get(1));
        Line numbers =
                Optional.ofNullable(captions.get("No.:")).orElseThrow(() -> listing.lacks("the sections' numbers"));
        Line classes = captions.get("VehC");
        List<Field> fields = listing.fields();
        for (int i = 1; i + 1 < fields.size(); i++) {
            if (fields.get(i + 1).name().equals("#VEH")) {
                columnsBySection.merge(
                        numbers.key(fields.get(i)),
                        new Columns(fields.get(i), fields.get(i + 1), classes == null ? "All" : classes.caption(i)),
                        (first, next) -> next.isOfAll() ? next : first);
            }
        }
        columnsBySection.values().stream()
                .filter(columns -> !columns.isOfAll())
                .forEach(columns -> collector.warn(listing.oneClassWarning(columns.vehicleClass)));
    }

    @Override
    public About about() {
        return new About(listing.file(), "Vissim travel times, compiled", "s", Kind.SECTION, true);
    }

    @Override
    public void replay(Sink sink) {
        listing.preamble().stream()
                .map(SECTION::matcher)
                .filter(Matcher::lookingAt)
                .forEach(legend -> sink.measure(
                        legend.group(1), Numbers.decimal(legend.group(2)), LengthUnit.metresIn(legend.group(3))));
        String run = listing.run();
        double[] fromS = {firstStartS};
        listing.forEachRow(line -> {
            if (isCaption(line)) {
                return;
            }
            double toS = line.timeS(end);
            if (toS <= fromS[0]) {
                throw line.refuse(end, "is not after the row before.");
            }
            columnsBySection.forEach((name, columns) -> {
                Traffic traffic =
                        Traffic.ofTime(line.decimal(columns.count, Numbers.MOST_VEHICLES), line.timeS(columns.time));
                sink.observe(new Observation(line.number(), run, Spot.whole(name), fromS[0], toS, traffic));
            });
            fromS[0] = toS;
        });
    }

    private static boolean isCaption(Line line) {
        return List.of("VehC", "No.:", "Name").contains(line.caption(0));
    }
}
