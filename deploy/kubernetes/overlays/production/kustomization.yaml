# Uses your database, broker and identity provider. Edit settings.env, the images below and network-policies.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: waypost
resources:
  - ../../base
  - ingress.yaml
  - disruption-budget.yaml
  - network-policies.yaml
images:
  - {name: waypost-ingest, newName: registry.example.org/waypost-ingest, newTag: 0.1.0}
  - {name: waypost-worker, newName: registry.example.org/waypost-worker, newTag: 0.1.0}
  - {name: waypost-simulator, newName: registry.example.org/waypost-simulator, newTag: 0.1.0}
configMapGenerator:
  - name: waypost-settings
    behavior: merge
    envs: [settings.env]
patches:
  - path: services.yaml
replacements:
  - source:
      kind: ConfigMap
      name: waypost-settings
      fieldPath: data.WAYPOST_ALLOWED_HOSTS
      options: {delimiter: ",", index: 0}
    targets:
      - select: {kind: Ingress}
        fieldPaths: [spec.rules.0.host, spec.tls.0.hosts.0]
