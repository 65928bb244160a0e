package waypost.ingest.page;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/map-settings")
@Tag(name = "Page", description = "What the page needs to start")
public class MapSettingsResource {
    private final BaseMap baseMap;

    MapSettingsResource(BaseMap baseMap) {
        this.baseMap = baseMap;
    }

    @GET
    @Operation(summary = "The base map that the page shows")
    public MapSettings getMapSettings() {
        return baseMap.settings();
    }
}
