package waypost.ingest.corridor;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Crs;
import waypost.ingest.refusal.Fields;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.table.Upload;
import waypost.ingest.web.Uploads;

@Path("/api/v1/corridors/{id}")
@Tag(name = "Corridors")
@Transactional
public class SiteResource {
    private final Sites sites;

    SiteResource(Sites sites) {
        this.sites = sites;
    }

    @GET
    @Path("sensors")
    @Operation(summary = "List the fixed sensors")
    public List<Sensor> listSensors(@RestPath UUID id) {
        return sites.listSensors(CorridorEntity.get(id));
    }

    @PUT
    @Path("sensors")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Replace the fixed sensors with those of a table or a station list")
    public List<Sensor> replaceSensors(@RestPath UUID id, @BeanParam SensorForm form) {
        sites.replaceSensors(
                CorridorEntity.get(id),
                table(form.file),
                Fields.optional(form.crs).map(text -> Crs.named("crs", text)).orElse(null),
                RoadChoice.of(form.road, form.direction));
        return listSensors(id);
    }

    @DELETE
    @Path("sensors")
    @Operation(summary = "Delete the fixed sensors")
    public void deleteSensors(@RestPath UUID id) {
        sites.replace(CorridorEntity.get(id), SiteKind.SENSORS, List.of());
    }

    @GET
    @Path("places")
    @Operation(summary = "List the ramps and named places")
    public List<Place> listPlaces(@RestPath UUID id) {
        return sites.listPlaces(CorridorEntity.get(id));
    }

    @PUT
    @Path("places")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Replace the ramps and named places with those of a table")
    public List<Place> replacePlaces(
            @RestPath UUID id,
            @RestForm
                    @Schema(
                            description = "A table with the columns name and pile, and perhaps kind",
                            required = true,
                            implementation = String.class,
                            format = "binary")
                    List<FileUpload> file) {
        sites.replacePlaces(CorridorEntity.get(id), table(file));
        return listPlaces(id);
    }

    @DELETE
    @Path("places")
    @Operation(summary = "Delete the ramps and named places")
    public void deletePlaces(@RestPath UUID id) {
        sites.replace(CorridorEntity.get(id), SiteKind.PLACES, List.of());
    }

    private static Upload table(@Nullable List<FileUpload> file) {
        return Uploads.findOne(file)
                .orElseThrow(() -> Fields.missing("file", "a table with the columns name and pile"));
    }
}
