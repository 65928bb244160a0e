# Shuts off everything but DNS. Every other policy opens something.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: waypost-dns-only
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: waypost}
  policyTypes: [Ingress, Egress]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: waypost-ingest-from-workers
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: waypost-ingest}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/component: worker}
      ports: [{port: 8080}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: waypost-worker-to-ingest
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: worker}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: waypost-ingest}
      ports: [{port: 8080}]
