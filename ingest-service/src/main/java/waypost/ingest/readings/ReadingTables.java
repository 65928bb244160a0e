package waypost.ingest.readings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.PileColumn;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Reads long tables of readings, one row per station and interval, and sorts their rows by station. */
final class ReadingTables {
    static final int MOST_READINGS = 5_000_000;
    private static final int MOST_STATIONS = 20_000;
    private static final double HIGHEST_SPEED_KMH = 250;
    private static final double HIGHEST_FLOW = 100_000;
    private static final List<String> TIME = List.of("time", "timestamp", "datetime");
    private static final List<String> HEADER = PileColumn.with(
            "time",
            "timestamp",
            "datetime",
            "date",
            "speed_kmh",
            "speed_mph",
            "count",
            "flow_vph",
            "true_time_s",
            "observed_pct");

    final Stamps stamps = new Stamps();
    final NavigableMap<Long, StationRows> stationByDistanceMm = new TreeMap<>();
    final Tally stoppedButCounted = new Tally("had vehicles but a speed of 0, which counts as no speed");

    private final Chainage chainage;
    private int readings;

    ReadingTables(Chainage chainage) {
        this.chainage = chainage;
    }

    void read(Upload file) {
        Table table = Table.open(file, HEADER);
        Column time = table.get(TIME);
        Column date = table.find(List.of("date")).orElse(null);
        PileColumn piles = PileColumn.of(table, chainage.unit());
        Column speed = table.get(List.of("speed_kmh", "speed_mph"));
        Column flow = table.find(List.of("count", "flow_vph")).orElse(null);
        Column trueTime = table.find(List.of("true_time_s")).orElse(null);
        Column observed = table.find(List.of("observed_pct")).orElse(null);
        var origin = new StationRows.Origin(file, flow != null && flow.name().equals("flow_vph"));
        double toKmh = speed.name().equals("speed_mph") ? Unit.MI.toMm(1) / 1e6 : 1;
        Map<String, StationRows> stationByLabel = new HashMap<>();
        table.forEachRow(row -> {
            if (row.isTotal(time) || row.isTotal(piles.column())) {
                return;
            }
            StationRows station =
                    stationByLabel.computeIfAbsent(row.text(piles.column()), label -> station(row, piles));
            checkLimits(file, stationByLabel.size());
            int i = station.append();
            station.origin[i] = origin;
            station.row[i] = (int) row.number();
            station.stampId[i] = stamps.idOf(file, row, stampText(row, date, time));
            station.flow[i] = value(row, flow, HIGHEST_FLOW);
            station.observedPct[i] = value(row, observed, 100);
            station.trueTimeS[i] = positive(value(row, trueTime, Clock.DAY_S));
            double given = value(row, speed, Math.floor(HIGHEST_SPEED_KMH / toKmh));
            station.speedKmh[i] = positive(given * toKmh);
            if (given == 0 && station.flow[i] > 0) {
                stoppedButCounted.add(() -> station.place(i));
            }
        });
    }

    private StationRows station(Row row, PileColumn piles) {
        return stationByDistanceMm.computeIfAbsent(
                piles.distanceMm(row, chainage), distanceMm -> new StationRows(distanceMm, row.text(piles.column())));
    }

    private void checkLimits(Upload file, int stations) {
        if (++readings > MOST_READINGS || stations > MOST_STATIONS) {
            throw Refusal.tooLarge(
                    file.field(),
                    file.fileName() + ": the upload is over the limit of " + Words.count(MOST_READINGS, "reading")
                            + " or " + Words.count(MOST_STATIONS, "station")
                            + ". Send fewer days, or only this corridor's stations.");
        }
    }

    /** A date may stand in a column of its own, beside a bare clock time. */
    private static String stampText(Row row, @Nullable Column date, Column time) {
        String text = row.text(time);
        int colon = text.indexOf(':');
        return date != null && colon >= 0 && colon <= 2 ? row.text(date) + " " + text : text;
    }

    /** Detectors write -1, or nothing, where they have no value. */
    private static double value(Row row, @Nullable Column column, double highest) {
        double value = row.decimalOrNaN(column);
        if (column != null && value != -1 && (value < 0 || value > highest)) {
            throw row.refuse(
                    column,
                    "is not between 0 and " + Words.whole(highest)
                            + ". Check the column's unit, or leave the value blank if it is missing.");
        }
        return value == -1 ? Double.NaN : value;
    }

    /** No vehicles means no speed and no time: a zero is missing, not a jam. */
    private static double positive(double value) {
        return value > 0 ? value : Double.NaN;
    }
}
