package waypost.ingest.readings;

/** How to read a date such as 3/4/25. A year in full settles its own place. */
public enum DateOrder {
    MDY,
    DMY,
    YMD
}
