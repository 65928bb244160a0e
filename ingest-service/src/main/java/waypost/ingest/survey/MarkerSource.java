package waypost.ingest.survey;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import waypost.ingest.road.Equations;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Upload;

/** A file that places piles on the map. */
interface MarkerSource {
    Upload file();

    /** What the file counts in. */
    Unit unit();

    /** At least two markers, each with its own pile. */
    List<Marker> read(Equations equations, List<String> warnings);

    /** Whether the markers come in the order of travel, so that the first and last can stand for the corridor's ends. */
    default boolean isDirected() {
        return false;
    }

    /** Whether the piles are the road's own, and not just counted from the file's first point. */
    default boolean hasOwnPiles() {
        return true;
    }

    default Optional<ZoneId> zone() {
        return Optional.empty();
    }
}
