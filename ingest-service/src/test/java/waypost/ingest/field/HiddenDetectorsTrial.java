package waypost.ingest.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import waypost.ingest.Tables;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Series;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Piles;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Upload;

/**
 * Hides each inner detector of a real table in turn, and measures how well each method finds its speeds from the rest.
 * It runs only by name; docs/files.md gives the command.
 */
class HiddenDetectorsTrial {
    private static final long CELL_MM = 10_000;

    @Test
    void printsBothMethodsErrors() {
        Path file = Path.of(System.getProperty("readings"));
        Unit unit = Unit.valueOf(System.getProperty("unit", "km").toUpperCase(Locale.ROOT));
        var road = new Chainage(
                Piles.parse(System.getProperty("start"), unit).orElseThrow(),
                Piles.parse(System.getProperty("end"), unit).orElseThrow(),
                CELL_MM,
                unit);
        Readings all = Tables.read(road, List.of(new Upload("file", file.toString(), () -> Files.newInputStream(file))))
                .readings();
        for (int minutes : new TreeSet<>(List.of(all.coverage().intervalS() / 60, 10))) {
            System.out.printf(
                    "%d-minute periods: linear %s; adaptive %s%n",
                    minutes, errors(all, road, minutes, null), errors(all, road, minutes, Smoothing.DEFAULT));
        }
    }

    private static String errors(Readings all, Chainage road, int minutes, Smoothing smoothing) {
        var hours = new Window(all.coverage().fromS(), all.coverage().toS(), minutes * 60);
        double absolute = 0;
        double squared = 0;
        double paceSPerKm = 0;
        long count = 0;
        for (int i = 1; i < all.stations().size() - 1; i++) {
            List<Series> rest = new ArrayList<>(all.stations());
            Series hidden = rest.remove(i);
            // One cell, centred on the hidden detector.
            List<Series> around = rest.stream()
                    .map(one -> new Series(
                            one.distanceMm() - hidden.distanceMm() + CELL_MM / 2,
                            0,
                            one.epochS(),
                            one.speedKmh(),
                            one.count(),
                            one.trueTimeS(),
                            one.observedPct()))
                    .toList();
            var maker = new FieldMaker(new Chainage(0, CELL_MM, CELL_MM, road.unit()), all.coverage(), smoothing);
            for (String day : all.coverage().days()) {
                Span span = hours.on(LocalDate.parse(day), all.zone());
                var truth =
                        new StationPeriods(0, List.of(hidden), all.coverage().intervalS(), span);
                // Values that the source imputed are no truth.
                if (truth.imputedReadings == 0 && maker.derive(around, span) instanceof DayField.Filled field) {
                    for (int p = 0; p < span.periodCount(); p++) {
                        double kmh = field.sample().mobileSpeedKmh()[p][0];
                        if (!Double.isNaN(truth.speedKmh[p])) {
                            absolute += Math.abs(kmh - truth.speedKmh[p]);
                            squared += Math.pow(kmh - truth.speedKmh[p], 2);
                            paceSPerKm += 3600 * Math.abs(1 / kmh - 1 / truth.speedKmh[p]);
                            count++;
                        }
                    }
                }
            }
        }
        assertThat(count).isPositive();
        return String.format(
                Locale.ROOT,
                "mean %.2f km/h, root mean square %.2f km/h, %.2f s/km, of %d values",
                absolute / count,
                Math.sqrt(squared / count),
                paceSPerKm / count,
                count);
    }
}
