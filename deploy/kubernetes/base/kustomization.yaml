# The services. An overlay adds the database, the broker and the way in.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ingest.yaml
  - worker.yaml
  - simulator.yaml
  - network-policies.yaml
configMapGenerator:
  - name: waypost-settings
    literals:
      - WAYPOST_INGEST_URL=http://waypost-ingest:8080
      - WAYPOST_CAN_SIMULATE=true
