package waypost.system.deploy;

import java.util.List;
import java.util.Map;

/**
 * What a manifest or the Compose file gives one container.
 *
 * @param hostNames the names under which others reach it
 * @param probes its health checks, each as a command to run inside it
 */
record Workload(List<String> hostNames, Map<String, String> variables, List<List<String>> probes) {
    static List<String> httpProbe(int port, String path) {
        return List.of("/app/healthcheck", "127.0.0.1", String.valueOf(port), path);
    }

    static List<String> tcpProbe(int port) {
        return List.of("bash", "-c", ": </dev/tcp/127.0.0.1/" + port);
    }
}
