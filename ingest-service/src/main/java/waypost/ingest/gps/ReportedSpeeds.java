package waypost.ingest.gps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.Stamps;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.SpeedUnit;

/** Notices a trace's speed column whose values belie its unit, by how far the vehicles really came. */
final class ReportedSpeeds {
    private static final int MOST_PAIRS = 5000;
    private static final int FEWEST_PAIRS = 20;
    private static final double TOLERANCE = 1.25;

    private final Table table;
    private final @Nullable Column column;
    private final Optional<SpeedUnit> unit;
    private final Map<String, double[]> lastByVehicle = new HashMap<>();
    private final List<Double> kmhPerUnit = new ArrayList<>();
    private int rows;

    ReportedSpeeds(Table table, Answers answers) {
        this.table = table;
        this.column = table.findAll(List.of("speed_kmh", "speed_mph", "speed_ms")).stream()
                .findFirst()
                .orElse(null);
        this.unit = Optional.ofNullable(column)
                .filter(found -> answers.speedUnit() == null)
                .flatMap(found -> SpeedUnit.mentionedIn(found.name()));
    }

    void add(Row row, String vehicle, String time, double distanceMm) {
        if (column == null || Double.isNaN(distanceMm) || rows++ >= MOST_PAIRS) {
            return;
        }
        double secondOfDay = Stamps.secondOfDay(time);
        double[] last = lastByVehicle.put(vehicle, new double[] {secondOfDay, distanceMm});
        double reported = row.tryDecimal(column);
        if (last != null && secondOfDay > last[0] && secondOfDay - last[0] <= 60 && reported > 2) {
            kmhPerUnit.add(Math.abs(distanceMm - last[1]) / (secondOfDay - last[0]) * 0.0036 / reported);
        }
    }

    void report(Collector collector) {
        if (column == null || unit.isEmpty() || kmhPerUnit.size() < FEWEST_PAIRS) {
            return;
        }
        double median = kmhPerUnit.stream().sorted().toList().get(kmhPerUnit.size() / 2);
        Predicate<SpeedUnit> fits = one -> Math.abs(Math.log(median / one.toKmh(1))) < Math.log(TOLERANCE);
        if (!fits.test(unit.get())) {
            String finding = Stream.of(SpeedUnit.values())
                    .filter(fits)
                    .map(one ->
                            "fit " + one.symbol() + ", and not " + unit.get().symbol())
                    .findFirst()
                    .orElse("do not fit the unit " + unit.get().symbol());
            collector.warn(table.upload().fileName() + ": by how far the vehicles came, the speeds in "
                    + Words.quote(table.headings().get(column.index())) + " " + finding
                    + ". That column is not used: speeds are worked out from the places and times.");
        }
    }
}
