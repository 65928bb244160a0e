package waypost.ingest.access;

import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationCompletionException;
import io.quarkus.security.AuthenticationException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.function.BiConsumer;
import waypost.ingest.web.ProblemDocument;
import waypost.ingest.web.RouteOrder;

/** With sign-in on, lets a request through only with the role that it needs. */
class SignInGuard {
    void register(@Observes Router router, AccessConfig access) {
        if (access.signIn()) {
            router.route().order(RouteOrder.SIGN_IN).handler(SignInGuard::check);
        }
    }

    static boolean isApiCall(RoutingContext request) {
        return request.normalizedPath().startsWith("/api/");
    }

    private static void check(RoutingContext request) {
        Access needed = Access.neededFor(request.request().method().name(), request.normalizedPath());
        if (needed == Access.OPEN) {
            request.next();
            return;
        }
        // Quarkus calls this when it cannot establish an identity. Its own handler redirects to the provider and back.
        BiConsumer<RoutingContext, Throwable> redirect = request.get(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        BiConsumer<RoutingContext, Throwable> onFailure = (context, fault) -> turnAway(context, fault, redirect);
        request.put(QuarkusHttpUser.AUTH_FAILURE_HANDLER, onFailure);
        QuarkusHttpUser.getSecurityIdentity(request, null)
                .subscribe()
                .with(identity -> admit(request, identity, needed, onFailure), handledAbove -> {});
    }

    private static void admit(
            RoutingContext request,
            SecurityIdentity identity,
            Access needed,
            BiConsumer<RoutingContext, Throwable> onFailure) {
        if (identity.isAnonymous()) {
            onFailure.accept(request, new AuthenticationFailedException());
        } else if (needed.isGivenBy(identity.getRoles())) {
            request.next();
        } else {
            String role = needed == Access.PLANNER ? "planner" : "viewer or planner";
            ProblemDocument.send(
                    request,
                    403,
                    "This needs the role " + role + ", which your account lacks. Ask whoever runs Waypost for it.");
        }
    }

    private static void turnAway(
            RoutingContext request, Throwable fault, BiConsumer<RoutingContext, Throwable> redirect) {
        if (request.response().ended()) {
            return;
        }
        boolean ordinary = fault instanceof AuthenticationException;
        if (!ordinary) {
            Log.warnf("Sign-in failed: %s", fault.toString());
            ProblemDocument.send(request, 503, "The sign-in provider does not answer. Try again in a minute.");
        } else if (isApiCall(request) || fault instanceof AuthenticationCompletionException) {
            request.response().putHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            ProblemDocument.send(
                    request,
                    401,
                    "You are not signed in, or your token is not valid. Open the page to sign in, or send a fresh bearer token.");
        } else {
            redirect.accept(request, fault);
        }
    }
}
