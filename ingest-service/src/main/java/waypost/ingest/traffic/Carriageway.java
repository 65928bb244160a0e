package waypost.ingest.traffic;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Keeps plain tables to one freeway and one direction of travel, where they have columns for those. */
record Carriageway(Set<String> roads, Set<String> directions) {
    /** The texts in those columns that mean the corridor's own; a question if that is open. */
    static Carriageway pick(List<Table> tables, RoadChoice choice) {
        Upload file = tables.get(0).upload();
        List<String> roads = choice.pickRoad(file, texts(tables, RoadChoice.ROAD_COLUMN), text -> text);
        List<String> directions = choice.pickDirection(file, texts(tables, RoadChoice.DIRECTION_COLUMN), text -> text);
        return new Carriageway(Set.copyOf(roads), Set.copyOf(directions));
    }

    Predicate<Row> rowsOf(Table table) {
        return filter(table, RoadChoice.ROAD_COLUMN, roads).and(filter(table, RoadChoice.DIRECTION_COLUMN, directions));
    }

    private static List<String> texts(List<Table> tables, List<String> names) {
        List<Table> stating = tables.stream()
                .filter(table -> findColumn(table, names).isPresent())
                .toList();
        return List.copyOf(Labels.gather(stating, table -> table.get(names), row -> true));
    }

    private static Predicate<Row> filter(Table table, List<String> names, Set<String> picked) {
        Column column = findColumn(table, names).orElse(null);
        return row -> column == null || picked.contains(row.text(column));
    }

    /** A column that is left empty says nothing. */
    private static Optional<Column> findColumn(Table table, List<String> names) {
        return table.find(names)
                .filter(column -> table.firstRows().stream()
                        .anyMatch(row -> !row.text(column).isEmpty()));
    }
}
