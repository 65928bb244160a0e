apiVersion: apps/v1
kind: Deployment
metadata:
  name: waypost-ingest
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: waypost-ingest
  template:
    metadata:
      labels:
        app.kubernetes.io/name: waypost-ingest
        app.kubernetes.io/part-of: waypost
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /q/metrics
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
        - name: ingest
          image: waypost-ingest:0.1.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: waypost-settings}
          env:
            - name: WAYPOST_DB_USER
              valueFrom:
                secretKeyRef: {name: waypost-database, key: username}
            - name: WAYPOST_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: waypost-database, key: password}
            - name: WAYPOST_BROKER_USER
              valueFrom:
                secretKeyRef: {name: waypost-broker, key: username}
            - name: WAYPOST_BROKER_PASSWORD
              valueFrom:
                secretKeyRef: {name: waypost-broker, key: password}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 150
          # /q/health/ready needs the broker, whose outage would then take every replica, and so the page, out of service.
          readinessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            # Keeps serving until the Service and the ingress have dropped this pod.
            preStop:
              exec:
                command: [sleep, "5"]
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        # Holds uploads while they are read.
        - name: tmp
          emptyDir: {sizeLimit: 4Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: waypost-ingest
spec:
  selector:
    app.kubernetes.io/name: waypost-ingest
  ports:
    - {name: http, port: 8080, targetPort: http}
