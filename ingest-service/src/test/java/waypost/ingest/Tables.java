package waypost.ingest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Upload;

/** Small files, written in the test. */
public final class Tables {
    /** 10 km east along a parallel, then 10 km north. */
    public static final String MARKERS =
            "pile,lon,lat\nK0+000,116.0,33.0\nK10+000,116.107007,33.0\nK20+000,116.107007,33.090167\n";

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
