# The trial, with workers that start from zero.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: waypost
resources:
  - ../trial
  - network-policy.yaml
components:
  - ../../keda
patches:
  - path: jolokia.yaml
