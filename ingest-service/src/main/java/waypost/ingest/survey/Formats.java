package waypost.ingest.survey;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import waypost.ingest.road.PemsStations;
import waypost.ingest.road.StationList;
import waypost.ingest.road.TmcTable;
import waypost.ingest.table.Table;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;

/** Tells which of the owners' formats an upload holds, loose or in an archive, as text or as a workbook. */
final class Formats {
    private static final List<String> TELLING_NAMES = List.of("tmc", "start_latitude", "fwy", "freeway", "milepost");

    private Formats() {}

    static Optional<Upload> findTmcTable(Upload upload) {
        return find(upload, TmcTable::recognises);
    }

    static Optional<StationList> findStations(Upload upload) {
        return find(upload, Gantries::recognises)
                .map(Gantries::read)
                .or(() -> find(upload, PemsStations::recognises).map(PemsStations::read));
    }

    private static Optional<Upload> find(Upload upload, Predicate<String> recognises) {
        List<Upload> found = upload.unpack().stream()
                .filter(file -> recognises.test(top(file)))
                .toList();
        if (found.size() > 1) {
            throw upload.refuse("it holds both " + found.get(0).fileName() + " and "
                    + found.get(1).fileName() + ". Keep one.");
        }
        return found.stream().findFirst();
    }

    private static String top(Upload file) {
        String head = TextFile.head(file);
        return !head.isEmpty()
                ? head
                : Table.list(file, TELLING_NAMES).stream()
                        .map(sheet -> String.join(",", sheet.headings()))
                        .collect(Collectors.joining("\n"));
    }
}
