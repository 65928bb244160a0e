package waypost.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServicePort;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.HTTPIngressPath;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.system.harness.Sources;

/** What sets each overlay apart. */
class OverlaysTest {
    private static final String NGINX = "nginx.ingress.kubernetes.io/";

    @ParameterizedTest
    @ValueSource(strings = {"trial", "trial-keda"})
    void theTrialBringsItsOwnStoresAndHasNoWayIn(String name) {
        Overlay trial = Overlay.named(name);
        assertThat(trial.pods()).containsOnlyKeys("ingest", "worker", "simulator", "broker", "database");
        assertThat(trial.all(Ingress.class)).isEmpty();
        assertThat(trial.workloads().get("ingest").variables()).containsEntry("WAYPOST_OPEN_TO_ALL", "true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"production", "production-keda"})
    void productionHasSignInAndSurvivesADrain(String name) {
        Overlay production = Overlay.named(name);
        assertThat(production.pods()).containsOnlyKeys("ingest", "worker", "simulator");
        assertThat(production.workloads().get("ingest").variables())
                .containsKey("WAYPOST_OIDC_URL")
                .doesNotContainKey("WAYPOST_OPEN_TO_ALL");
        assertThat(production.get(Deployment.class, "waypost-ingest").getSpec().getReplicas())
                .isEqualTo(2);
        var budget = production.get(PodDisruptionBudget.class, "waypost-ingest").getSpec();
        assertThat(budget.getMaxUnavailable().getIntVal()).isEqualTo(1);
        assertThat(production.rolesSelectedBy(budget.getSelector().getMatchLabels()))
                .containsExactly("ingest");
    }

    @Test
    void theIngressHasTlsAndPassesStreamsAndTheLargestUpload() {
        Overlay production = Overlay.named("production");
        Ingress ingress = production.get(Ingress.class, "waypost");
        String host = ingress.getSpec().getRules().get(0).getHost();
        assertThat(production.workloads().get("ingest").variables().get("WAYPOST_ALLOWED_HOSTS"))
                .startsWith(host + ",");
        var tls = ingress.getSpec().getTls().get(0);
        assertThat(tls.getHosts()).containsExactly(host);
        assertThat(Sources.example("docs/deploying.md", "sh", "overlays/production"))
                .contains("secret tls " + tls.getSecretName());

        var settings = ingress.getMetadata().getAnnotations();
        assertThat(settings)
                .contains(entry(NGINX + "proxy-buffering", "off"), entry(NGINX + "proxy-read-timeout", "3600"));
        String largestUploadMb = Sources.read("ingest-service/src/main/resources/application.properties")
                .replaceAll("(?s).*max-body-size=(\\d+)M.*", "$1");
        assertThat(Integer.parseInt(settings.get(NGINX + "proxy-body-size").replace("m", "")))
                .isGreaterThan(Integer.parseInt(largestUploadMb));
    }

    @Test
    void theIngressKeepsInternalPathsInside() {
        Overlay production = Overlay.named("production");
        var reached = new HashMap<String, List<String>>();
        for (HTTPIngressPath path : production
                .get(Ingress.class, "waypost")
                .getSpec()
                .getRules()
                .get(0)
                .getHttp()
                .getPaths()) {
            var backend = path.getBackend().getService();
            var service = production.get(Service.class, backend.getName()).getSpec();
            assertThat(service.getPorts())
                    .extracting(ServicePort::getName)
                    .contains(backend.getPort().getName());
            reached.put(path.getPath(), production.rolesSelectedBy(service.getSelector()));
        }
        assertThat(reached)
                .containsOnly(
                        entry("/", List.of("ingest")),
                        entry("/internal", List.of()),
                        entry("/q/health", List.of()),
                        entry("/q/metrics", List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"trial", "production"})
    void withoutKedaWorkersAreAlwaysUp(String name) {
        Overlay overlay = Overlay.named(name);
        assertThat(overlay.all(Keda.ScaledObject.class)).isEmpty();
        assertThat(overlay.all(Keda.TriggerAuthentication.class)).isEmpty();
        // Kubernetes reads no count as one.
        assertThat(overlay.get(Deployment.class, "waypost-worker").getSpec().getReplicas())
                .isIn(null, 2);
        assertThat(overlay.get(Deployment.class, "waypost-simulator").getSpec().getReplicas())
                .isNull();
        assertThat(overlay.workloads().get("ingest").variables()).containsEntry("WAYPOST_CAN_SIMULATE", "true");
    }

    @ParameterizedTest
    @CsvSource({
        "trial-keda, waypost-worker, waypost.jobs",
        "trial-keda, waypost-simulator, waypost.runs",
        "production-keda, waypost-worker, waypost.jobs",
        "production-keda, waypost-simulator, waypost.runs"
    })
    void kedaStartsAWorkerForTheFirstJobAndStopsNoBusyOne(String name, String deployment, String queue) {
        Overlay overlay = Overlay.named(name);
        Keda.ScaledObject scaled = Keda.scalerOf(overlay, deployment);
        assertThat(scaled.trigger().metadata())
                .extracting(Keda.ArtemisQueue::brokerAddress, Keda.ArtemisQueue::queueName)
                .containsOnly(queue);
        assertThat(overlay.get(Deployment.class, deployment).getSpec().getReplicas())
                .isNull();
        assertThat(scaled.spec().minReplicaCount()).isZero();
        assertThat(scaled.spec()
                        .advanced()
                        .horizontalPodAutoscalerConfig()
                        .behavior()
                        .getScaleDown()
                        .getSelectPolicy())
                .isEqualTo("Disabled");
        assertThat(scaled.trigger().type()).isEqualTo("artemis-queue");
        assertThat(scaled.trigger().metadata().activationQueueLength()).isEqualTo("0");
        assertThat(scaled.trigger().metadata().queueLength()).isEqualTo("1");

        Keda.TriggerAuthentication account =
                overlay.all(Keda.TriggerAuthentication.class).get(0);
        assertThat(account.metadata().getName())
                .isEqualTo(scaled.trigger().authenticationRef().name());
        assertThat(List.of(account.metadata(), scaled.metadata()))
                .allSatisfy(metadata -> assertThat(metadata.getNamespace()).isEqualTo("waypost"));
        assertThat(account.spec().secretTargetRef())
                .containsExactly(
                        new Keda.SecretParameter("username", "waypost-broker", "username"),
                        new Keda.SecretParameter("password", "waypost-broker", "password"));
    }
}
