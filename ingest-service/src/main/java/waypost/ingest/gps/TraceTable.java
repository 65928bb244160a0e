package waypost.ingest.gps;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.PileColumn;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.Role;
import waypost.ingest.traffic.Roles;
import waypost.ingest.traffic.TimeColumns;
import waypost.ingest.traffic.TrafficFile;

/** A table with a row for each fix: a vehicle, a time, and coordinates or a pile. */
final class TraceTable {
    private static final List<String> VEHICLE = List.of(
            "trip_id",
            "trajectory_id",
            "track_id",
            "journey_id",
            "vehicle_id",
            "veh_id",
            "vehicle",
            "probe_id",
            "车辆编号",
            "车牌",
            "车牌号");
    private static final List<String> LON = List.of("lon");
    private static final List<String> LAT = List.of("lat");
    private static final List<String> UNIX_TIME = List.of("unix_time", "unixtime", "epoch");
    private static final List<String> ANY_NAME = List.of("id", "name", "device_id", "station");
    static final List<String> COLUMN_NAMES =
            Stream.of(VEHICLE, LON, LAT, UNIX_TIME).flatMap(List::stream).toList();

    private TraceTable() {}

    static boolean recognises(TrafficFile file, Answers answers) {
        if (!Roles.has(file, Role.TIME, answers) && !file.has(UNIX_TIME)) {
            return false;
        }
        boolean placed = file.has(LON) && file.has(LAT);
        return file.has(VEHICLE)
                ? file.has(LON) || file.has(LAT) || file.has(PileColumn.NAMES)
                : placed && !file.has(PileColumn.NAMES) && moves(file.table());
    }

    static void read(Table table, Fixes fixes, Intake intake) {
        Upload file = table.upload();
        Answers answers = intake.answers();
        TimeColumns times = table.find(UNIX_TIME)
                .filter(column -> !answers.headings().containsKey(Role.TIME))
                .map(column -> new TimeColumns(column, null, null))
                .orElseGet(() -> TimeColumns.of(table, new Roles(table, answers), answers));
        Optional<Column> vehicle = vehicleColumn(table);
        Function<Row, OptionalDouble> distanceMm = placing(table, fixes, intake);
        var check = new ReportedSpeeds(table, answers);
        table.forEachRow(row -> {
            if (row.isTotal(table.column(0))) {
                return;
            }
            String name = vehicle.map(row::text).orElse(file.fileName());
            String time = times.text(row);
            distanceMm
                    .apply(row)
                    .ifPresentOrElse(
                            mm -> {
                                fixes.add(file, row.number(), Words.cut(name, Fields.LONGEST_NAME), time, mm);
                                check.add(row, name, time, mm);
                            },
                            () -> intake.collector()
                                    .tally("left out for having no coordinates")
                                    .add(file, row.number()));
        });
        check.report(intake.collector());
    }

    /** Empty where the receiver had no fix, which does not end a trip as a place off the road does. */
    private static Function<Row, OptionalDouble> placing(Table table, Fixes fixes, Intake intake) {
        boolean byPile = intake.answers().headings().containsKey(Role.PILE)
                || (table.has(PileColumn.NAMES) && !(table.has(LON) && table.has(LAT)));
        if (!byPile) {
            Column lon = table.get(LON);
            Column lat = table.get(LAT);
            return row -> {
                double east = row.decimalOrNaN(lon);
                double north = row.decimalOrNaN(lat);
                return Double.isNaN(east + north)
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(fixes.match(table.upload(), row.number(), east, north));
            };
        }
        PileColumn piles = PileColumn.of(
                new Roles(table, intake.answers()).get(Role.PILE),
                intake.chainage().unit());
        return row -> OptionalDouble.of((double) piles.distanceMm(row, intake.chainage()));
    }

    private static Optional<Column> vehicleColumn(Table table) {
        return Stream.of(VEHICLE, ANY_NAME)
                .flatMap(names -> table.findAll(names).stream())
                .findFirst();
    }

    /** Detectors have coordinates too, but keep them. */
    private static boolean moves(Table table) {
        Optional<Column> name = vehicleColumn(table);
        Column lon = table.findAll(LON).get(0);
        Column lat = table.findAll(LAT).get(0);
        List<Row> rows = table.firstRows();
        long names = rows.stream().map(row -> name.map(row::text)).distinct().count();
        long places = rows.stream()
                .map(row -> List.of(row.text(lon), row.text(lat)))
                .distinct()
                .count();
        return places > names && 2 * places > rows.size();
    }
}
