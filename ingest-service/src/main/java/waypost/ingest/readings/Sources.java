package waypost.ingest.readings;

/**
 * Where values come from, as counts of station intervals.
 *
 * @param imputed made up by the data's source
 * @param missing absent from the data, and so filled by Waypost where a solve needs them
 */
public record Sources(long observed, long imputed, long missing) {
    public static final Sources NONE = new Sources(0, 0, 0);

    public long total() {
        return observed + imputed + missing;
    }

    public Sources plus(Sources other) {
        return new Sources(observed + other.observed, imputed + other.imputed, missing + other.missing);
    }
}
