package waypost.ingest.road;

import java.util.List;
import java.util.stream.Stream;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;

/** The column of a table that says where each row is. Its name may carry the unit. */
public record PileColumn(Column column, Unit unit) {
    public static final List<String> NAMES = List.of("pile", "km", "milepost");

    public static PileColumn of(Table table, Unit corridorUnit) {
        return of(table.get(NAMES), corridorUnit);
    }

    public static PileColumn of(Column column, Unit corridorUnit) {
        Unit unit = switch (column.name()) {
            case "km" -> Unit.KM;
            case "milepost" -> Unit.MI;
            default -> corridorUnit;
        };
        return new PileColumn(column, unit);
    }

    /** These names and the pile column's, to find a table's header by. */
    public static List<String> with(String... otherNames) {
        return Stream.concat(NAMES.stream(), Stream.of(otherNames)).toList();
    }

    /** The pile's bare value, which knows nothing of station equations. */
    public long readMm(Row row) {
        return read(row).mm();
    }

    public long runMm(Row row, Equations equations) {
        return equations.runMm(read(row), unit, (complaint, choices) -> row.refuse(column, complaint));
    }

    /** How far the row lies from the corridor's start. */
    public long distanceMm(Row row, Chainage chainage) {
        return chainage.distanceOfRunMm(runMm(row, chainage.equations()));
    }

    /** The same, for a row that must lie on the corridor. */
    public long distanceOnRoadMm(Row row, Chainage chainage) {
        long distanceMm = distanceMm(row, chainage);
        if (!chainage.contains(distanceMm)) {
            throw row.refuse(column, chainage.offRoad());
        }
        return chainage.clampMm(distanceMm);
    }

    private Pile read(Row row) {
        double number = row.tryDecimal(column);
        return (Double.isNaN(number)
                        ? Pile.parse(row.text(column), unit)
                        : Piles.of(number, unit).map(mm -> new Pile(mm, "")))
                .orElseThrow(() -> row.refuse(column, Piles.complaint(row.text(column))));
    }
}
