apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: waypost
  annotations:
    # Above the service's own limit, so that its answer is the one that names it.
    nginx.ingress.kubernetes.io/proxy-body-size: 256m
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    # A progress stream must arrive at once, and is silent while its solve waits.
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"
    # Sign-in sets cookies that hold tokens.
    nginx.ingress.kubernetes.io/proxy-buffer-size: 16k
    # Some versions of the controller keep 8k here, which nginx refuses beside a larger buffer.
    nginx.ingress.kubernetes.io/proxy-busy-buffers-size: 16k
spec:
  ingressClassName: nginx
  tls:
    - hosts: [from-settings.invalid]
      secretName: waypost-tls
  rules:
    - host: from-settings.invalid
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: waypost-ingest, port: {name: http}}
          - path: /internal
            pathType: Prefix
            backend:
              service: {name: waypost-nowhere, port: {name: http}}
          - path: /q/health
            pathType: Prefix
            backend:
              service: {name: waypost-nowhere, port: {name: http}}
          - path: /q/metrics
            pathType: Prefix
            backend:
              service: {name: waypost-nowhere, port: {name: http}}
---
# Has no pods. It keeps the paths that need no sign-in inside the cluster.
apiVersion: v1
kind: Service
metadata:
  name: waypost-nowhere
spec:
  ports:
    - {name: http, port: 8080}
