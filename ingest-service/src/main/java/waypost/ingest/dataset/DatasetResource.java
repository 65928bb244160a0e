package waypost.ingest.dataset;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import waypost.ingest.field.Contour;
import waypost.ingest.web.Renaming;

@Path("/api/v1/datasets/{id}")
@Tag(name = "Datasets", description = "Traffic data for a corridor")
@Transactional
public class DatasetResource {
    private final ReadingStore readings;

    DatasetResource(ReadingStore readings) {
        this.readings = readings;
    }

    @GET
    @Operation(summary = "Get a dataset")
    public Dataset getDataset(@RestPath UUID id) {
        return Dataset.of(DatasetEntity.get(id));
    }

    @GET
    @Path("contours")
    @Operation(summary = "Get a coarse picture of the speeds on each of a dataset's first days")
    public List<Contour> listContours(@RestPath UUID id) {
        DatasetEntity dataset = DatasetEntity.get(id);
        List<LocalDate> days = Contour.listDays(dataset.coverage);
        // The last day's hours may run past midnight.
        LocalDate last = days.get(days.size() - 1).plusDays(1);
        return Contour.list(readings.restore(dataset, days.get(0), last), dataset.corridor.chainage());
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
