package waypost.ingest.corridor;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.Location;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.PileLabel;

@Path("/api/v1/corridors/{id}")
@Tag(name = "Corridors")
@Transactional
public class GeometryResource {
    @GET
    @Path("cells")
    @Operation(summary = "Get the cells as GeoJSON")
    public CellCollection getCells(@RestPath UUID id) {
        return CellCollection.of(CorridorEntity.get(id));
    }

    @GET
    @Path("piles")
    @Operation(summary = "List the round piles, for labelling a map")
    public List<PileLabel> listPiles(@RestPath UUID id) {
        CorridorEntity corridor = CorridorEntity.get(id);
        return PileLabel.list(corridor.chainage(), corridor.line());
    }

    @GET
    @Path("locate")
    @Operation(summary = "Find a pile on the map, or the pile nearest to lon and lat")
    public Location locate(
            @RestPath UUID id,
            @RestQuery @Parameter(description = "Give this, or lon and lat", example = "K226+150") @Nullable
                    String pile,
            @RestQuery
                    @Parameter(description = "WGS84 degrees east", schema = @Schema(implementation = Double.class))
                    @Nullable
                    String lon,
            @RestQuery
                    @Parameter(description = "WGS84 degrees north", schema = @Schema(implementation = Double.class))
                    @Nullable
                    String lat) {
        CorridorEntity corridor = CorridorEntity.get(id);
        if (pile != null && lon == null && lat == null) {
            // A plus sign that was not escaped in the query arrives as a space.
            return Location.ofPile(
                    corridor.chainage(), corridor.line(), pile.replaceFirst("^(\\D*[Kk]\\d+) (\\d)", "$1+$2"));
        }
        if (pile != null || lon == null || lat == null) {
            throw Refusal.invalid("pile", "Give either pile, or both lon and lat.");
        }
        return Location.ofPlace(
                corridor.chainage(), corridor.line(), new LonLat(Fields.number("lon", lon), Fields.number("lat", lat)));
    }
}
