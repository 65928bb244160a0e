package waypost.ingest.access;

import io.smallrye.config.ConfigMapping;
import java.util.List;
import java.util.Optional;

/** Who may reach the service. */
@ConfigMapping(prefix = "waypost.access")
public interface AccessConfig {
    /** Lets the service listen beyond loopback with no sign-in. */
    boolean openToAll();

    /** The names by which the service is called, besides localhost. */
    Optional<List<String>> allowedHosts();

    /** The provider's issuer. Giving one turns sign-in on. */
    Optional<String> oidcUrl();

    Optional<String> clientId();

    Optional<String> clientSecret();

    /** An audience that bearer tokens may name in place of the client. */
    Optional<String> audience();

    String rolesClaim();

    default boolean signIn() {
        return oidcUrl().isPresent();
    }
}
