package waypost.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static waypost.system.deploy.Overlay.containerOf;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServicePort;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.system.harness.Sources;

/** What holds in every overlay. */
class ManifestsTest {
    private static final String EVERY_OVERLAY = "waypost.system.deploy.Overlay#every";
    private static final String SECRET_NAME = ".*(PASSWORD|SECRET|TOKEN).*";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {apiVersion: apps/v1, kind: Deployment, spec: {template: {spec: {runAsNonRoot: true}}}} | runAsNonRoot
            {apiVersion: apps/v1, kind: Deployment, spec: {replicas: "2"}}                          | coerce
            {apiVersion: v1, kind: ConfigMap, data: {PORT: 8080}}                                   | coerce
            {apiVersion: policy/v1beta1, kind: PodDisruptionBudget}                                 | unexpected kind
            """)
    void theParserIsStrict(String manifest, String complaint) {
        assertThatThrownBy(() -> StrictModel.parse(manifest)).hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @MethodSource(EVERY_OVERLAY)
    void podsAreConfined(Overlay overlay) {
        assertThat(overlay.pods()).containsKeys("ingest", "worker", "simulator").allSatisfy((role, pod) -> {
            assertThat(pod.getSpec().getContainers()).hasSize(1);
            assertThat(pod.getSpec().getAutomountServiceAccountToken()).isFalse();
            assertThat(pod.getSpec().getEnableServiceLinks()).isFalse();
            var user = pod.getSpec().getSecurityContext();
            assertThat(user.getRunAsNonRoot()).isTrue();
            assertThat(user.getRunAsUser()).isPositive();
            assertThat(user.getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
            var rights = containerOf(pod).getSecurityContext();
            assertThat(rights.getReadOnlyRootFilesystem()).isTrue();
            assertThat(rights.getAllowPrivilegeEscalation()).isFalse();
            assertThat(rights.getCapabilities().getDrop()).containsExactly("ALL");
            assertThat(containerOf(pod).getVolumeMounts())
                    .filteredOn(mount -> mount.getReadOnly() == null)
                    .extracting(VolumeMount::getMountPath)
                    .contains("/tmp");
        });
    }

    @ParameterizedTest
    @MethodSource(EVERY_OVERLAY)
    void containersHaveProbesRequestsAndLimits(Overlay overlay) {
        assertThat(overlay.pods()).allSatisfy((role, pod) -> {
            Container container = containerOf(pod);
            assertThat(container.getStartupProbe()).isNotNull();
            assertThat(container.getReadinessProbe()).isNotNull();
            assertThat(container.getLivenessProbe()).isNotNull();
            for (String resource : List.of("cpu", "memory")) {
                assertThat(container.getResources().getRequests().get(resource).getNumericalAmount())
                        .isPositive()
                        .isLessThanOrEqualTo(container
                                .getResources()
                                .getLimits()
                                .get(resource)
                                .getNumericalAmount());
            }
        });
    }

    @ParameterizedTest
    @MethodSource(EVERY_OVERLAY)
    void podsFitTheirImages(Overlay overlay) {
        assertThat(overlay.pods()).allSatisfy((role, pod) -> {
            Container container = containerOf(pod);
            if (role.equals("database")) {
                assertThat(container.getImage())
                        .isEqualTo(Compose.services().at("/database/image").asText());
                return;
            }
            Image image = Image.named(role);
            var user = pod.getSpec().getSecurityContext();
            assertThat(container.getImage()).matches("(.+/)?waypost-" + role + ":[0-9.]+");
            assertThat(image.last("USER")).containsExactly(user.getRunAsUser() + ":" + user.getRunAsGroup());
            assertThat(container.getPorts())
                    .extracting(port -> port.getContainerPort().toString())
                    .containsAll(image.last("EXPOSE"));
        });
    }

    @ParameterizedTest
    @MethodSource(EVERY_OVERLAY)
    void secretsAreReferencesToThoseThatTheGuideMakes(Overlay overlay) {
        String guide = Sources.example(
                "docs/deploying.md", "sh", "overlays/" + overlay.name().replace("-keda", ""));
        assertThat(overlay.all(ConfigMap.class))
                .allSatisfy(map -> assertThat(map.getData().keySet()).noneMatch(name -> name.matches(SECRET_NAME)));
        List<EnvVar> variables = overlay.pods().values().stream()
                .flatMap(pod -> containerOf(pod).getEnv().stream())
                .filter(variable -> variable.getName().matches(SECRET_NAME + "|.*_USER"))
                .toList();
        assertThat(variables).isNotEmpty().allSatisfy(variable -> {
            assertThat(variable.getValue()).isNull();
            var secret = variable.getValueFrom().getSecretKeyRef();
            assertThat(guide)
                    .containsPattern(
                            "secret generic " + secret.getName() + " .*--from-literal=" + secret.getKey() + "=");
        });
        assertThat(List.of("worker", "simulator"))
                .allSatisfy(role -> assertThat(
                                overlay.workloads().get(role).variables().keySet())
                        .filteredOn(name -> name.matches(SECRET_NAME))
                        .containsExactly("WAYPOST_BROKER_PASSWORD"));
    }

    @ParameterizedTest
    @MethodSource(EVERY_OVERLAY)
    void selectorsAndReferencesResolve(Overlay overlay) {
        assertThat(overlay.all(HasMetadata.class))
                .allSatisfy(resource ->
                        assertThat(resource.getMetadata().getNamespace()).isEqualTo("waypost"));
        for (Deployment deployment : overlay.all(Deployment.class)) {
            assertOwnsItsPod(
                    overlay, deployment, deployment.getSpec().getSelector().getMatchLabels(), List.of());
        }
        for (StatefulSet set : overlay.all(StatefulSet.class)) {
            List<String> claims = set.getSpec().getVolumeClaimTemplates().stream()
                    .map(claim -> claim.getMetadata().getName())
                    .toList();
            assertThat(claims).isNotEmpty();
            assertOwnsItsPod(overlay, set, set.getSpec().getSelector().getMatchLabels(), claims);
            assertThat(overlay.get(Service.class, set.getSpec().getServiceName()))
                    .isNotNull();
        }
        for (Service service : overlay.all(Service.class)) {
            assertThat(service.getSpec().getType())
                    .as("nothing is published but by the ingress")
                    .isNull();
            if (!service.getSpec().getSelector().isEmpty()) {
                String role = roleOf(service);
                assertThat(overlay.rolesSelectedBy(service.getSpec().getSelector()))
                        .containsExactly(role);
                for (ServicePort port : service.getSpec().getPorts()) {
                    assertThat(Overlay.portOf(containerOf(overlay.pods().get(role)), port.getTargetPort()))
                            .isEqualTo(port.getPort());
                }
            }
        }
    }

    private static void assertOwnsItsPod(
            Overlay overlay, HasMetadata owner, Map<String, String> selector, List<String> claims) {
        assertThat(overlay.rolesSelectedBy(selector)).containsExactly(roleOf(owner));
        var pod = overlay.pods().get(roleOf(owner));
        var volumes = new ArrayList<>(claims);
        pod.getSpec().getVolumes().forEach(volume -> volumes.add(volume.getName()));
        assertThat(containerOf(pod).getVolumeMounts())
                .extracting(VolumeMount::getName)
                .containsExactlyInAnyOrderElementsOf(volumes);
    }

    private static String roleOf(HasMetadata resource) {
        return resource.getMetadata().getName().replace("waypost-", "");
    }
}
