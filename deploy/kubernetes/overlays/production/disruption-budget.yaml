# Workers need none: one that is evicted hands its job back.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: waypost-ingest
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: waypost-ingest
