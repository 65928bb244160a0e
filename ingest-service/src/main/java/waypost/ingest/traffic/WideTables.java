package waypost.ingest.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.FlowUnit;
import waypost.ingest.readings.Origin;
import waypost.ingest.readings.Reading;
import waypost.ingest.readings.StationRows;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Pile;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Column;
import waypost.ingest.table.Headings;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Plain tables with a row per interval and a column per station, which is headed by its pile or its name. */
public final class WideTables implements TrafficFormat {
    private static final Pattern FLOW_WORD = Pattern.compile("(?iu)flows?|counts?|volumes?|[车車]?流量|交通量");
    private static final Pattern SPEED_WORD = Pattern.compile("(?iu)speeds?|速度|[车車]速|速率");
    private static final Pattern UNIT = Pattern.compile("(?iu)[(\\[（][^)\\]）]*[)\\]）]|kmh|km/h|kph|mph|vph|veh/h");
    private static final Pattern LOOSE_ENDS = Pattern.compile("^[\\s_:@-]+|[\\s_:@-]+$");
    private static final Set<String> ASIDES = Set.of("total", "sum", "average", "mean", "avg", "合计", "平均", "date");

    /** {@code label} is the heading without its words for the quantity and its unit. */
    private record Measured(Column column, String heading, String label, boolean flow) {}

    @Override
    public boolean recognises(TrafficFile file, Intake intake) {
        Answers answers = intake.answers();
        if (!(Roles.has(file, Role.TIME, answers) || file.has(TimeColumns.DATE))
                || Stream.of(Role.PILE, Role.STATION, Role.SPEED).anyMatch(role -> Roles.has(file, role, answers))) {
            return false;
        }
        Table table = file.table();
        TimeColumns times = TimeColumns.of(table, new Roles(table, answers), answers);
        List<Measured> columns = measured(table, times);
        List<String> stamps = table.firstRows().stream().map(times::text).toList();
        boolean named = columns.stream()
                .allMatch(one ->
                        intake.piles().lists(one.label) || one.label.chars().anyMatch(Character::isDigit));
        // A long table under headings that we do not know has few columns, or repeats its times.
        return !columns.isEmpty()
                && (named || (columns.size() > 4 && 2 * Set.copyOf(stamps).size() > stamps.size()));
    }

    @Override
    public void read(List<TrafficFile> files, Intake intake) {
        files.forEach(file -> read(file.table(), intake));
    }

    private static void read(Table table, Intake intake) {
        Upload file = table.upload();
        var roles = new Roles(table, intake.answers());
        TimeColumns times = TimeColumns.of(table, roles, intake.answers());
        List<Measured> all = measured(table, times);
        Map<String, Long> distancesMm = distancesMm(table, all, intake);
        List<Measured> columns =
                all.stream().filter(one -> distancesMm.containsKey(one.label)).toList();
        Optional<SpeedUnit> unit = speedUnit(file, columns, roles, intake);
        FlowUnit flowUnit = roles.flowUnit(context(table) + " "
                + columns.stream()
                        .filter(Measured::flow)
                        .findFirst()
                        .map(Measured::heading)
                        .orElse(""));
        Origin origin = intake.begin(
                file,
                unit.isPresent() ? "Table with a column per station" : "Table of flows with a column per station",
                unit.map(SpeedUnit::symbol).orElse(""),
                flowUnit,
                table.headings(),
                roles.headingByField());
        Collector collector = intake.collector();
        List<StationRows> stations = columns.stream()
                .map(one -> {
                    long mm = Objects.requireNonNull(distancesMm.get(one.label));
                    return one.flow ? collector.flowsAt(mm, one.label) : collector.at(mm, one.label);
                })
                .toList();
        SpeedUnit speedUnit = unit.orElse(SpeedUnit.KMH);
        var check = new SpeedCheck(speedUnit);
        table.forEachRow(row -> {
            if (row.isTotal(times.time()) || row.isTotal(table.column(0))) {
                return;
            }
            int stamp = collector.stamps().idOf(file, row.number(), times.text(row));
            for (int i = 0; i < columns.size(); i++) {
                Column column = columns.get(i).column;
                Reading reading = columns.get(i).flow
                        ? Reading.of(Double.NaN, Measures.flow(row, column))
                        : Reading.of(check.add(Measures.speedKmh(row, column, speedUnit)), Double.NaN);
                stations.get(i).add(origin, row.number(), stamp, reading);
            }
        });
        check.report(file, intake);
    }

