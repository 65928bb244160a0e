apiVersion: apps/v1
kind: Deployment
metadata:
  name: waypost-worker
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: waypost-worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: waypost-worker
        app.kubernetes.io/component: worker
        app.kubernetes.io/part-of: waypost
    spec:
      automountServiceAccountToken: false
      # Service links would set WAYPOST_BROKER_PORT to a URL.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: worker
          image: waypost-worker:0.1.0
          ports:
            - {name: http, containerPort: 8081}
          envFrom:
            - configMapRef: {name: waypost-settings}
          env:
            - name: WAYPOST_BROKER_USER
              valueFrom:
                secretKeyRef: {name: waypost-broker, key: username}
            - name: WAYPOST_BROKER_PASSWORD
              valueFrom:
                secretKeyRef: {name: waypost-broker, key: password}
            - name: WAYPOST_THREADS
              valueFrom:
                resourceFieldRef: {resource: limits.cpu}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 1
            timeoutSeconds: 5
            failureThreshold: 120
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {cpu: "2", memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
