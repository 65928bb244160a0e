package waypost.ingest.dataset;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import waypost.ingest.web.Renaming;

@Path("/api/v1/datasets/{id}")
@Tag(name = "Datasets")
@Transactional
public class DatasetResource {
    @GET
    @Operation(summary = "Get a dataset")
    public Dataset getDataset(@RestPath UUID id) {
        return Dataset.of(DatasetEntity.get(id));
    }

    @PATCH
    @Operation(summary = "Rename a dataset")
    public Dataset renameDataset(@RestPath UUID id, Renaming body) {
        DatasetEntity dataset = DatasetEntity.get(id);
        dataset.name = Renaming.newName(body);
        return Dataset.of(dataset);
    }

    @DELETE
    @Operation(summary = "Delete a dataset, with its solves")
    public void deleteDataset(@RestPath UUID id) {
        DatasetEntity.get(id).delete();
    }
}
