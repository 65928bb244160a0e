apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: waypost-ingest-to-stores
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: waypost-ingest}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: waypost-database}
      ports: [{port: 5432}]
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: waypost-broker}
      ports: [{port: 5672}]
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
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: waypost-broker}
      ports: [{port: 5672}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: waypost-database-from-ingest
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: waypost-database}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: waypost-ingest}
      ports: [{port: 5432}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: waypost-broker-from-services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: waypost-broker}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: waypost-ingest}
        - podSelector:
            matchLabels: {app.kubernetes.io/component: worker}
      ports: [{port: 5672}]
