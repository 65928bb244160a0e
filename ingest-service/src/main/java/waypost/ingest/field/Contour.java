package waypost.ingest.field;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.readings.Reach;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Series;
import waypost.ingest.road.Chainage;

@Schema(description = "A coarse picture of a day's readings, with nothing filled in")
public record Contour(
        @Schema(description = "Null for clock times with no date", examples = "2019-04-01") @Nullable
        String day,

        @Schema(
                description =
                        "A row for each equal share of the hours, and a column for each equal share of the corridor, which shows the nearest station. Null where that has no reading, or none is near")
        @Nullable
        Integer[][] speedKmh,

        @Schema(description = "Likewise, whether most of those readings were made up by their source")
        boolean[][] imputed) {
    private static final int MOST_DAYS = 62;
    private static final int MOST_ROWS = 72;
    private static final int MOST_COLUMNS = 48;

    /** The days that get a picture. */
    public static List<LocalDate> listDays(Coverage coverage) {
        return coverage.dated()
                ? coverage.days().stream()
                        .limit(MOST_DAYS)
                        .map(LocalDate::parse)
                        .toList()
                : List.of(Clock.UNDATED);
    }

    public static List<Contour> list(Readings readings, Chainage chainage) {
        Coverage coverage = readings.coverage();
        int columns = Math.min(MOST_COLUMNS, chainage.cellCount());
        List<Optional<Series>> shown = IntStream.range(0, columns)
                .mapToObj(
                        column -> nearest(readings.stations(), chainage.lengthMm() * (2 * column + 1) / (2L * columns)))
                .toList();
        var hours = new Window(coverage.fromS(), coverage.toS(), 1);
        int rows = Math.max(1, Math.min(MOST_ROWS, hours.lengthS() / coverage.intervalS()));
        return listDays(coverage).stream()
                .map(day -> draw(
                        coverage.dated() ? day.toString() : null,
                        hours.on(day, readings.zone()),
                        rows,
                        shown,
                        coverage.intervalS()))
                .toList();
    }

    private static Optional<Series> nearest(List<Series> stations, long distanceMm) {
        ToLongFunction<Series> awayMm = station -> Math.max(
                0, Math.max(station.distanceMm() - distanceMm, distanceMm - station.distanceMm() - station.lengthMm()));
        return stations.stream()
                .min(Comparator.comparingLong(awayMm))
                .filter(station -> awayMm.applyAsLong(station) <= Reach.LONGEST_GAP_MM / 2);
    }

    private static Contour draw(
            @Nullable String day, Span span, int rows, List<Optional<Series>> shown, int intervalS) {
        var contour = new Contour(day, new Integer[rows][shown.size()], new boolean[rows][shown.size()]);
        long lengthS = span.endS() - span.startS();
        for (int row = 0; row < rows; row++) {
            long fromS = span.startS() + lengthS * row / rows;
            long toS = span.startS() + lengthS * (row + 1) / rows;
            // Undated times go round: the morning that they hold also follows their evening.
            long backS = day == null && fromS >= Clock.DAY_S ? Clock.DAY_S : 0;
            for (int column = 0; column < shown.size(); column++) {
                if (shown.get(column).isPresent()) {
                    Series station = shown.get(column).get();
                    contour.paint(
                            row,
                            column,
                            station,
                            station.firstFrom(fromS - backS - intervalS + 1),
                            station.firstFrom(toS - backS));
                }
            }
        }
        return contour;
    }

    private void paint(int row, int column, Series station, int from, int to) {
        double[] speeds = IntStream.range(from, to)
                .mapToDouble(station::speedKmh)
                .filter(kmh -> !Double.isNaN(kmh))
                .toArray();
        Arrays.stream(speeds).average().ifPresent(kmh -> speedKmh[row][column] = (int) Math.round(kmh));
        imputed[row][column] =
                2 * IntStream.range(from, to).filter(station::isImputed).count() > speeds.length;
    }
}
