package waypost.ingest.web;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Template;

@Schema(description = "An RFC 9457 problem document")
public record ProblemDocument(
        @Schema(examples = "about:blank") String type,

        @Schema(description = "The name of the status", examples = "Unprocessable Entity")
        String title,

        @Schema(examples = "422") int status,

        @Schema(
                description = "What is wrong and what to do, in words that may change",
                examples = "name is missing. Give a name of your choice.")
        String detail,

        @Schema(description = "The form field, query parameter or JSON property at fault", examples = "name") @Nullable
        String field,

        @Schema(description = "Where the input is ambiguous, the values for that field which would settle it")
        List<Choice> choices,

        @Schema(description = "A table that the upload lacks") @Nullable
        Template template) {
    public static final String MEDIA_TYPE = "application/problem+json";

    static ProblemDocument of(int status, @Nullable String field, String detail) {
        return new ProblemDocument("about:blank", title(status), status, detail, field, List.of(), null);
    }

    static ProblemDocument of(Refusal refusal) {
        return new ProblemDocument(
                "about:blank",
                title(refusal.status()),
                refusal.status(),
                refusal.detail(),
                refusal.field(),
                refusal.choices(),
                refusal.template());
    }

    private static String title(int status) {
        return HttpResponseStatus.valueOf(status).reasonPhrase();
    }

    /** Answers a request before it reaches a resource. Any body is left unread, so the connection cannot be used again. */
    public static void send(RoutingContext request, int status, String detail) {
        if (request.request().version() != HttpVersion.HTTP_2) {
            request.response().putHeader("Connection", "close");
        }
        request.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
                .end(Json.encode(of(status, null, detail)));
        request.request().resume();
    }

    Response toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }
}
