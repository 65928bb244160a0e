apiVersion: apps/v1
kind: Deployment
metadata:
  name: waypost-ingest
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    spec:
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: waypost-ingest}
      containers:
        - name: ingest
          env:
            - name: WAYPOST_OIDC_CLIENT_SECRET
              valueFrom:
                secretKeyRef: {name: waypost-sign-in, key: client-secret}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: waypost-worker
spec:
  replicas: 2
  template:
    spec:
      containers:
        - name: worker
          # A search runs for a fixed time, so a worker that is short of CPU finds a worse plan.
          resources:
            requests: {cpu: "2"}
