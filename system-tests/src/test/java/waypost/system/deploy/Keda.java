package waypost.system.deploy;

import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscalerBehavior;
import java.util.List;

/** The fields of KEDA's resources that we use, as its reference names them. */
final class Keda {
    record ScaledObject(String apiVersion, String kind, ObjectMeta metadata, Scaling spec) {
        Trigger trigger() {
            return spec.triggers().get(0);
        }
    }

    record Scaling(
            Reference scaleTargetRef,
            Integer minReplicaCount,
            Integer maxReplicaCount,
            Integer pollingInterval,
            Integer cooldownPeriod,
            Advanced advanced,
            List<Trigger> triggers) {}

    record Reference(String name) {}

    record Advanced(Autoscaler horizontalPodAutoscalerConfig) {}

    record Autoscaler(HorizontalPodAutoscalerBehavior behavior) {}

    record Trigger(String type, ArtemisQueue metadata, Reference authenticationRef) {}

    record ArtemisQueue(
            String managementEndpoint,
            String brokerName,
            String brokerAddress,
            String queueName,
            String queueLength,
            String activationQueueLength) {
        /** The path that the scaler asks for. */
        String messageCountPath() {
            return ("/console/jolokia/read/org.apache.activemq.artemis:broker='%s',component=addresses,address='%s',"
                            + "subcomponent=queues,routing-type='anycast',queue='%s'/MessageCount")
                    .formatted(brokerName, brokerAddress, queueName)
                    .replace("'", "%22");
        }
    }

    record TriggerAuthentication(String apiVersion, String kind, ObjectMeta metadata, Secrets spec) {}

    record Secrets(List<SecretParameter> secretTargetRef) {}

    record SecretParameter(String parameter, String name, String key) {}

    private Keda() {}

    static ScaledObject scalerOf(Overlay overlay, String deployment) {
        return overlay.all(ScaledObject.class).stream()
                .filter(scaled -> scaled.spec().scaleTargetRef().name().equals(deployment))
                .findFirst()
                .orElseThrow();
    }
}
