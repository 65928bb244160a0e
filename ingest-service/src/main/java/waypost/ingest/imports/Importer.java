package waypost.ingest.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import waypost.ingest.gps.GpsTraces;
import waypost.ingest.pems.PemsContours;
import waypost.ingest.pems.PemsStationFiles;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.Readings;
import waypost.ingest.refusal.Words;
import waypost.ingest.ritis.RitisExports;
import waypost.ingest.sumo.SumoFiles;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.FileReport;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.LongTables;
import waypost.ingest.traffic.PileTable;
import waypost.ingest.traffic.TrafficFile;
import waypost.ingest.traffic.TrafficFormat;
import waypost.ingest.traffic.WideTables;
import waypost.ingest.vissim.VissimFiles;

/** Sorts an upload's files by format, and has each format's reader read its own. */
public final class Importer {
    /** A file belongs to the first that recognises it. */
    private static final List<TrafficFormat> FORMATS = List.of(
            new VissimFiles(),
            new SumoFiles(),
            new PemsContours(),
            new PemsStationFiles(),
            new RitisExports(),
            new GpsTraces());

    /** These take what is left, once the tables of piles have been read: a wide table is known by the names in those. */
    private static final List<TrafficFormat> PLAIN_TABLES = List.of(new WideTables(), new LongTables());

    private static final Set<String> COLUMN_NAMES = Stream.concat(
                    PileTable.COLUMN_NAMES.stream(),
                    Stream.concat(FORMATS.stream(), PLAIN_TABLES.stream())
                            .flatMap(format -> format.columnNames().stream()))
            .collect(Collectors.toUnmodifiableSet());

    /** The readings, and what each file was taken for. */
    public record Import(Readings readings, List<FileReport> files) {}

    private Importer() {}

    public static Import read(List<Upload> uploads, Intake intake) {
        List<TrafficFile> rest = new ArrayList<>(TrafficFile.list(uploads, COLUMN_NAMES, intake.answers()));

        Upload first = rest.get(0).upload();

        Map<TrafficFormat, List<TrafficFile>> waiting = new LinkedHashMap<>();
        Consumer<TrafficFormat> claim =
                format -> waiting.put(format, take(rest, file -> format.recognises(file, intake)));
        FORMATS.forEach(claim);
        take(rest, file -> PileTable.recognises(file, intake.answers()))
                .forEach(file -> PileTable.read(file.table(), intake));
        PLAIN_TABLES.forEach(claim);
        waiting.values().removeIf(List::isEmpty);
        if (waiting.isEmpty() && !rest.isEmpty()) {
            LongTables.readAnyway(rest, intake);
        }
        waiting.forEach((format, files) -> format.read(files, intake));
        leaveOut(rest, intake);
        return new Import(finish(first, intake), intake.reports());
    }

    private static List<TrafficFile> take(List<TrafficFile> files, Predicate<TrafficFile> wanted) {
        List<TrafficFile> taken = files.stream().filter(wanted).toList();
        files.removeAll(taken);
        return taken;
    }

    private static void leaveOut(List<TrafficFile> files, Intake intake) {
        files.forEach(file -> intake.note(file.upload(), "Left out: it holds no readings in a known format"));
        if (!files.isEmpty()) {
            intake.collector()
                    .warn("Left out, with no readings in a known format: "
                            + Words.list(files.stream()
                                    .map(file -> file.upload().fileName())
                                    .toList()) + ".");
        }
    }

    private static Readings finish(Upload first, Intake intake) {
        Collector collector = intake.collector();
        if (collector.hasFlowsAlone()) {
            throw first.refuse("it has flows, but no speeds. Send the speeds with it.");
        }
        if (collector.isEmpty()) {
            intake.refuseLeftOut();
            List<String> sentences = new ArrayList<>(List.of("it gives no readings on this corridor."));
            collector.warnings().stream().limit(3).forEach(sentences::add);
            sentences.add("Send a file with a time, a place and a speed in each row.");
            throw first.refuse(String.join(" ", sentences));
        }
        Answers answers = intake.answers();
        return Readings.of(
                collector,
                collector.stamps().resolve(intake.zone(), answers.dateOrder(), answers.date()),
                intake.chainage());
    }
}
