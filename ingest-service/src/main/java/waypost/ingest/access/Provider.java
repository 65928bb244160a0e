package waypost.ingest.access;

import io.quarkus.oidc.JavaScriptRequestChecker;
import io.quarkus.oidc.Oidc;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/** Sets up the OpenID Connect provider: a browser signs in by redirect, and a script sends a bearer token. */
@Singleton
class Provider implements JavaScriptRequestChecker {
    private static final Duration WORKING_DAY = Duration.ofHours(10);

    void configure(@Observes Oidc oidc, AccessConfig access) {
        if (!access.signIn()) {
            oidc.create(OidcTenantConfig.builder().disableTenant().build());
            return;
        }
        String clientId = required(access.clientId(), "WAYPOST_OIDC_CLIENT_ID");
        oidc.create(OidcTenantConfig.authServerUrl(access.oidcUrl().orElseThrow())
                .applicationType(ApplicationType.HYBRID)
                .clientId(clientId)
                // The session cookie's key is derived from it, so every replica can read the cookie.
                .credentials(required(access.clientSecret(), "WAYPOST_OIDC_CLIENT_SECRET"))
                .roles()
                .roleClaimPath(access.rolesClaim())
                .end()
                .token()
                .audience(Stream.concat(Stream.of(clientId), access.audience().stream())
                        .toList())
                .allowJwtIntrospection(false)
                .allowOpaqueTokenIntrospection(false)
                .refreshExpired()
                .end()
                .authentication()
                .redirectPath("/sign-in")
                .restorePathAfterRedirect()
                .scopes("profile")
                .pkceRequired()
                .sessionAgeExtension(WORKING_DAY)
                .javaScriptAutoRedirect(false)
                .end()
                .build());
    }

    /** An API call cannot follow a redirect to the provider, so none is begun for it. */
    @Override
    public boolean isJavaScriptRequest(RoutingContext request) {
        return SignInGuard.isApiCall(request);
    }

    private static String required(Optional<String> value, String variable) {
        return value.orElseThrow(() -> new ConfigurationException(
                "WAYPOST_OIDC_URL is set, but " + variable + " is not. Set both, or neither."));
    }
}
