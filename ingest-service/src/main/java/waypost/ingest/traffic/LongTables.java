package waypost.ingest.traffic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.Origin;
import waypost.ingest.readings.Reading;
import waypost.ingest.readings.StationRows;
import waypost.ingest.road.PileColumn;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Plain tables with one row per station and interval. */
public final class LongTables implements TrafficFormat {
    private static final List<String> TRUE_TIME = List.of("true_time_s");
    private static final List<String> OBSERVED = List.of("observed_pct");

    @Override
    public List<String> columnNames() {
        return Stream.concat(
                        Stream.of(Role.values()).map(Role::names), Stream.of(TRUE_TIME, OBSERVED, TimeColumns.DATE))
                .flatMap(List::stream)
                .toList();
    }

    /** Half of a table is enough: it is better refused for what it lacks than left out. */
    @Override
    public boolean recognises(TrafficFile file, Intake intake) {
        Predicate<Role> has = role -> Roles.has(file, role, intake.answers());
        long signs = Stream.of(has.test(Role.TIME), has.test(Role.PILE) || has.test(Role.STATION), has.test(Role.SPEED))
                .filter(sign -> sign)
                .count();
        return signs >= 2;
    }

    @Override
    public void read(List<TrafficFile> files, Intake intake) {
        boolean anySpeeds = files.stream().anyMatch(file -> Roles.has(file, Role.SPEED, intake.answers()));
        read(files.stream().map(TrafficFile::table).toList(), anySpeeds, intake);
    }

    /** Reads the likeliest of some files that no format recognises, which brings the question about its columns. */
    public static void readAnyway(List<TrafficFile> files, Intake intake) {
        Table likeliest = files.stream()
                .flatMap(file -> file.findTable().stream())
                .max(Comparator.comparingInt(Table::matches))
                .orElseThrow(() -> files.get(0).head().isBlank()
                        ? Table.empty(files.get(0).upload())
                        : files.get(0)
                                .upload()
                                .refuse("it holds no traffic readings in a format that Waypost knows."
                                        + " Send a table with the columns time, pile and speed_kmh."));
        read(List.of(likeliest), false, intake);
    }

    private static void read(List<Table> tables, boolean anySpeeds, Intake intake) {
        var own = Carriageway.pick(tables, intake.answers().roadChoice());
        tables.forEach(table -> read(table, anySpeeds, own.rowsOf(table), intake));
    }

    private static void read(Table table, boolean anySpeeds, Predicate<Row> isOwn, Intake intake) {
        Upload file = table.upload();
        var roles = new Roles(table, intake.answers());
        TimeColumns times = TimeColumns.of(table, roles, intake.answers());
        Column pile = roles.find(Role.PILE).orElse(null);
        Column place = pile != null ? pile : roles.find(Role.STATION).orElseGet(() -> roles.get(Role.PILE));
        Column flow = roles.find(Role.FLOW).orElse(null);
        // Flows may come in a file of their own, beside those with the speeds.
        Column speed = anySpeeds && flow != null ? roles.find(Role.SPEED).orElse(null) : roles.get(Role.SPEED);
        SpeedUnit unit = speed == null ? SpeedUnit.KMH : roles.speedUnit(roles.heading(speed));
        Column trueTime = table.find(TRUE_TIME).orElse(null);
        Column observed = table.find(OBSERVED).orElse(null);
        Origin origin = intake.begin(
                file,
                speed == null ? "Table of flows" : "Table of readings",
                speed == null ? "" : unit.symbol(),
                flow == null ? null : roles.flowUnit(roles.heading(flow)),
                table.headings(),
                roles.headingByField());
        Function<Row, Optional<Long>> distanceMm =
                pile != null ? byPile(pile, intake) : byName(table, place, isOwn, intake);
        Collector collector = intake.collector();
        Map<String, Optional<StationRows>> stationByLabel = new HashMap<>();
        var check = new SpeedCheck(unit);
        table.forEachRow(row -> {
            if (row.isTotal(times.time()) || row.isTotal(place) || row.isTotal(table.column(0))) {
                return;
            }
            if (!isOwn.test(row)) {
                collector
                        .tally("left out for being of another direction or freeway")
                        .add(file, row.number());
                return;
            }
            String label = row.text(place);
            Optional<StationRows> station = stationByLabel.get(label);
            if (station == null) {
                station = distanceMm
                        .apply(row)
                        .map(mm -> speed == null ? collector.flowsAt(mm, label) : collector.at(mm, label));
                stationByLabel.put(label, station);
                Labels.checkCount(file, stationByLabel.size());
            }
            if (station.isPresent()) {
                int stamp = collector.stamps().idOf(file, row.number(), times.text(row));
                var reading = new Reading(
                        speed == null ? Double.NaN : check.add(Measures.speedKmh(row, speed, unit)),
                        Measures.flow(row, flow),
                        Measures.upTo(row, trueTime, Clock.DAY_S),
                        Measures.percent(row, observed));
                station.get().add(origin, row.number(), stamp, reading);
            }
        });
        check.report(file, intake);
    }

    private static Function<Row, Optional<Long>> byPile(Column pile, Intake intake) {
        PileColumn piles = PileColumn.of(pile, intake.chainage().unit());
        return row -> Optional.of(piles.distanceMm(row, intake.chainage()));
    }

    private static Function<Row, Optional<Long>> byName(
            Table table, Column station, Predicate<Row> isOwn, Intake intake) {
        Set<String> names = Labels.gather(List.of(table), same -> station, isOwn);
        Map<String, Long> distancesMm = intake.piles().points(table.upload(), "station", names);
        return row -> Optional.ofNullable(distancesMm.get(row.text(station)));
    }
}
