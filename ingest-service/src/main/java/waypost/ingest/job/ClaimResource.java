package waypost.ingest.job;

import io.quarkus.arc.All;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Refusal;

/** Where a worker fetches its job's input, or hands the job back. The token in the job is good for that job alone. */
@Path("/internal/jobs/{id}/claim")
public class ClaimResource {
    private static final String BEARER = "Bearer ";

    private final List<JobLifecycle<?>> kinds;

    ClaimResource(@All List<JobLifecycle<?>> kinds) {
        this.kinds = kinds;
    }

    @POST
    @Operation(hidden = true)
    public Response claim(@RestPath UUID id, @RestHeader @Nullable String authorization) {
        byte[] input = kinds.stream()
                .flatMap(kind -> kind.claim(id, tokenIn(authorization)).stream())
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("open job", id));
        return Response.ok(input, "application/octet-stream").build();
    }

    @DELETE
    @Operation(hidden = true)
    public void handBack(@RestPath UUID id, @RestHeader @Nullable String authorization) {
        if (kinds.stream().noneMatch(kind -> kind.handBack(id, tokenIn(authorization)))) {
            throw Refusal.notFound("running job", id);
        }
    }

    private static String tokenIn(@Nullable String authorization) {
        return authorization != null && authorization.startsWith(BEARER)
                ? authorization.substring(BEARER.length())
                : "";
    }
}
