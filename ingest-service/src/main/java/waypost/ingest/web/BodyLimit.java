package waypost.ingest.web;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Limits a body that is held in memory further than an upload, and refuses one that is too long with a problem document. */
class BodyLimit {
    private static final long MOST_JSON_BYTES = 10 << 20;

    private final long mostUploadBytes;

    BodyLimit(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize mostUpload) {
        mostUploadBytes = mostUpload.asLongValue();
    }

    void register(@Observes Router router) {
        router.route().order(RouteOrder.DECLARED_LENGTH).handler(this::checkDeclared);
        router.route().order(RouteOrder.STREAMED_LENGTH).handler(request -> {
            request.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, mostBytes(request));
            request.next();
        });
    }

    private void checkDeclared(RoutingContext request) {
        String length = request.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length == null || Long.parseLong(length) <= mostBytes(request)) {
            request.next();
        } else {
            ProblemDocument.send(
                    request,
                    413,
                    "The request is over the limit of " + (mostBytes(request) >> 20)
                            + " MB. Gzip the files, or send fewer days.");
        }
    }

    private long mostBytes(RoutingContext request) {
        String type = Objects.requireNonNullElse(request.request().getHeader(HttpHeaders.CONTENT_TYPE), "");
        return type.toLowerCase(Locale.ROOT).startsWith(MediaType.MULTIPART_FORM_DATA)
                ? mostUploadBytes
                : MOST_JSON_BYTES;
    }
}
