package waypost.ingest.traffic;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.FlowUnit;
import waypost.ingest.readings.Origin;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.RoadLine;
import waypost.ingest.table.Upload;

/** All that a format's reader works with: the corridor, the planner's answers, and where its readings go. */
public final class Intake {
    /** Simulated runs start at 00:00 on consecutive days from this one. */
    private static final LocalDate FIRST_RUN = LocalDate.of(2000, 1, 3);

    private final Chainage chainage;
    private final RoadLine line;
    private final ZoneId zone;
    private final Answers answers;
    private final Collector collector = new Collector();
    private final NamedPiles piles;
    private final List<Supplier<FileReport>> reports = new ArrayList<>();
    private final Map<String, Integer> dayByRun = new HashMap<>();

    private @Nullable Refusal firstLeftOut;

    public Intake(Chainage chainage, RoadLine line, ZoneId zone, Answers answers) {
        this.chainage = chainage;
        this.line = line;
        this.zone = zone;
        this.answers = answers;
        this.piles = new NamedPiles(collector);
    }

    public Chainage chainage() {
        return chainage;
    }

    public RoadLine line() {
        return line;
    }

    public ZoneId zone() {
        return zone;
    }

    public Answers answers() {
        return answers;
    }

    public Collector collector() {
        return collector;
    }

    /** The piles of named detectors and links, from the table that the planner sends with such files. */
    public NamedPiles piles() {
        return piles;
    }

    /** The instant at which a simulated run starts. Each new {@code run} gets the next day. */
    public long startOfRunS(String run) {
        collector.markSimulated();
        int day = dayByRun.computeIfAbsent(run, name -> dayByRun.size());
        return FIRST_RUN.plusDays(day).atStartOfDay(zone).toEpochSecond();
    }

    /** The stamp for an interval that starts at an instant. */
    public int stampAt(Upload file, long row, long epochS) {
        return collector.stamps().idOf(file, row, Instant.ofEpochSecond(epochS).toString());
    }

    /** Starts a file of readings. {@code format} and {@code units} are in a planner's words: "SUMO induction loops", "m/s". */
    public Origin begin(Upload file, String format, String units, @Nullable FlowUnit flowUnit) {
        return begin(file, format, units, flowUnit, List.of(), Map.of());
    }

    /** Notes a file that gives no readings: it serves others, or is left out. */
    public void note(Upload file, String format) {
        reports.add(() -> new FileReport(file.fileName(), format, "", 0, List.of(), Map.of()));
    }

    /** Notes a file that holds too little, with a warning. {@code reason} reads on from the file's name. */
    public void leaveOut(Upload file, String reason) {
        note(file, "Left out: " + reason);
        collector.warn("Left out " + file.fileName() + ": " + reason);
        firstLeftOut = firstLeftOut == null ? file.refuse(reason) : firstLeftOut;
    }

    /** For an upload that gave no readings: if a file was left out, its reason is the upload's. */
    public void refuseLeftOut() {
        if (firstLeftOut != null) {
            throw firstLeftOut;
        }
    }

    /** The reports are whole once the readings have been put in order. */
    public List<FileReport> reports() {
        return reports.stream().map(Supplier::get).toList();
    }

    Origin begin(
            Upload file,
            String format,
            String units,
            @Nullable FlowUnit flowUnit,
            List<String> headings,
            Map<String, String> columns) {
        var origin = new Origin(file, flowUnit);
        reports.add(() -> {
            Stream<String> flow = origin.flowUnit().stream()
                    .map(unit -> unit == FlowUnit.VPH ? "vehicles per hour" : "vehicles per interval");
            String all = Stream.concat(Stream.of(units), flow)
                    .filter(unit -> !unit.isEmpty())
                    .collect(Collectors.joining(", "));
            return new FileReport(file.fileName(), format, all, origin.rows(), headings, columns);
        });
        return origin;
    }
}
