# Production, with workers that start from zero. Name your broker's Jolokia endpoint and its <name> in broker.xml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: waypost
resources:
  - ../production
components:
  - ../../keda
patches:
  - target: {kind: ScaledObject}
    patch: |-
      - {op: replace, path: /spec/triggers/0/metadata/managementEndpoint, value: "broker.example.org:8161"}
      - {op: replace, path: /spec/triggers/0/metadata/brokerName, value: artemis}
