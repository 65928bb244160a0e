package waypost.ingest.page;

import org.jspecify.annotations.Nullable;

/** The base map that the page shows; with no {@code tileUrl}, none. */
public record MapSettings(
        @Nullable String tileUrl,
        String attribution,
        @Nullable String attributionUrl,
        int maxZoom,
        Datum datum) {
    /** The coordinates that the tiles are drawn in. The API's own are always WGS84. */
    public enum Datum {
        WGS84,
        GCJ02
    }
}
