package waypost.ingest.survey;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import waypost.ingest.road.PemsStations;
import waypost.ingest.road.StationList;
import waypost.ingest.road.TmcTable;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** An upload about a road, opened once: an owner's list of segments or stations, or else a planner's own table. */
record RoadFile(Upload upload, List<Upload> gantryLists, List<Table> tables) {
    /** {@code ownColumnNames} are those of the planner's table that would fit here. */
    static RoadFile open(Upload upload, List<String> ownColumnNames) {
        List<String> names = Stream.of(ownColumnNames, TmcTable.COLUMN_NAMES, PemsStations.COLUMN_NAMES)
                .flatMap(List::stream)
                .toList();
        List<Upload> files = upload.unpack();
        return new RoadFile(
                upload,
                files.stream().filter(Gantries::recognises).toList(),
                files.stream().flatMap(file -> Table.list(file, names).stream()).toList());
    }

    Optional<Table> findSegments() {
        return findTable(TmcTable::recognises);
    }

    Optional<StationList> findStations() {
        return findOne(gantryLists, file -> file)
                .map(Gantries::read)
                .or(() -> findTable(PemsStations::recognises).map(PemsStations::read));
    }

    Table ownTable() {
        return Table.best(upload, tables);
    }

    private Optional<Table> findTable(Predicate<Table> recognises) {
        return findOne(tables.stream().filter(recognises).toList(), Table::upload);
    }

    private <T> Optional<T> findOne(List<T> found, Function<T, Upload> fileOf) {
        if (found.size() > 1) {
            throw upload.refuse("it holds both " + fileOf.apply(found.get(0)).fileName() + " and "
                    + fileOf.apply(found.get(1)).fileName() + ". Keep one.");
        }
        return found.stream().findFirst();
    }
}
