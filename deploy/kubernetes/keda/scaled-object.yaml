apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: waypost-worker
spec:
  scaleTargetRef:
    name: waypost-worker
  minReplicaCount: 0
  maxReplicaCount: 8
  pollingInterval: 2
  cooldownPeriod: 300
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # The autoscaler cannot tell a busy worker from an idle one. KEDA stops them all once the queue stays empty.
        scaleDown:
          selectPolicy: Disabled
  triggers:
    - type: artemis-queue
      metadata:
        # KEDA asks from its own namespace.
        managementEndpoint: waypost-broker.waypost.svc:8161
        brokerName: waypost
        brokerAddress: waypost.jobs
        queueName: waypost.jobs
        # A job counts until it is finished, so this is one worker for each.
        queueLength: "1"
        # KEDA documents 0 as the default but uses 10, which would leave ten solves waiting with no worker.
        activationQueueLength: "0"
      authenticationRef:
        name: waypost-broker
---
# The same for simulators, by the runs that wait.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: waypost-simulator
spec:
  scaleTargetRef:
    name: waypost-simulator
  minReplicaCount: 0
  maxReplicaCount: 8
  pollingInterval: 2
  cooldownPeriod: 300
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown:
          selectPolicy: Disabled
  triggers:
    - type: artemis-queue
      metadata:
        managementEndpoint: waypost-broker.waypost.svc:8161
        brokerName: waypost
        brokerAddress: waypost.runs
        queueName: waypost.runs
        queueLength: "1"
        activationQueueLength: "0"
      authenticationRef:
        name: waypost-broker
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: waypost-broker
spec:
  secretTargetRef:
    - {parameter: username, name: waypost-broker, key: username}
    - {parameter: password, name: waypost-broker, key: password}
