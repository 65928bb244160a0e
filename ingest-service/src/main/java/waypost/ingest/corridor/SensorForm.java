package waypost.ingest.corridor;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The form that gives a corridor its fixed sensors. */
public class SensorForm {
    @RestForm
    @Schema(
            description = "A table with a pile or coordinates for each sensor, or an owner's list of stations",
            required = true,
            implementation = String.class,
            format = "binary")
    public @Nullable List<FileUpload> file;

    @RestForm
    @Schema(
            description = "The system of the coordinates: an EPSG code, GCJ-02 or BD-09. WGS84 if left out",
            examples = "EPSG:2274")
    public @Nullable String crs;

    @RestForm
    @Schema(description = "Which road is meant, where a file holds several, such as 405")
    public @Nullable String road;

    @RestForm
    @Schema(
            description = "Which direction is meant, where a file holds several or does not show it",
            examples = "northbound")
    public @Nullable String direction;
}
