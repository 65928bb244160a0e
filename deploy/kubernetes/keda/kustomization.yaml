# Lets KEDA scale the workers and the simulators on the lengths of their queues.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - scaled-object.yaml
patches:
  # With a count in the manifest, every apply would undo KEDA's.
  - patch: |-
      apiVersion: apps/v1
      kind: Deployment
      metadata:
        name: waypost-worker
      spec:
        replicas: null
  - patch: |-
      apiVersion: apps/v1
      kind: Deployment
      metadata:
        name: waypost-simulator
      spec:
        replicas: null
