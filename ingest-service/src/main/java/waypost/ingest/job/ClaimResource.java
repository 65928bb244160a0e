package waypost.ingest.job;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Refusal;

/** Where a worker fetches its job's problem. The token in the job is good for that job alone. */
@Path("/internal/jobs")
public class ClaimResource {
    private static final String BEARER = "Bearer ";

    private final JobStates states;

    ClaimResource(JobStates states) {
        this.states = states;
    }

    @POST
    @Path("{id}/claim")
    @Operation(hidden = true)
    public Response claim(@RestPath UUID id, @RestHeader @Nullable String authorization) {
        String token = authorization != null && authorization.startsWith(BEARER)
                ? authorization.substring(BEARER.length())
                : "";
        return Response.ok(
                        states.claim(id, token).orElseThrow(() -> Refusal.notFound("open job", id)), "application/gzip")
                .build();
    }
}