    /** Empty for a table of flows alone. */
    private static Optional<SpeedUnit> speedUnit(Upload file, List<Measured> columns, Roles roles, Intake intake) {
        List<String> headings =
                columns.stream().filter(one -> !one.flow).map(Measured::heading).toList();
        Optional<SpeedUnit> named = SpeedUnit.mentionedIn(file.fileName());
        Set<SpeedUnit> units = headings.stream()
                .map(heading -> named.isPresent() && intake.answers().speedUnit() == null
                        ? SpeedUnit.mentionedIn(heading).orElse(named.get())
                        : roles.speedUnit(heading))
                .collect(Collectors.toSet());
        if (units.size() > 1) {
            throw file.refuse("its columns give speeds in different units. Bring them to one.");
        }
        return units.stream().findFirst();
    }

    private static Map<String, Long> distancesMm(Table table, List<Measured> columns, Intake intake) {
        List<String> labels = columns.stream().map(Measured::label).distinct().toList();
        Chainage chainage = intake.chainage();
        Map<String, Long> piles = new HashMap<>();
        labels.forEach(label -> Pile.parse(label.replace(',', '.'), chainage.unit())
                .ifPresent(pile -> piles.put(
                        label,
                        chainage.distanceOfRunMm(chainage.equations()
                                .runMm(
                                        pile,
                                        chainage.unit(),
                                        (complaint, choices) -> table.upload()
                                                .refuse(
                                                        table.headerRow(),
                                                        "the heading " + Words.quote(label) + " " + complaint))))));
        boolean wholeNumbers = labels.stream().allMatch(label -> label.matches("\\d+"));
        if (piles.size() < labels.size()
                || labels.stream().anyMatch(intake.piles()::lists)
                || (wholeNumbers && piles.values().stream().noneMatch(chainage::contains))) {
            return intake.piles().points(table.upload(), "station", labels);
        }
        if (wholeNumbers) {
            intake.collector()
                    .warn(
                            "The headings " + Words.list(labels) + " are read as piles, in " + chainage.unit()
                                    + ". If they are the stations' names, send a table with the columns name and pile as well.");
        }
        return piles;
    }

    private static List<Measured> measured(Table table, TimeColumns times) {
        boolean ofFlows = isFlow(context(table), false);
        List<Measured> columns = new ArrayList<>();
        for (int i = 0; i < table.headings().size(); i++) {
            String heading = table.headings().get(i);
            boolean aside = i == times.time().index() || heading.isEmpty() || ASIDES.contains(Headings.name(heading));
            if (!aside) {
                String label = heading;
                for (Pattern word : List.of(UNIT, FLOW_WORD, SPEED_WORD, LOOSE_ENDS)) {
                    label = word.matcher(Words.cut(label, Fields.LONGEST_NAME)).replaceAll("");
                }
                columns.add(new Measured(
                        new Column("column " + Words.quote(heading) + ":", i),
                        heading,
                        label,
                        isFlow(heading, ofFlows)));
            }
        }
        // Among columns that are headed by piles, one with no digit in its heading is a remark.
        long piles = columns.stream()
                .filter(one -> Pile.parse(one.label.replace(',', '.'), Unit.KM).isPresent())
                .count();
        return 2 * piles > columns.size()
                ? columns.stream()
                        .filter(one -> one.label.chars().anyMatch(Character::isDigit))
                        .toList()
                : columns;
    }

    /** The titles if they name a quantity; else the last part of the file's name that does, which may be its sheet's. */
    private static String context(Table table) {
        List<String> parts = new ArrayList<>(List.of(table.upload().fileName().split("/|, sheet ", -1)));
        parts.add(String.join(" ", table.titles()));
        return parts.stream()
                .filter(part -> FLOW_WORD.matcher(part).find()
                        != SPEED_WORD.matcher(part).find())
                .reduce((first, second) -> second)
                .orElse("");
    }

    private static boolean isFlow(String text, boolean otherwise) {
        boolean speed =
                SPEED_WORD.matcher(text).find() || SpeedUnit.mentionedIn(text).isPresent();
        return !speed && (otherwise || FLOW_WORD.matcher(text).find());
    }
}
