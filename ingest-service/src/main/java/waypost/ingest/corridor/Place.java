package waypost.ingest.corridor;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A ramp or a named place. */
public record Place(
        String name,
        @Schema(enumeration = {"exit", "entrance", "place"}) String kind,
        String pile,
        int cell,
        double distanceM,
        double lon,
        double lat) {}
