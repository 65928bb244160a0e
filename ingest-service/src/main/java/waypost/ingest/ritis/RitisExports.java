package waypost.ingest.ritis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.Origin;
import waypost.ingest.readings.Reading;
import waypost.ingest.readings.StationRows;
import waypost.ingest.readings.Tally;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.TmcTable;
import waypost.ingest.table.Column;
import waypost.ingest.table.Headings;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.Measures;
import waypost.ingest.traffic.PileTable;
import waypost.ingest.traffic.SpeedUnit;
import waypost.ingest.traffic.TrafficFile;
import waypost.ingest.traffic.TrafficFormat;

/** Probe speeds from RITIS or NPMRDS, with the table that places their segments. */
public final class RitisExports implements TrafficFormat {
    private static final List<String> CODE = List.of("tmc_code", "tmc");
    private static final List<String> TIME = List.of("measurement_tstamp");
    private static final List<String> SPEED = List.of("speed");
    private static final List<String> SCORE = List.of("confidence_score");
    private static final List<String> START = List.of("start_latitude");
    /** This score marks a speed that no probe gave. */
    private static final double HISTORIC_SCORE = 10;

    private static final int MOST_NAMES = 20_000;

    @Override
    public List<String> columnNames() {
        return Stream.of(CODE, TIME, START).flatMap(List::stream).toList();
    }

    @Override
    public boolean recognises(TrafficFile file, Intake intake) {
        return file.has(CODE) && (file.has(TIME) || file.has(START));
    }

    @Override
    public void read(List<TrafficFile> files, Intake intake) {
        List<Table> readings = files.stream()
                .filter(file -> file.has(TIME))
                .map(TrafficFile::table)
                .toList();
        List<Upload> segments = files.stream()
                .filter(file -> !file.has(TIME))
                .map(TrafficFile::upload)
                .toList();
        segments.forEach(file -> intake.note(file, "RITIS table of segments"));
        if (readings.isEmpty()) {
            intake.collector()
                    .warn(segments.get(0).fileName() + " lists segments, but their readings did not come with it.");
            return;
        }
        Map<String, StationRows> stretchByCode = new HashMap<>();
        extents(segments, readings.get(0), intake)
                .forEach((code, extent) ->
                        stretchByCode.put(code, intake.collector().along(extent.fromMm(), extent.toMm(), code)));
        readings.forEach(table -> read(table, stretchByCode, intake));
    }

    private static Map<String, PileTable.Extent> extents(List<Upload> segments, Table first, Intake intake) {
        Map<String, PileTable.Extent> extents = new HashMap<>();
        List<String> warnings = new ArrayList<>();
        for (Upload file : segments) {
            TmcTable.along(file, intake.chainage(), intake.line(), warnings)
                    .forEach(tmc -> extents.put(tmc.code(), new PileTable.Extent(tmc.fromMm(), tmc.toMm())));
        }
        warnings.forEach(intake.collector()::warn);
        if (!segments.isEmpty()) {
            return extents;
        }
        Column code = first.get(CODE);
        Set<String> codes = new LinkedHashSet<>();
        first.forEachRow(row -> {
            if (codes.size() < MOST_NAMES) {
                codes.add(row.text(code));
            }
        });
        try {
            return intake.piles().stretches(first.upload(), "segment", codes);
        } catch (Refusal lack) {
            throw lack.orElse("send TMC_Identification.csv, from the same download");
        }
    }

    private static void read(Table table, Map<String, StationRows> stretchByCode, Intake intake) {
        Upload file = table.upload();
        Collector collector = intake.collector();
        Column code = table.get(CODE);
        Column time = table.get(TIME);
        // Not by meaning: average_speed and reference_speed are no readings.
        Column speed = table.find(SPEED)
                .filter(column ->
                        Headings.spelling(table.headings().get(column.index())).equals("speed"))
                .orElseThrow(() ->
                        file.refuse(table.headerRow(), table.lacks(SPEED) + " Download it again with Speed ticked."));
        Column score = table.find(SCORE).orElse(null);
        SpeedUnit unit = Objects.requireNonNullElse(intake.answers().speedUnit(), SpeedUnit.MPH);
        Origin origin = intake.begin(file, "RITIS or NPMRDS probe speeds", unit.symbol(), null);
        Tally others = collector.tally("left out for being of another direction or road, or beyond the corridor");
        table.forEachRow(row -> {
            StationRows stretch = stretchByCode.get(row.text(code));
            if (stretch == null) {
                others.add(file, row.number());
                return;
            }
            double observedPct = row.decimalOrNaN(score) == HISTORIC_SCORE ? 0 : Double.NaN;
            stretch.add(
                    origin,
                    row.number(),
                    collector.stamps().idOf(file, row.number(), row.text(time)),
                    new Reading(Measures.speedKmh(row, speed, unit), Double.NaN, Double.NaN, observedPct));
        });
    }
}
