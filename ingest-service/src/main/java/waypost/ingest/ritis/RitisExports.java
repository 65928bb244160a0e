package waypost.ingest.ritis;

import java.util.ArrayList;
import java.util.HashMap;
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
import waypost.ingest.traffic.Extent;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.Labels;
import waypost.ingest.traffic.Measures;
import waypost.ingest.traffic.SpeedUnit;
import waypost.ingest.traffic.TrafficFile;
import waypost.ingest.traffic.TrafficFormat;

/** Probe speeds from RITIS or NPMRDS, with the table that places their segments. */
public final class RitisExports implements TrafficFormat {

    private static final List<String> TIME = List.of("measurement_tstamp");
    private static final List<String> SPEED = List.of("speed");
    private static final List<String> SCORE = List.of("confidence_score");

    /** This score marks a speed that no probe gave. */
    private static final double HISTORIC_SCORE = 10;

    @Override
    public List<String> columnNames() {
        return Stream.of(TIME, TmcTable.COLUMN_NAMES).flatMap(List::stream).toList();
    }

    @Override
    public boolean recognises(TrafficFile file, Intake intake) {
        return (file.has(TmcTable.CODE) && file.has(TIME))
                || file.findTable().filter(TmcTable::recognises).isPresent();
    }

    @Override
    public void read(List<TrafficFile> files, Intake intake) {
        List<Table> readings = files.stream()
                .filter(file -> file.has(TIME))
                .map(TrafficFile::table)
                .toList();
        List<Table> segments = files.stream()
                .filter(file -> !file.has(TIME))
                .map(TrafficFile::table)
                .toList();
        segments.forEach(table -> intake.note(table.upload(), "RITIS table of segments"));
        if (readings.isEmpty()) {
            intake.collector()
                    .warn(segments.get(0).upload().fileName()
                            + " lists segments, but their readings did not come with it.");
            return;
        }
        Map<String, StationRows> stretchByCode = new HashMap<>();
        extents(segments, readings, intake)
                .forEach((code, extent) ->
                        stretchByCode.put(code, intake.collector().along(extent.fromMm(), extent.toMm(), code)));
        readings.forEach(table -> read(table, stretchByCode, intake));
    }

    private static Map<String, Extent> extents(List<Table> segments, List<Table> readings, Intake intake) {
        Map<String, Extent> extents = new HashMap<>();
        List<String> warnings = new ArrayList<>();
        for (Table table : segments) {
            TmcTable.along(table, intake.chainage(), intake.line(), warnings)
                    .forEach(tmc -> extents.put(tmc.code(), new Extent(tmc.fromMm(), tmc.toMm())));
        }
        warnings.forEach(intake.collector()::warn);
        if (!segments.isEmpty()) {
            return extents;
        }
        Set<String> codes = Labels.gather(readings, table -> table.get(TmcTable.CODE), row -> true);
        try {
            return intake.piles().stretches(readings.get(0).upload(), "segment", codes);
        } catch (Refusal lack) {
            throw lack.orElse("send TMC_Identification.csv, from the same download");
        }
    }

    private static void read(Table table, Map<String, StationRows> stretchByCode, Intake intake) {
        Upload file = table.upload();
        Collector collector = intake.collector();
        Column code = table.get(TmcTable.CODE);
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
