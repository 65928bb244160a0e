package waypost.ingest.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/session")
@Tag(name = "Page")
public class SessionResource {
    /** Without sign-in there is no user, and everyone may plan. */
    public record Session(boolean signIn, @Nullable String userName, boolean canPlan) {}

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
