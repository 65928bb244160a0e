package waypost.ingest.access;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.event.Observes;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps a service without sign-in off the network, unless it is told outright to be open to all. */
class Exposure {
    void check(
            @Observes StartupEvent start, AccessConfig access, @ConfigProperty(name = "quarkus.http.host") String host)
            throws UnknownHostException {
        check(InetAddress.getByName(host), access.signIn() || access.openToAll());
    }

    static void check(InetAddress address, boolean mayBeReached) {
        if (!address.isLoopbackAddress() && !mayBeReached) {
            throw new ConfigurationException(
                    "WAYPOST_HOST is " + address.getHostAddress()
                            + ", but there is no sign-in. Set WAYPOST_OIDC_URL, or WAYPOST_OPEN_TO_ALL=true to let in whoever can reach it.");
        }
    }
}
