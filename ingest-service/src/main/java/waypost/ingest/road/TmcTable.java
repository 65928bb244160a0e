package waypost.ingest.road;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Reads TMC_Identification.csv, the table of segments that comes with RITIS and NPMRDS probe speeds. */
public final class TmcTable {
    private static final int MOST_SEGMENTS = 100_000;
    private static final double LONGEST_MILES = 500;
    public static final List<String> CODE = List.of("tmc", "tmc_code");
    public static final List<String> COLUMN_NAMES = List.of(
            "tmc",
            "tmc_code",
            "road",
            "direction",
            "start_longitude",
            "start_latitude",
            "end_longitude",
            "end_latitude",
            "miles");
    private static final Pattern COMPASS_PREFIX = Pattern.compile("^[NSEW] (?=\\S+ \\S)");

    private TmcTable() {}

    public static boolean recognises(Table table) {
        return table.has(CODE) && table.has(List.of("start_latitude"));
    }

    /** The segments that run along this corridor in its direction, in the order of travel and clipped to it. */
    public static List<TmcStretch> along(Table table, Chainage chainage, RoadLine line, List<String> warnings) {
        return new TmcMatch(chainage, line).along(table.upload(), read(table, warnings), warnings);
    }

    /** A segment is listed once for each version of the map; the newest counts. */
    public static List<TmcSegment> read(Table table, List<String> warnings) {
        Upload upload = table.upload();
        Function<Row, TmcSegment> segments = segments(table);
        Optional<Column> since = table.find(List.of("active_start_date"));
        Map<String, TmcSegment> byCode = new LinkedHashMap<>();
        Map<String, String> sinceByCode = new HashMap<>();
        Set<String> repeated = new LinkedHashSet<>();
        table.forEachRow(row -> {
            if (row.isTotal(table.column(0))) {
                return;
            }
            TmcSegment segment = segments.apply(row);
            String date = since.map(row::text).orElse("");
            String earlier = sinceByCode.get(segment.code());
            if (earlier != null) {
                repeated.add(segment.code());
            }
            if (earlier == null || date.compareTo(earlier) >= 0) {
                byCode.put(segment.code(), segment);
                sinceByCode.put(segment.code(), date);
            }
            if (byCode.size() > MOST_SEGMENTS) {
                throw upload.tooLarge(Words.count(MOST_SEGMENTS, "segment"), "Download one road.");
            }
        });
        if (!repeated.isEmpty()) {
            warnings.add(upload.fileName() + ": segments listed more than once were taken from their newest row: "
                    + Words.list(repeated) + ".");
        }
        return List.copyOf(byCode.values());
    }

    /** W Main St and E Main St are one road. */
    public static String roadName(String written) {
        return COMPASS_PREFIX.matcher(written).replaceFirst("");
    }

    private static Function<Row, TmcSegment> segments(Table table) {
        Column code = table.get(CODE);
        Optional<Column> road = table.find(List.of("road"));
        Column direction = table.get(List.of("direction"));
        Column startLon = table.get(List.of("start_longitude"));
        Column startLat = table.get(List.of("start_latitude"));
        Column endLon = table.get(List.of("end_longitude"));
        Column endLat = table.get(List.of("end_latitude"));
        Column miles = table.get(List.of("miles"));
        Optional<Column> zone = table.find(List.of("timezone_name"));
        return row -> {
            if (row.decimal(miles) < 0 || row.decimal(miles) > LONGEST_MILES) {
                throw row.refuse(miles, "is not a segment's length. Correct it, or download the file again.");
            }
            String name = roadName(road.map(row::text).orElse(""));
            return new TmcSegment(
                    row.text(code),
                    name.isEmpty() ? "unnamed" : name,
                    Compass.spell(row.text(direction)),
                    LonLat.read(row, startLon, startLat),
                    LonLat.read(row, endLon, endLat),
                    Unit.MI.toMm(row.decimal(miles)),
                    zone.map(row::text).orElse(""),
                    row.number());
        };
    }
}
