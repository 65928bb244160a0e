package waypost.ingest.access;

import io.quarkus.oidc.JavaScriptRequestChecker;
import io.quarkus.oidc.Oidc;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.util.HashUtil;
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
    /** A token from a provider whose clock is ahead would otherwise not be valid yet. */
    static final int CLOCK_SKEW_S = 30;

    void configure(@Observes Oidc oidc, AccessConfig access) {
        if (!access.signIn()) {
            oidc.create(OidcTenantConfig.builder().disableTenant().build());
            return;
        }
        String clientId = required(access.clientId(), "WAYPOST_OIDC_CLIENT_ID");
        String secret = required(access.clientSecret(), "WAYPOST_OIDC_CLIENT_SECRET");
        oidc.create(OidcTenantConfig.authServerUrl(access.oidcUrl().orElseThrow())
                .applicationType(ApplicationType.HYBRID)
                .clientId(clientId)
                // The session cookie's key is derived from it, so every replica can read the cookie.
                .credentials(secret)
                .roles()
                .roleClaimPath(access.rolesClaim())
                .end()
                .token()
                .audience(Stream.concat(Stream.of(clientId), access.audience().stream())
                        .toList())
                .allowJwtIntrospection(false)
                .allowOpaqueTokenIntrospection(false)
                .lifespanGrace(CLOCK_SKEW_S)
                .refreshExpired()
                .end()
                .authentication()
                .redirectPath("/sign-in")
                .restorePathAfterRedirect()
                .scopes("profile")
                .pkceRequired()
                .stateSecret(stateSecret(secret))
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

    /**
     * The key of the cookie that a browser holds while it is at the provider. Given a client secret of under 32
     * characters, Quarkus would draw one at random, and a sign-in could end only at the replica where it began.
     */
    static String stateSecret(String clientSecret) {
        return HashUtil.sha256("state " + clientSecret);
    }

    private static String required(Optional<String> value, String variable) {
        return value.orElseThrow(() -> new ConfigurationException(
                "WAYPOST_OIDC_URL is set, but " + variable + " is not. Set both, or neither."));
    }
}
