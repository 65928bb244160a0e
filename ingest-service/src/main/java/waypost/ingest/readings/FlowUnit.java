package waypost.ingest.readings;

/** What a file's flow counts: vehicles in the interval, or vehicles per hour. */
public enum FlowUnit {
    COUNT,
    VPH
}
