package waypost.ingest.pems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
import waypost.ingest.road.PemsStations;
import waypost.ingest.road.PileColumn;
import waypost.ingest.table.Column;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.Measures;
import waypost.ingest.traffic.SpeedUnit;
import waypost.ingest.traffic.TrafficFile;
import waypost.ingest.traffic.TrafficFormat;

/** PeMS's station 5-minute files, which have no header, with the station metadata that places their stations. */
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
    private static final int MOST_NAMES = 20_000;

    @Override
    public List<String> columnNames() {
        return List.of("fwy", "dir", "abs_pm", "state_pm", "type");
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
        List<Upload> metadata = files.stream()
                .filter(PemsStationFiles::isMetadata)
                .map(TrafficFile::upload)
                .toList();
        metadata.forEach(file -> intake.note(file, "PeMS station metadata"));
        if (readings.isEmpty()) {
            intake.collector()
                    .warn(metadata.get(0).fileName()
                            + " lists PeMS stations, but no station 5-minute file came with it.");
            return;
        }
        Map<String, StationRows> stationById = stations(distancesMm(metadata, readings.get(0), intake), intake);
        readings.forEach(table -> read(table, stationById, intake));
    }

    private static boolean isMetadata(TrafficFile file) {
        return file.has(List.of("fwy"))
                && file.has(List.of("dir"))
                && file.has(List.of("abs_pm"))
                && !file.has(List.of("time"));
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

    private static Map<String, Long> distancesMm(List<Upload> metadata, Table first, Intake intake) {
        Map<String, Long> distancesMm = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        metadata.forEach(
                file -> distancesMm.putAll(PemsStations.mainLine(file, intake.chainage(), intake.line(), warnings)));
        warnings.forEach(intake.collector()::warn);
        if (!metadata.isEmpty()) {
            return distancesMm;
        }
        Set<String> ids = new LinkedHashSet<>();
        first.forEachRow(row -> {
            if (row.text(LANE_TYPE).equalsIgnoreCase(MAIN_LINE) && ids.size() < MOST_NAMES) {
                ids.add(row.text(STATION));
            }
        });
        try {
            return intake.piles().points(first.upload(), "main-line station", ids);
        } catch (Refusal lack) {
            throw lack.orElse("send PeMS's station metadata file");
        }
    }

    /** Two stations may share a postmile. Each keeps its readings, a millimetre from the other. */
    private static Map<String, StationRows> stations(Map<String, Long> distancesMm, Intake intake) {
        Map<String, StationRows> stationById = new HashMap<>();
        Set<Long> taken = new HashSet<>();
        new TreeMap<>(distancesMm).forEach((id, distanceMm) -> {
            long mm = distanceMm;
            while (!taken.add(mm)) {
                mm++;
            }
            stationById.put(id, intake.collector().at(mm, intake.chainage().label(mm)));
        });
        return stationById;
    }

    private static void read(Table table, Map<String, StationRows> stationById, Intake intake) {
        Upload file = table.upload();
        Collector collector = intake.collector();
        Origin origin = intake.begin(file, "PeMS station 5-minute", "mph", FlowUnit.COUNT);
        Tally others = collector.tally(
                "left out for being of a ramp, another lane type, direction or freeway, or far from the corridor");
        collector.declareInterval(file, 1, 300);
        table.forEachRow(row -> {
            StationRows station = stationById.get(row.text(STATION));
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

    private static Column column(String name) {
        return new Column(name, COLUMNS.indexOf(name));
    }
}
