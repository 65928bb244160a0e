package waypost.ingest.request;

import io.quarkus.logging.Log;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import waypost.ingest.job.JobQueue;
import waypost.ingest.solve.Solve;

@Path("/api/v1/solves")
@Tag(name = "Solves")
public class SubmitResource {
    private final Submissions submissions;
    private final JobQueue queue;

    SubmitResource(Submissions submissions, JobQueue queue) {
        this.submissions = submissions;
        this.queue = queue;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @Operation(summary = "Ask for a plan")
    public Solve createSolve(SolveRequest request) {
        // Committed first: a job whose solve is missing would be dropped, while a solve with no job is sent again.
        Solve solve = submissions.store(Objects.requireNonNullElseGet(request, SolveRequest::new));
        Log.infof("Solve %s: queued", solve.id());
        queue.publish(solve.id());
        return solve;
    }
}
