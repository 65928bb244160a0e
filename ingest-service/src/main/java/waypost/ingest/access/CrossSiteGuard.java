package waypost.ingest.access;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import waypost.ingest.refusal.Words;
import waypost.ingest.web.ProblemDocument;
import waypost.ingest.web.RouteOrder;

/**
 * Stops other sites' pages from driving the service. They could post a form to it, which shows in Origin, or point a
 * name of their own at its address, which shows in Host.
 */
@Singleton
class CrossSiteGuard {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private final Set<String> allowedHosts;

    CrossSiteGuard(AccessConfig access) {
        allowedHosts = access.allowedHosts().orElse(List.of()).stream()
                .map(host -> host.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    void register(@Observes Router router) {
        router.route().order(RouteOrder.CROSS_SITE).handler(this::check);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        HostAndPort authority = request.authority();
        String host = authority == null ? "" : authority.host().toLowerCase(Locale.ROOT);
        String origin = request.getHeader("Origin");
        if (authority == null || !isOurs(host, request)) {
            ProblemDocument.send(
                    context,
                    421,
                    "This Waypost does not answer to the name " + Words.quote(host)
                            + ". Its operator can add that to WAYPOST_ALLOWED_HOSTS.");
        } else if (origin != null && !Access.onlyReads(request.method().name()) && !isSame(origin, authority)) {
            ProblemDocument.send(
                    context,
                    403,
                    "A page at " + Words.quote(origin) + " may not change anything here. Use Waypost's own page.");
        } else {
            context.next();
        }
    }

    /** Probes and metric scrapers call the service by its address, which no other site can pass off as its own. */
    private boolean isOurs(String host, HttpServerRequest request) {
        return LOOPBACK.matcher(host).matches()
                || allowedHosts.contains(host)
                || isAddress(host, request.localAddress().hostAddress());
    }

    private static boolean isAddress(String host, String address) {
        byte[] named = NetUtil.createByteArrayFromIpAddressString(host);
        return named != null && Arrays.equals(named, NetUtil.createByteArrayFromIpAddressString(address));
    }

    /** The scheme is left aside, since TLS may end at a proxy. */
    private static boolean isSame(String origin, HostAndPort authority) {
        String usualPort = origin.startsWith("https:") ? ":443" : ":80";
        String from = origin.replaceFirst("^https?://", "");
        String to = authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
        return from.equalsIgnoreCase(to) || (from + usualPort).equalsIgnoreCase(to);
    }
}
