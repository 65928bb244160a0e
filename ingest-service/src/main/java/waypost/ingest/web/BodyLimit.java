package waypost.ingest.web;

import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Answers an oversized request with a problem document, where the server alone would send a bare 413. */
class BodyLimit {
    private static final int BEFORE_THE_SERVERS_CHECK = -1000;
    private static final long MOST_JSON_BYTES = 10 << 20;

    private final long mostUploadBytes;

    BodyLimit(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize mostUpload) {
        mostUploadBytes = mostUpload.asLongValue();
    }

    void register(@Observes Router router) {
        router.route().order(BEFORE_THE_SERVERS_CHECK).handler(this::check);
    }

    private void check(RoutingContext request) {
        String length = request.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        String type = request.request().getHeader(HttpHeaders.CONTENT_TYPE);
        long mostBytes =
                type != null && type.startsWith(MediaType.APPLICATION_JSON) ? MOST_JSON_BYTES : mostUploadBytes;
        if (length == null || Long.parseLong(length) <= mostBytes) {
            request.next();
            return;
        }
        String detail =
                "The request is over the limit of " + (mostBytes >> 20) + " MB. Gzip the files, or send fewer days.";
        request.response()
                .setStatusCode(413)
                .putHeader(HttpHeaders.CONTENT_TYPE, ProblemDocument.MEDIA_TYPE)
                .putHeader("Connection", "close")
                .end(Json.encode(ProblemDocument.of(413, null, detail)));
    }
}
