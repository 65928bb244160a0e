package waypost.ingest.dataset;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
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
import org.jboss.resteasy.reactive.RestPath;
import waypost.ingest.corridor.CorridorEntity;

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
    @Operation(summary = "Make a dataset from one or more files of traffic data")
    public Dataset createDataset(@RestPath UUID id, @BeanParam DatasetForm form) {
        CorridorEntity corridor = CorridorEntity.get(id);
        String name = form.checkedName();
        return Dataset.of(store.store(corridor, name, form.read(corridor).readings()));
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Say what files would be read as, and store nothing")
    public DatasetPreview previewDataset(@RestPath UUID id, @BeanParam DatasetForm form) {
        CorridorEntity corridor = CorridorEntity.get(id);
        return DatasetPreview.of(form.checkedName(), form.read(corridor), corridor.chainage());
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
