package waypost.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyPeer;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyPort;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicySpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Works out, by Kubernetes's rules, every connection to or from our pods that the policies admit. */
class NetworkPoliciesTest {
    private static final String OURS = "waypost";
    private static final String NO_NAMESPACE = "";
    private static final int DNS_PORT = 53;
    private static final List<String> NEEDED = List.of(
            "ingest > database:5432",
            "ingest > broker:5672",
            "ingest > dns:53",
            "worker > ingest:8080",
            "worker > broker:5672",
            "worker > dns:53",
            "simulator > ingest:8080",
            "simulator > broker:5672",
            "simulator > dns:53");
    private static final List<String> IN_TRIAL = List.of("broker > dns:53", "database > dns:53");

    private record Peer(String name, String namespace, Map<String, String> labels, List<Integer> ports) {
        static Peer other(String name, String namespace, Integer... ports) {
            return new Peer(name, namespace, Map.of(), List.of(ports));
        }
    }

    @Test
    void trial() {
        assertAdmitsOnly("trial", IN_TRIAL);
    }

    @Test
    void trialWithKeda() {
        assertAdmitsOnly(
                "trial-keda",
                Stream.concat(IN_TRIAL.stream(), Stream.of("keda > broker:8161"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"production", "production-keda"})
    void production(String name) {
        assertAdmitsOnly(name, List.of("proxy > ingest:8080", "prometheus > ingest:8080", "ingest > provider:443"));
    }

    private static void assertAdmitsOnly(String name, List<String> besidesTheNeeded) {
        Overlay overlay = Overlay.named(name);
        List<Peer> peers = peersOf(overlay);
        var admitted = new ArrayList<String>();
        for (Peer from : peers) {
            for (Peer to : peers) {
                boolean concernsUs = overlay.pods().containsKey(from.name())
                        || overlay.pods().containsKey(to.name());
                to.ports().stream()
                        .filter(port -> concernsUs && admits(overlay, from, to, port))
                        .forEach(port -> admitted.add(from.name() + " > " + to.name() + ":" + port));
            }
        }
        assertThat(admitted)
                .containsExactlyInAnyOrderElementsOf(Stream.concat(NEEDED.stream(), besidesTheNeeded.stream())
                        .toList());
    }

    private static List<Peer> peersOf(Overlay overlay) {
        var peers = new ArrayList<>(List.of(
                Peer.other("neighbour", OURS, 8080),
                Peer.other("dns", "kube-system", DNS_PORT),
                Peer.other("proxy", "ingress-nginx"),
                Peer.other("prometheus", "monitoring"),
                Peer.other("keda", "keda"),
                Peer.other("provider", NO_NAMESPACE, 80, 443)));
        overlay.pods()
                .forEach((role, pod) -> peers.add(new Peer(
                        role,
                        OURS,
                        pod.getMetadata().getLabels(),
                        Overlay.containerOf(pod).getPorts().stream()
                                .map(ContainerPort::getContainerPort)
                                .toList())));
        if (!overlay.pods().containsKey("database")) {
            peers.add(Peer.other("database", NO_NAMESPACE, 5432));
            peers.add(Peer.other("broker", NO_NAMESPACE, 5672, 8161));
        }
        return peers;
    }

    private static boolean admits(Overlay overlay, Peer from, Peer to, int port) {
        List<NetworkPolicySpec> out = policiesOf(overlay, from, "Egress");
        List<NetworkPolicySpec> in = policiesOf(overlay, to, "Ingress");
        boolean mayLeave = out.isEmpty()
                || out.stream()
                        .flatMap(policy -> policy.getEgress().stream())
                        .anyMatch(rule -> covers(rule.getTo(), to) && covers(rule.getPorts(), port));
        boolean mayEnter = in.isEmpty()
                || in.stream()
                        .flatMap(policy -> policy.getIngress().stream())
                        .anyMatch(rule -> covers(rule.getFrom(), from) && covers(rule.getPorts(), port));
        return mayLeave && mayEnter;
    }

    private static List<NetworkPolicySpec> policiesOf(Overlay overlay, Peer pod, String direction) {
        return overlay.all(NetworkPolicy.class).stream()
                .map(NetworkPolicy::getSpec)
                .filter(policy -> pod.namespace().equals(OURS)
                        && policy.getPolicyTypes().contains(direction)
                        && selects(policy.getPodSelector(), pod.labels()))
                .toList();
    }

    private static boolean covers(List<NetworkPolicyPeer> listed, Peer peer) {
        return listed.isEmpty()
                || listed.stream().anyMatch(entry -> {
                    assertThat(entry.getIpBlock())
                            .as("this test knows no addresses")
                            .isNull();
                    boolean inNamespace = entry.getNamespaceSelector() == null
                            ? peer.namespace().equals(OURS)
                            : selects(
                                    entry.getNamespaceSelector(),
                                    Map.of("kubernetes.io/metadata.name", peer.namespace()));
                    return inNamespace
                            && (entry.getPodSelector() == null || selects(entry.getPodSelector(), peer.labels()));
                });
    }

    private static boolean covers(List<NetworkPolicyPort> listed, int port) {
        String protocol = port == DNS_PORT ? "UDP" : "TCP";
        return listed.isEmpty()
                || listed.stream()
                        .anyMatch(entry -> entry.getPort().getIntVal() == port
                                && Objects.requireNonNullElse(entry.getProtocol(), "TCP")
                                        .equals(protocol));
    }

    private static boolean selects(LabelSelector selector, Map<String, String> labels) {
        return Overlay.selects(selector.getMatchLabels(), labels);
    }
}
