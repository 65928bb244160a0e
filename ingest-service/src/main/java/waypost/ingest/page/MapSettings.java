package waypost.ingest.page;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The base map that the page shows")
public record MapSettings(
        @Schema(description = "Null for no base map", examples = "https://tile.openstreetmap.org/{z}/{x}/{y}.png")
        @Nullable
        String tileUrl,

        @Schema(
                description = "The credit to show with the tiles, as plain text",
                examples = "© OpenStreetMap contributors")
        String attribution,

        @Schema(description = "Where that credit links to") @Nullable
        String attributionUrl,

        @Schema(description = "The deepest zoom that has tiles", examples = "19")
        int maxZoom,

        @Schema(description = "The coordinates that the tiles are drawn in. The API's own are always WGS84")
        Datum datum) {

    @Schema(description = "gcj02 is the offset system of mainland China's maps")
    public enum Datum {
        WGS84,
        GCJ02
    }
}
