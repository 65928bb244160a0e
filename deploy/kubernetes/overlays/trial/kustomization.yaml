# Brings its own PostGIS and Artemis. It has no sign-in, so the only way in is `kubectl port-forward`.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: waypost
resources:
  - ../../base
  - database.yaml
  - broker.yaml
  - network-policies.yaml
configMapGenerator:
  - name: waypost-settings
    behavior: merge
    literals:
      - WAYPOST_DB_URL=jdbc:postgresql://waypost-database:5432/waypost
      - WAYPOST_BROKER_HOST=waypost-broker
      - WAYPOST_BROKER_PORT=5672
      - WAYPOST_ALLOWED_HOSTS=waypost-ingest
      - WAYPOST_OPEN_TO_ALL=true
# Unless the images are loaded into the nodes, put your registry before each newName.
images:
  - {name: waypost-ingest, newName: waypost-ingest, newTag: 0.1.0}
  - {name: waypost-worker, newName: waypost-worker, newTag: 0.1.0}
  - {name: waypost-simulator, newName: waypost-simulator, newTag: 0.1.0}
  - {name: waypost-broker, newName: waypost-broker, newTag: 0.1.0}
