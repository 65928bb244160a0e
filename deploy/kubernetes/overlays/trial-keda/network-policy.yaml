apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: waypost-broker-from-keda
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: waypost-broker}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: keda}
      ports: [{port: 8161}]
