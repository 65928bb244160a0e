package waypost.ingest.pems;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.FlowUnit;
import waypost.ingest.readings.Origin;
import waypost.ingest.readings.Reading;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Names;
import waypost.ingest.road.PileColumn;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Column;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.Measures;
import waypost.ingest.traffic.SpeedUnit;
import waypost.ingest.traffic.TrafficFile;
import waypost.ingest.traffic.TrafficFormat;

/** PeMS's "Time Series Contours" workbooks: one day and one quantity each, with the date on a second sheet. */
public final class PemsContours implements TrafficFormat {
    private static final List<String> SPEED = List.of("aggspeed", "agg_speed");
    private static final List<String> FLOW = List.of("aggflow", "agg_flow");
    private static final List<String> POSTMILE = List.of("postmile_abs");
    private static final List<String> TIME = List.of("time");
    private static final List<String> OBSERVED = List.of("observed_pct");

    @Override
    public List<String> columnNames() {
        return Stream.of(SPEED, FLOW, POSTMILE, List.of("parameter"))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public boolean recognises(TrafficFile file, Intake intake) {
        return isData(file) || ContourReport.describes(file);
    }

    @Override
    public void read(List<TrafficFile> files, Intake intake) {
        Map<Upload.Source, ContourReport> reportByWorkbook = new HashMap<>();
        files.stream()
                .filter(file -> !isData(file))
                .forEach(file -> reportByWorkbook.put(file.upload().source(), ContourReport.of(file.table())));
        var shared = new SharedPostmiles();
        Map<String, Upload> fileByRoad = new TreeMap<>();
        for (TrafficFile file : files.stream().filter(PemsContours::isData).toList()) {
            ContourReport report = reportByWorkbook.getOrDefault(file.upload().source(), ContourReport.NONE);
            report.checkFits(file.upload(), intake.chainage());
            if (!report.road().isEmpty()
                    && fileByRoad.putIfAbsent(report.road(), file.upload()) == null
                    && fileByRoad.size() > 1) {
                throw file.upload()
                        .refuse("the workbooks are of different roads: " + Words.quoteAll(fileByRoad.keySet())
                                + ". Send one road's.");
            }
            read(file.table(), report, shared, intake);
        }
    }

    private static boolean isData(TrafficFile file) {
        return file.has(POSTMILE) && (file.has(SPEED) || file.has(FLOW));
    }

    private static void read(Table table, ContourReport report, SharedPostmiles shared, Intake intake) {
        Upload file = table.upload();
        Collector collector = intake.collector();
        Column time = table.get(TIME);
        var postmiles = new PileColumn(table.get(POSTMILE), Unit.MI);
        Column speed = table.find(SPEED).orElse(null);
        Column flow = table.find(FLOW).orElse(null);
        Column observed = table.find(OBSERVED).orElse(null);
        Origin origin = intake.begin(
                file,
                speed == null ? "PeMS contour of flow" : "PeMS contour of speed",
                speed == null ? "" : "mph",
                FlowUnit.COUNT);
        Optional<Column> station = table.find(List.of("vds"));

        table.forEachRow(row -> {
            if (row.isTotal(time)) {
                return;
            }
            long distanceMm = shared.distanceMm(
                    station.map(row::text).map(Names::key).orElse(""), postmiles.distanceMm(row, intake.chainage()));
            String label = row.text(postmiles.column());
            String clock = row.text(time);
            String stamp = clock.indexOf(':') > 2 ? clock : (report.day() + " " + clock).strip();
            (speed == null ? collector.flowsAt(distanceMm, label) : collector.at(distanceMm, label))
                    .add(
                            origin,
                            row.number(),
                            collector.stamps().idOf(file, row.number(), stamp),
                            new Reading(
                                    speed == null ? Double.NaN : Measures.speedKmh(row, speed, SpeedUnit.MPH),
                                    Measures.flow(row, flow),
                                    Double.NaN,
                                    Measures.percent(row, observed)));
        });
    }
}
