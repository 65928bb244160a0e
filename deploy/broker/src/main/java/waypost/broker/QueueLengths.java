package waypost.broker;

import java.io.IOException;
import java.util.Map;
import org.jolokia.jvmagent.JolokiaServer;
import org.jolokia.jvmagent.JolokiaServerConfig;

/** Jolokia at the path that Artemis's console gives it, which is where KEDA asks for a queue's length. */
final class QueueLengths {
    private QueueLengths() {}

    static void serve(String host, String port, String user, String password) throws IOException {
        var config = new JolokiaServerConfig(Map.of(
                "host", host,
                "port", port,
                "user", user,
                "password", password,
                "agentContext", "/console/jolokia",
                "policyLocation", "classpath:/jolokia-access.xml",
                "discoveryEnabled", "false"));
        new JolokiaServer(config).start();
    }
}
