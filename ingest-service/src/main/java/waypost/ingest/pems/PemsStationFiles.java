package waypost.ingest.pems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.FlowUnit;
import waypost.ingest.readings.Origin;
import waypost.ingest.readings.Reading;
import waypost.ingest.readings.StationRows;
import waypost.ingest.readings.Tally;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.Names;
import waypost.ingest.road.PemsStations;
import waypost.ingest.road.PileColumn;
import waypost.ingest.table.Column;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.Labels;
import waypost.ingest.traffic.Measures;
import waypost.ingest.traffic.SpeedUnit;
import waypost.ingest.traffic.TrafficFile;
import waypost.ingest.traffic.TrafficFormat;

/** PeMS's station files of 5 minutes or of hours, which have no header, with the station metadata that places their stations. */
public final class PemsStationFiles implements TrafficFormat {
    private static final List<String> COLUMNS = List.of(
            "time",
            "station",
            "district",
            "freeway",
            "direction",
            "lane_type",
            "length",
            "samples",
            "observed_pct",
            "count",
            "occupancy",
            "speed_mph");
    private static final Column TIME = column("time");
    private static final Column STATION = column("station");
    private static final Column DIRECTION = column("direction");
    private static final Column LANE_TYPE = column("lane_type");
    private static final Column OBSERVED = column("observed_pct");
    private static final Column COUNT = column("count");
    private static final Column SPEED = column("speed_mph");
    private static final String MAIN_LINE = "ML";
    private static final Set<String> LANE_TYPES = Set.of(MAIN_LINE, "OR", "FR", "HV", "FF", "CD", "CH");
    private static final Pattern OWN_STAMP = Pattern.compile("(\\d\\d)/(\\d\\d)/(\\d{4}) (\\d\\d:\\d\\d:\\d\\d)");
    private static final Pattern ON_THE_HOUR =
            Pattern.compile("\\d+[-/.]\\d+[-/.]\\d+([ T]\\d\\d?:00(:00)?( ?[AP]M)?)?");
    private static final Pattern AT_MIDNIGHT = Pattern.compile("[-/.\\d]+([ T]0?0:00(:00)?)?");

    @Override
    public List<String> columnNames() {
        return PemsStations.COLUMN_NAMES;
    }

    @Override
    public boolean recognises(TrafficFile file, Intake intake) {
        return isMetadata(file) || isReadings(file);
    }

    @Override
    public void read(List<TrafficFile> files, Intake intake) {
        List<Table> readings = files.stream()
                .filter(file -> !isMetadata(file))
                .map(file -> file.table().withoutHeader(COLUMNS))
                .toList();
        List<Table> metadata = files.stream()
                .filter(PemsStationFiles::isMetadata)
                .map(TrafficFile::table)
                .toList();
        metadata.forEach(table -> intake.note(table.upload(), "PeMS station metadata"));
        if (readings.isEmpty()) {
            intake.collector()
                    .warn(metadata.get(0).upload().fileName()
                            + " lists PeMS stations, but no station 5-minute file came with it.");
            return;
        }
        Map<String, StationRows> stationById = stations(distancesMm(metadata, readings, intake), intake);
        readings.forEach(table -> read(table, stationById, intake));
    }

    private static boolean isMetadata(TrafficFile file) {
        return file.findTable().filter(PemsStations::recognises).isPresent() && !file.has(List.of("time"));
    }

    private static boolean isReadings(TrafficFile file) {
        // A table with these columns under a header of our own names, and a pile, is a plain one.
        return !file.has(PileColumn.NAMES)
                && file.findTable().stream()
                        .flatMap(table -> table.withoutHeader(COLUMNS).firstRows().stream()
                                .limit(3))
                        .anyMatch(row ->
                                row.text(DIRECTION).matches("[NSEW]") && LANE_TYPES.contains(row.text(LANE_TYPE)));
    }

    private static Map<String, Long> distancesMm(List<Table> metadata, List<Table> readings, Intake intake) {
        Map<String, Long> distancesMm = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        metadata.forEach(
                table -> distancesMm.putAll(PemsStations.mainLine(table, intake.chainage(), intake.line(), warnings)));
        warnings.forEach(intake.collector()::warn);
        if (!metadata.isEmpty()) {
            return distancesMm;
        }
        Set<String> ids = Labels.gather(
                readings, table -> STATION, row -> row.text(LANE_TYPE).equalsIgnoreCase(MAIN_LINE));
        try {
            return intake.piles().points(readings.get(0).upload(), "main-line station", ids);
        } catch (Refusal lack) {
            throw lack.orElse("send PeMS's station metadata file");
        }
    }

    private static Map<String, StationRows> stations(Map<String, Long> distancesMm, Intake intake) {
        Map<String, StationRows> stationById = new HashMap<>();
        var shared = new SharedPostmiles();
        new TreeMap<>(distancesMm).forEach((id, distanceMm) -> {
            long mm = shared.distanceMm(Names.key(id), distanceMm);
            stationById.put(
                    Names.key(id), intake.collector().at(mm, intake.chainage().label(mm)));
        });
        return stationById;
    }

    private static void read(Table table, Map<String, StationRows> stationById, Intake intake) {
        Upload file = table.upload();
        Collector collector = intake.collector();
        boolean hourly = isHourly(table);
        Origin origin =
                intake.begin(file, hourly ? "PeMS station hour" : "PeMS station 5-minute", "mph", FlowUnit.COUNT);
        Tally others = collector.tally(
                "left out for being of a ramp, another lane type, direction or freeway, or far from the corridor");
        collector.declareInterval(file, 1, hourly ? 3600 : 300);
        table.forEachRow(row -> {
            StationRows station = stationById.get(Names.key(row.text(STATION)));
            if (station == null) {
                others.add(file, row.number());
                return;
            }
            double count = Measures.flow(row, COUNT);
            // With no vehicles PeMS still writes a speed, which nobody drove.
            double speedKmh = count == 0 ? Double.NaN : Measures.speedKmh(row, SPEED, SpeedUnit.MPH);
            String time = OWN_STAMP.matcher(row.text(TIME)).replaceFirst("$3-$1-$2 $4");
            station.add(
                    origin,
                    row.number(),
                    collector.stamps().idOf(file, row.number(), time),
                    new Reading(speedKmh, count, Double.NaN, Measures.percent(row, OBSERVED)));
        });
    }

    /** The files of hours and of days begin with the same columns, but a day's has delay where the others have speed. */
    private static boolean isHourly(Table table) {
        Set<String> times = new HashSet<>();
        if (!table.allRowsMatch(row -> !times.add(row.text(TIME))
                || ON_THE_HOUR.matcher(row.text(TIME)).matches())) {
            return false;
        }
        if (times.stream().allMatch(time -> AT_MIDNIGHT.matcher(time).matches())) {
            throw table.upload()
                    .refuse(
                            "all its times are midnight, as in a PeMS station day file, which has no speeds. Download the station 5-minute files.");
        }
        return times.size() > 1;
    }

    private static Column column(String name) {
        return new Column(name, COLUMNS.indexOf(name));
    }
}
