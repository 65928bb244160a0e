package waypost.ingest.page;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import waypost.ingest.web.RouteOrder;

/** Serves the page at each of its own addresses, and sends the headers that confine it. */
class PageRoutes {

    void register(@Observes Router router, BaseMap baseMap) {
        String policy = baseMap.contentSecurityPolicy();
        router.route().order(RouteOrder.HEADERS).handler(request -> {
            // Bundled files have their content's hash in their names.
            boolean hashed = request.normalizedPath().startsWith("/assets/");
            request.response()
                    .putHeader("Content-Security-Policy", policy)
                    // Tile servers ask for a referrer; the origin is enough.
                    .putHeader("Referrer-Policy", "strict-origin-when-cross-origin")
                    .putHeader("X-Content-Type-Options", "nosniff")
                    .putHeader(HttpHeaders.CACHE_CONTROL, hashed ? "public, max-age=31536000, immutable" : "no-cache");
            request.next();
        });
        router.getWithRegex("/(corridors|solves)/[^/]+(/crew-sheet|/report)?/?")
                .handler(request -> request.reroute("/index.html"));
    }
}
