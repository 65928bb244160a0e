package waypost.ingest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.zip.GZIPOutputStream;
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
