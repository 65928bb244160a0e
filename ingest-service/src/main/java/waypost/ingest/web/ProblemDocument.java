package waypost.ingest.web;

import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem document. {@code field} is the form field or JSON property at fault. */
@Schema(description = "An RFC 9457 problem document")
public record ProblemDocument(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String field) {
    public static final String MEDIA_TYPE = "application/problem+json";

    static ProblemDocument of(int status, @Nullable String field, String detail) {
        String title = HttpResponseStatus.valueOf(status).reasonPhrase();
        return new ProblemDocument("about:blank", title, status, detail, field);
    }

    Response toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }
}
