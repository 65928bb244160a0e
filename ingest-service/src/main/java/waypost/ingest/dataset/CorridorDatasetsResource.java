package waypost.ingest.dataset;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.readings.Readings;
import waypost.ingest.refusal.Fields;
import waypost.ingest.table.Upload;
import waypost.ingest.web.Uploads;

@Path("/api/v1/corridors/{id}/datasets")
@Tag(name = "Datasets")
@Transactional
public class CorridorDatasetsResource {
    private final ReadingStore store;

    CorridorDatasetsResource(ReadingStore store) {
        this.store = store;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(201)
    @Operation(summary = "Make a dataset from one or more tables of readings")
    public Dataset createDataset(@RestPath UUID id, @RestForm List<FileUpload> file, @RestForm @Nullable String name) {
        CorridorEntity corridor = CorridorEntity.get(id);
        List<Upload> files = Uploads.list(file);
        if (files.isEmpty()) {
            throw Fields.missing("file", "a CSV file with the columns time, pile and speed_kmh");
        }
        String checkedName = Fields.nameOr(
                name, files.get(0).fileName() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : ""));
        return Dataset.of(
                store.store(corridor, checkedName, Readings.read(files, corridor.chainage(), corridor.zone())));
    }

    @GET
    @Operation(summary = "List a corridor's datasets, newest first")
    public List<Dataset> listDatasets(@RestPath UUID id) {
        return DatasetEntity.<DatasetEntity>list("corridor = ?1 order by createdAt desc", CorridorEntity.get(id))
                .stream()
                .map(Dataset::of)
                .toList();
    }
}
