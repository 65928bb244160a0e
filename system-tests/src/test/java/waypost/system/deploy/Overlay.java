package waypost.system.deploy;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import waypost.system.harness.Commands;
import waypost.system.harness.Parts;

/** A rendered overlay. Each pod has one container, whose name is the pod's role: ingest, worker, broker or database. */
record Overlay(String name, List<Object> resources) {
    private static final String FOLDER = "deploy/kubernetes/overlays/";
    private static final Map<String, Overlay> RENDERED = new ConcurrentHashMap<>();

    static Overlay named(String name) {
        return RENDERED.computeIfAbsent(
                name,
                unused -> new Overlay(
                        name,
                        StrictModel.parse(Commands.outputOf(
                                Parts.ROOT.resolve(".ci/kubectl").toString(),
                                "kustomize",
                                Parts.ROOT.resolve(FOLDER + name).toString()))));
    }

    static Stream<Overlay> every() {
        return Stream.of(Parts.ROOT.resolve(FOLDER).toFile().list()).sorted().map(Overlay::named);
    }

    /** Stands in for the secrets that an operator makes. */
    static String secret(String name, String key) {
        return key.equals("username") ? "waypost" : key + "-of-" + name;
    }

    static Container containerOf(PodTemplateSpec pod) {
        return pod.getSpec().getContainers().get(0);
    }

    static boolean selects(Map<String, String> selector, Map<String, String> labels) {
        return labels.entrySet().containsAll(selector.entrySet());
    }

    static int portOf(Container container, IntOrString port) {
        return container.getPorts().stream()
                .filter(declared -> declared.getName().equals(port.getStrVal()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(container.getName() + " has no port named " + port.getValue()))
                .getContainerPort();
    }

    <T> List<T> all(Class<T> kind) {
        return resources.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    <T extends HasMetadata> T get(Class<T> kind, String resourceName) {
        return all(kind).stream()
                .filter(resource -> resource.getMetadata().getName().equals(resourceName))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " has no " + kind.getSimpleName() + " " + resourceName));
    }

    Map<String, PodTemplateSpec> pods() {
        var pods = new TreeMap<String, PodTemplateSpec>();
        Stream.concat(
                        all(Deployment.class).stream()
                                .map(each -> each.getSpec().getTemplate()),
                        all(StatefulSet.class).stream()
                                .map(each -> each.getSpec().getTemplate()))
                .forEach(pod -> pods.put(containerOf(pod).getName(), pod));
        return pods;
    }

    List<String> rolesSelectedBy(Map<String, String> selector) {
        return pods().entrySet().stream()
                .filter(pod -> !selector.isEmpty()
                        && selects(selector, pod.getValue().getMetadata().getLabels()))
                .map(Map.Entry::getKey)
                .toList();
    }

    Map<String, Workload> workloads() {
        var workloads = new HashMap<String, Workload>();
        pods().forEach((role, pod) -> {
            Container container = containerOf(pod);
            List<List<String>> probes = Stream.of(
                            container.getStartupProbe(), container.getReadinessProbe(), container.getLivenessProbe())
                    .map(probe -> commandOf(container, probe))
                    .distinct()
                    .toList();
            workloads.put(role, new Workload(hostNamesOf(role), variablesOf(container), probes));
        });
        return workloads;
    }

    private List<String> hostNamesOf(String role) {
        var names = new ArrayList<String>();
        for (Service service : all(Service.class)) {
            if (rolesSelectedBy(service.getSpec().getSelector()).contains(role)) {
                String shortName = service.getMetadata().getName();
                names.add(shortName);
                names.add(shortName + "." + service.getMetadata().getNamespace() + ".svc");
            }
        }
        return names;
    }

    private Map<String, String> variablesOf(Container container) {
        var variables = new HashMap<String, String>();
        container
                .getEnvFrom()
                .forEach(source -> variables.putAll(
                        get(ConfigMap.class, source.getConfigMapRef().getName()).getData()));
        container.getEnv().forEach(variable -> variables.put(variable.getName(), valueOf(container, variable)));
        return variables;
    }

    private static String valueOf(Container container, EnvVar variable) {
        if (variable.getValueFrom() == null) {
            return variable.getValue();
        }
        var secret = variable.getValueFrom().getSecretKeyRef();
        if (secret != null) {
            return secret(secret.getName(), secret.getKey());
        }
        String limit =
                variable.getValueFrom().getResourceFieldRef().getResource().replace("limits.", "");
        return String.valueOf((long) Math.ceil(container
                .getResources()
                .getLimits()
                .get(limit)
                .getNumericalAmount()
                .doubleValue()));
    }

    private static List<String> commandOf(Container container, Probe probe) {
        if (probe.getHttpGet() != null) {
            return Workload.httpProbe(
                    portOf(container, probe.getHttpGet().getPort()),
                    probe.getHttpGet().getPath());
        }
        return probe.getTcpSocket() != null
                ? Workload.tcpProbe(portOf(container, probe.getTcpSocket().getPort()))
                : probe.getExec().getCommand();
    }

    @Override
    public String toString() {
        return name;
    }
}
