package waypost.ingest.study;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import waypost.ingest.job.Cancels;
import waypost.ingest.job.JobQueue;
import waypost.ingest.refusal.Fields;

@Path("/api/v1/studies")
@Tag(name = "Studies")
public class StudyResource {
    private final Studies studies;
    private final JobQueue queue;
    private final Cancels cancels;

    StudyResource(Studies studies, JobQueue queue, Cancels cancels) {
        this.studies = studies;
        this.queue = queue;
        this.cancels = cancels;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @Operation(summary = "Start a study that varies one setting of a solve")
    public Study createStudy(StudyRequest request) {
        Study study = studies.create(Objects.requireNonNullElseGet(request, StudyRequest::new));
        for (Point point : study.points()) {
            // The watchdog sends the rest once the broker is back.
            if (!queue.publish(point.solveId())) {
                break;
            }
        }
        return study;
    }

    @GET
    @Operation(summary = "List a corridor's studies, newest first")
    public List<Study> listStudies(
            @RestQuery @Parameter(description = "Whose studies to list", required = true) @Nullable UUID corridorId) {
        if (corridorId == null) {
            throw Fields.missing("corridorId", "the id of a corridor");
        }
        return studies.list(corridorId);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Get a study with its results so far, and the fewest sensors for a target error")
    public Study getStudy(
            @RestPath UUID id,
            @RestQuery
                    @Parameter(
                            description = "In seconds per period",
                            schema = @Schema(type = SchemaType.NUMBER, implementation = Double.class))
                    @Nullable
                    String targetErrorSPerPeriod) {
        return studies.get(
                id,
                Fields.optional(targetErrorSPerPeriod)
                        .map(text -> Fields.number("targetErrorSPerPeriod", text))
                        .orElse(null));
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stop a study, and keep the results that it has")
    public Study cancelStudy(@RestPath UUID id) {
        List<Point> points = studies.get(id, null).points();
        // Backwards, so that a worker which is stopped finds none of them still waiting.
        for (int i = points.size() - 1; i >= 0; i--) {
            cancels.cancel(points.get(i).solveId());
        }
        return studies.get(id, null);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a study, with its solves")
    public void deleteStudy(@RestPath UUID id) {
        studies.delete(id);
    }
}
