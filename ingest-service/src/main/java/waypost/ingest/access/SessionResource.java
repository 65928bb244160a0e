package waypost.ingest.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/session")
@Tag(name = "Page")
public class SessionResource {
    @Schema(description = "Who is calling, and what they may do")
    public record Session(
            @Schema(description = "False only where the service has no sign-in; then everyone may plan")
            boolean signedIn,

            @Schema(description = "Null without sign-in", examples = "planner-1") @Nullable
            String userName,

            @Schema(description = "Whether they may change things, and not only read")
            boolean canPlan) {}

    private final AccessConfig access;
    private final SecurityIdentity identity;

    SessionResource(AccessConfig access, SecurityIdentity identity) {
        this.access = access;
        this.identity = identity;
    }

    @GET
    @Operation(summary = "Who is signed in, and what they may do")
    public Session getSession() {
        return access.signIn()
                ? new Session(true, identity.getPrincipal().getName(), Access.PLANNER.isGivenBy(identity.getRoles()))
                : new Session(false, null, true);
    }
}
