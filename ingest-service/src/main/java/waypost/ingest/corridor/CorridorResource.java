package waypost.ingest.corridor;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import waypost.ingest.web.Renaming;

@Path("/api/v1/corridors")
@Tag(name = "Corridors", description = "A road, its cells, its fixed sensors and its places")
@Transactional
public class CorridorResource {
    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(summary = "Make a corridor from markers, a centreline or both")
    public Corridor createCorridor(@BeanParam CorridorForm form) {
        return Corridor.of(form.read().store());
    }

    @GET
    @Operation(summary = "List the corridors, newest first")
    public List<Corridor> listCorridors() {
        return CorridorEntity.<CorridorEntity>list("order by createdAt desc").stream()
                .map(Corridor::of)
                .toList();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Get a corridor")
    public Corridor getCorridor(@RestPath UUID id) {
        return Corridor.of(CorridorEntity.get(id));
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Rename a corridor")
    public Corridor renameCorridor(@RestPath UUID id, Renaming body) {
        CorridorEntity corridor = CorridorEntity.get(id);
        corridor.name = Renaming.newName(body);
        return Corridor.of(corridor);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a corridor, with its datasets and solves")
    public void deleteCorridor(@RestPath UUID id) {
        CorridorEntity.get(id).delete();
    }
}
