package waypost.ingest.traffic;

import java.util.List;

/** A reader of one source's files. To add one, list it in {@code imports.Importer}. */
public interface TrafficFormat {
    /** The names of its tables' columns, by which a header is found under title rows. */
    default List<String> columnNames() {
        return List.of();
    }

    /** Whether the file is one of this source's: readings, or a file that goes with them. */
    boolean recognises(TrafficFile file, Intake intake);

    /** Reads all of an upload's files that it has recognised. */
    void read(List<TrafficFile> files, Intake intake);
}
