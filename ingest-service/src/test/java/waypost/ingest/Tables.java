package waypost.ingest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import waypost.ingest.field.Days;
import waypost.ingest.field.FieldMaker;
import waypost.ingest.field.Smoothing;
import waypost.ingest.field.Window;
import waypost.ingest.imports.Importer;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Series;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadLine;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.Intake;

/** Small files, written in the test. */
public final class Tables {
    /** 10 km east along a parallel, then 10 km north. */
    public static final String MARKERS =
            "pile,lon,lat\nK0+000,116.0,33.0\nK10+000,116.107007,33.0\nK20+000,116.107007,33.090167\n";

    public static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");

    private Tables() {}

    public static Upload upload(String name, String text) {
        return upload(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Upload upload(String name, byte[] bytes) {
        return new Upload("file", name, () -> new ByteArrayInputStream(bytes));
    }

    public static byte[] gzip(byte[] bytes) {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    public static byte[] zip(Map<String, byte[]> files) {
        var packed = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(packed)) {
            for (var file : new TreeMap<>(files).entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** A sheet for each CSV text, in the order of their names. Numbers and ISO times get cells of their own kinds. */
    public static byte[] workbook(Map<String, String> csvBySheet) {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Test", "1.0")) {
            new TreeMap<>(csvBySheet).forEach((name, csv) -> {
                Worksheet sheet = book.newWorksheet(name);
                List<String> lines = csv.lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] values = lines.get(row).split(",", -1);
                    for (int column = 0; column < values.length; column++) {
                        put(sheet, row, column, values[column]);
                    }
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(Worksheet sheet, int row, int column, String value) {
        if (value.matches("-?\\d+(\\.\\d+)?")) {
            sheet.value(row, column, Double.parseDouble(value));
        } else if (value.matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d")) {
            sheet.value(row, column, LocalDateTime.parse(value));
            sheet.style(row, column).format("m/d/yy h:mm").set();
        } else if (!value.isEmpty()) {
            sheet.value(row, column, value);
        }
    }

    /** From K0+000, in cells of 100 m. */
    public static Chainage road(int lengthM) {
        return new Chainage(0, lengthM * 1000L, 100_000, Unit.KM);
    }

    /** The line of {@link #MARKERS}, which is 20 km long. */
    public static RoadLine line() {
        return new RoadLine(
                List.of(new LonLat(116, 33), new LonLat(116.107007, 33), new LonLat(116.107007, 33.090167)),
                new double[] {0, 10_000, 20_000});
    }

    /** Reads traffic files on {@link #line}, in Pacific time. {@code answers} are form fields, as in "speedUnit=mph". */
    public static Importer.Import read(Chainage road, List<Upload> files, String... answers) {
        Map<String, String> fields =
                Stream.of(answers).collect(Collectors.toMap(one -> one.split("=", 2)[0], one -> one.split("=", 2)[1]));
        return Importer.read(
                files, new Intake(road, line().between(0, road.lengthMm() / 1000.0), PACIFIC, Answers.of(fields)));
    }

    /** The fields of all days; linear where {@code smoothing} is null. */
    public static Days fields(
            Readings readings, Chainage road, String from, String to, int periodMinutes, Smoothing smoothing) {
        Coverage coverage = readings.coverage();
        List<Map<LocalDate, Series>> stations = readings.stations().stream()
                .map(station -> station.byDay(readings.zone()))
                .toList();
        return Days.derive(
                coverage.dated() ? coverage.days() : List.of(Clock.UNDATED.toString()),
                new Window(Clock.parseField("from", from), Clock.parseField("to", to), periodMinutes * 60),
                new FieldMaker(road, coverage, smoothing),
                readings.zone(),
                (first, last) -> first.datesUntil(last.plusDays(1))
                        .flatMap(day -> stations.stream().map(days -> days.get(day)))
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** Rows of time, km, speed_kmh and count, every five minutes from {@code from} until before {@code to}. */
    public static String rows(String from, String to, double km, double speedKmh) {
        var rows = new StringBuilder();
        for (var at = LocalDateTime.parse(from); at.isBefore(LocalDateTime.parse(to)); at = at.plusMinutes(5)) {
            rows.append(at + "," + km + "," + speedKmh + ",100\n");
        }
        return rows.toString();
    }

    /** Stations every 500 m on K0+000 to K4+000, 08:00 to 09:00 from 3 March 2025, with a queue that grows back from K3+000. */
    public static String queue(int days) {
        var table = new StringBuilder("time,km,speed_kmh,count\n");
        for (int day = 0; day < days; day++) {
            for (int minute = 0; minute < 60; minute += 5) {
                for (double km = 0; km <= 4; km += 0.5) {
                    boolean queued = km <= 3 && km >= 3 - minute / 25.0;
                    LocalDateTime at = LocalDateTime.of(2025, 3, 3, 8, minute).plusDays(day);
                    table.append(at + "," + km + "," + ((queued ? 20 : 100) + day) + "," + (queued ? 80 : 120) + "\n");
                }
            }
        }
        return table.toString();
    }
}
