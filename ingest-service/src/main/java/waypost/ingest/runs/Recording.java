package waypost.ingest.runs;

import waypost.ingest.table.Upload;

/** One output file of a simulator. It is read twice: for its names, runs and intervals, and then for its values. */
public interface Recording {
    /**
     * What a file is.
     *
     * @param format in a planner's words, as are {@code units}
     * @param everyVehicle false for a sample of the vehicles, which gives no flow
     */
    record About(Upload file, String format, String units, Kind kind, boolean everyVehicle) {}

    About about();

    /** Hands over all that the file holds. It may throw {@link Unusable}. */
    void replay(Sink sink);
}
