# Name the namespaces of your ingress controller and your Prometheus.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: waypost-ingest-from-outside
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: waypost-ingest}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: ingress-nginx}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports: [{port: 8080}]
---
# The database, the broker and the identity provider, at any address. Narrow it with `to: [{ipBlock: {cidr: ...}}]`.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: waypost-ingest-to-outside
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: waypost-ingest}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 5432}, {port: 5672}, {port: 443}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: waypost-worker-to-broker
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: worker}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 5672}]
