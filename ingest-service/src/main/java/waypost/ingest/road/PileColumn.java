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

    public long readMm(Row row) {
        double number = row.tryDecimal(column);
        return (Double.isNaN(number) ? Piles.parse(row.text(column), unit) : Piles.of(number, unit))
                .orElseThrow(() -> row.refuse(column, "is not a pile. " + Piles.REMEDY));
    }
}
