package waypost.ingest.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.core.problem.Sample;
import waypost.ingest.Tables;
import waypost.ingest.field.Days;
import waypost.ingest.road.Chainage;
import waypost.ingest.table.Upload;

/** However a table was saved, it gives the field of the clean one. */
class SameFieldTest {
    private static final Chainage ROAD = Tables.road(3000);
    private static final double[] KM = {0.25, 1.5, 2.75};
    private static final List<LocalDateTime> TIMES = Stream.of(3, 14)
            .flatMap(day -> IntStream.range(0, 12)
                    .mapToObj(i -> LocalDateTime.of(2025, 3, day, 12, 30).plusMinutes(5L * i)))
            .toList();
    private static final String HEADER = "time,km,speed_kmh,count";
    private static final String CLEAN = table(HEADER, String::valueOf);

    static Stream<Named<List<Upload>>> variants() {
        return Stream.of(
                one("US dates", table(HEADER, as("M/d/yyyy h:mm a"))),
                one("US dates with short years", table(HEADER, as("M/d/yy H:mm"))),
                one("European dates", table(HEADER, as("dd/MM/yyyy HH:mm"))),
                one("month names", table(HEADER, as("d-MMM-yyyy HH:mm"))),
                one("weekdays and month names", table(HEADER, as("'\"'EEE, MMMM d, yyyy h:mm:ss a'\"'"))),
                one("Chinese dates", table(HEADER, as("yyyy年M月d日 H时mm分"))),
                one("Chinese halves of the day", table(HEADER, as("yyyy/M/d 下午h:mm"))),
                one("digits alone", table(HEADER, as("yyyyMMddHHmm"))),
                one("digits with seconds", table(HEADER, as("yyyyMMddHHmmss"))),
                one(
                        "ranges",
                        table(
                                HEADER,
                                at -> as("yyyy-MM-dd HH:mm-").apply(at)
                                        + at.plusMinutes(5).toLocalTime())),
                one(
                        "offsets",
                        table(
                                HEADER,
                                at -> as("yyyy-MM-dd HH:mm:ss").apply(at)
                                        + at.atZone(Tables.PACIFIC).getOffset())),
                one("spreadsheet numbers", table(HEADER, at -> String.valueOf(serial(at)))),
                one(
                        "spreadsheet numbers, cut short",
                        table(HEADER, at -> String.format(Locale.ROOT, "%.4f", serial(at)))),
                one(
                        "Unix time",
                        table(
                                HEADER,
                                at -> String.valueOf(at.atZone(Tables.PACIFIC).toEpochSecond()))),
                one("date and time apart", table("Date," + HEADER, as("M/d/yyyy,h:mm a"))),
                one("both as numbers", table("Date," + HEADER, at -> (int) serial(at) + "," + serial(at) % 1)),
                one("time in the date", table(HEADER.replace("time", "date"), String::valueOf)),
                one("English headings", table("Timestamp,Kilometre,Average Speed [km/h],Volume", String::valueOf)),
                one(
                        "a unit in the title",
                        "Speeds in km/h\n\n" + table("Time,km,Speed,Count", String::valueOf) + "Total,,,99\n"),
                one(
                        "German",
                        table(HEADER, as("dd_MM_yyyy HH:mm"))
                                .replace(',', ';')
                                .replace('.', ',')
                                .replace('_', '.')),
                bytes("GBK", table("时间,桩号,速度(km/h),流量", String::valueOf).getBytes(Charset.forName("GBK"))),
                bytes("Big5", table("時間,樁號,速度(公里/小時),車輛數", String::valueOf).getBytes(Charset.forName("Big5"))),
                bytes("a workbook", Tables.workbook(Map.of("Data", CLEAN, "About", "Made by,us"))),
                bytes("a sheet per day", Tables.workbook(Map.of("3", day(3), "14", day(14)))),
                bytes(
                        "a zip of days",
                        Tables.zip(Map.of(
                                "3.csv",
                                utf8(day(3)),
                                "14.csv.gz",
                                Tables.gzip(utf8(day(14))),
                                "read me.txt",
                                utf8("Two days.")))),
                bytes(
                        "wide sheets",
                        Tables.workbook(Map.of("Speed kmh", wide("%s", false), "Counts", wide("%s", true)))),
                Named.of(
                        "wide files",
                        List.of(
                                Tables.upload("a.csv", wide("%s speed (km/h)", false)),
                                Tables.upload("b.csv", wide("流量_%s", true)))),
                Named.of(
                        "named stations",
                        List.of(
                                Tables.upload(
                                        "r.csv",
                                        CLEAN.replace("km,", "station,").replaceAll("(?m)^([^,]*,)(\\d)", "$1S$2")),
                                Tables.upload("p.csv", "name,pile\nS0.25,K0+250\nS1.5,K1+500\nS2.75,K2+750\nramp,\n"))),
                Named.of(
                        "a wide table with remarks",
                        List.of(
                                Tables.upload("a.csv", wide("%s km/h", false).replaceAll("(?m)$", ",remark")),
                                Tables.upload("counts.csv", wide("%s", true)))),
                Named.of(
                        "flows apart",
                        List.of(
                                Tables.upload("v.csv", CLEAN.replaceAll("(?m),[^,\n]*$", "")),
                                Tables.upload("q.csv", CLEAN.replaceAll("(?m),[^,\n]*(,[^,\n]*)$", "$1")))));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void givesTheCleanField(List<Upload> files) {
        assertThat(field(files)).usingRecursiveComparison().isEqualTo(field(List.of(Tables.upload("r.csv", CLEAN))));
    }

    @Test
    void rowsAndColumnsMayComeInAnyOrder() {
        for (int seed = 0; seed < 20; seed++) {
            var random = new Random(seed);
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
            Collections.shuffle(order, random);
            List<String> lines = new ArrayList<>(CLEAN.lines()
                    .map(line -> order.stream().map(i -> line.split(",", -1)[i]).collect(Collectors.joining("\t")))
                    .toList());
            Collections.shuffle(lines.subList(1, lines.size()), random);
            givesTheCleanField(List.of(Tables.upload("seed" + seed + ".tsv", String.join("\r\n", lines))));
        }
    }

    private static Map<String, Sample> field(List<Upload> files) {
        Days days = Tables.fields(Tables.read(ROAD, files).readings(), ROAD, "12:30", "13:30", 10, null);
        assertThat(days.fieldByDay()).containsOnlyKeys("2025-03-03", "2025-03-14");
        return days.fieldByDay();
    }

    private static String table(String header, Function<LocalDateTime, String> time) {
        var table = new StringBuilder(header + "\n");
        for (LocalDateTime at : TIMES) {
            for (double km : KM) {
                table.append(time.apply(at) + "," + km + "," + speed(at, km) + "," + count(at, km) + "\n");
            }
        }
        return table.toString();
    }

    private static String wide(String heading, boolean counts) {
        var table = new StringBuilder("time");
        Stream.of("K0+250", "K1+500", "K2+750").forEach(pile -> table.append("," + String.format(heading, pile)));
        for (LocalDateTime at : TIMES) {
            table.append("\n" + at);
            DoubleStream.of(KM).forEach(km -> table.append("," + (counts ? count(at, km) : speed(at, km))));
        }
        return table.toString();
    }

    private static double speed(LocalDateTime at, double km) {
        return 40.5 + at.getMinute() + at.getDayOfMonth() + 4 * km;
    }

    private static int count(LocalDateTime at, double km) {
        return 200 - at.getMinute() + (int) (8 * km);
    }

    private static String day(int day) {
        return CLEAN.replaceAll("(?m)^2025-03-(?!0?" + day + ").*\n", "");
    }

    private static double serial(LocalDateTime at) {
        return Duration.between(LocalDateTime.of(1899, 12, 30, 0, 0), at).toMinutes() / 1440.0;
    }

    private static Function<LocalDateTime, String> as(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US)::format;
    }

    private static Named<List<Upload>> one(String name, String table) {
        return bytes(name, utf8(table));
    }

    private static Named<List<Upload>> bytes(String name, byte[] file) {
        return Named.of(name, List.of(Tables.upload("r", file)));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
