package waypost.ingest.dataset;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.postgresql.PGConnection;
import org.postgresql.PGStatement;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Series;

/** Keeps readings in bulk: one row of arrays per station and day. It works in the caller's transaction. */
@ApplicationScoped
public class ReadingStore {
    private static final int READINGS_PER_BATCH = 100_000;

    private final Session session;

    ReadingStore(Session session) {
        this.session = session;
    }

    public DatasetEntity store(CorridorEntity corridor, String name, Readings readings) {
        var dataset = new DatasetEntity();
        dataset.id = UUID.randomUUID();
        dataset.corridor = corridor;
        dataset.name = name;
        dataset.coverage = readings.coverage();
        dataset.warnings = readings.warnings();
        dataset.createdAt = Instant.now();
        dataset.persistAndFlush();
        session.doWork(connection -> insert(connection, dataset.id, readings));
        return dataset;
    }

    /** The series of the days from {@code first} to {@code last}, in the order of their days. */
    public List<Series> list(UUID datasetId, LocalDate first, LocalDate last) {
        return session.doReturningWork(connection -> {
            try (PreparedStatement query = connection.prepareStatement("""
                    select distance_mm, epoch_s, speed_kmh, count, true_time_s, observed_pct, length_mm
                    from reading_series where dataset_id = ? and day between ? and ? order by day
                    """)) {
                // Arrays come as binary, not as text to parse.
                query.unwrap(PGStatement.class).setPrepareThreshold(-1);
                query.setObject(1, datasetId);
                query.setObject(2, first);
                query.setObject(3, last);
                return read(query);
            }
        });
    }

    /** The readings of those days as they were stored, with one series for each station. */
    Readings restore(DatasetEntity dataset, LocalDate first, LocalDate last) {
        Map<Series, List<Series>> daysByStation =
                new TreeMap<>(Comparator.comparingLong(Series::distanceMm).thenComparingLong(Series::lengthMm));
        for (Series day : list(dataset.id, first, last)) {
            daysByStation.computeIfAbsent(day, station -> new ArrayList<>()).add(day);
        }
        return new Readings(
                daysByStation.values().stream().map(Series::join).toList(),
                dataset.coverage.dated() ? dataset.corridor.zone() : ZoneOffset.UTC,
                dataset.coverage,
                dataset.warnings);
    }

    private static void insert(Connection connection, UUID datasetId, Readings readings) throws SQLException {
        PGConnection postgres = connection.unwrap(PGConnection.class);
        try (PreparedStatement insert = connection.prepareStatement("""
                insert into reading_series (dataset_id, day, distance_mm, epoch_s, speed_kmh, count, true_time_s, observed_pct, length_mm)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)
                """)) {
            int batched = 0;
            for (Series station : readings.stations()) {
                for (Map.Entry<LocalDate, Series> day :
                        station.byDay(readings.zone()).entrySet()) {
                    Series series = day.getValue();
                    insert.setObject(1, datasetId);
                    insert.setObject(2, day.getKey());
                    insert.setLong(3, series.distanceMm());
                    insert.setArray(4, postgres.createArrayOf("int8", series.epochS()));
                    insert.setArray(5, postgres.createArrayOf("float8", series.speedKmh()));
                    insert.setArray(6, postgres.createArrayOf("float8", series.count()));
                    insert.setArray(7, postgres.createArrayOf("float8", series.trueTimeS()));
                    insert.setArray(8, postgres.createArrayOf("float8", series.observedPct()));
                    insert.setLong(9, series.lengthMm());
                    insert.addBatch();
                    batched += series.size();
                }
                if (batched > READINGS_PER_BATCH) {
                    insert.executeBatch();
                    batched = 0;
                }
            }
            insert.executeBatch();
        }
    }

    private static List<Series> read(PreparedStatement query) throws SQLException {
        List<Series> series = new ArrayList<>();
        try (ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                long[] epochS = Stream.of((Long[]) rows.getArray(2).getArray())
                        .mapToLong(Long::longValue)
                        .toArray();
                series.add(new Series(
                        rows.getLong(1),
                        rows.getLong(7),
                        epochS,
                        doubles(rows, 3),
                        doubles(rows, 4),
                        doubles(rows, 5),
                        doubles(rows, 6)));
            }
        }
        return series;
    }

    private static double[] doubles(ResultSet row, int column) throws SQLException {
        return Stream.of((Double[]) row.getArray(column).getArray())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
