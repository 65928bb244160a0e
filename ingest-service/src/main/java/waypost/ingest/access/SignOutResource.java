package waypost.ingest.access;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Ends the browser's session here. The provider's own session is the provider's business. */
@Path(SignOutResource.PATH)
public class SignOutResource {
    static final String PATH = "/sign-out";
    /** Quarkus splits a long session over several cookies that start so. */
    private static final String SESSION_COOKIE = "q_session";

    private static final String PAGE = """
            <!doctype html>
            <html lang="en"><meta charset="utf-8"><title>Signed out of Waypost</title>
            <h1>You are signed out of Waypost</h1>
            <p>On a shared computer, also sign out of your organisation's account. <a href="/">Sign in again</a></p>
            </html>
            """;

    @GET
    @Produces(MediaType.TEXT_HTML)
    @Operation(hidden = true)
    public Response signOut(@Context HttpHeaders headers) {
        NewCookie[] expired = headers.getCookies().keySet().stream()
                .filter(name -> name.startsWith(SESSION_COOKIE))
                .map(name -> new NewCookie.Builder(name)
                        .value("")
                        .path("/")
                        .maxAge(0)
                        .build())
                .toArray(NewCookie[]::new);
        return Response.ok(PAGE).cookie(expired).build();
    }
}
