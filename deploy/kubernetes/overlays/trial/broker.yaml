apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: waypost-broker
spec:
  serviceName: waypost-broker
  selector:
    matchLabels:
      app.kubernetes.io/name: waypost-broker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: waypost-broker
        app.kubernetes.io/part-of: waypost
    spec:
      automountServiceAccountToken: false
      # Service links would set WAYPOST_BROKER_PORT to a URL.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: broker
          image: waypost-broker:0.1.0
          ports:
            - {name: amqp, containerPort: 5672}
          env:
            - name: WAYPOST_BROKER_USER
              valueFrom:
                secretKeyRef: {name: waypost-broker, key: username}
            - name: WAYPOST_BROKER_PASSWORD
              valueFrom:
                secretKeyRef: {name: waypost-broker, key: password}
          startupProbe:
            tcpSocket: {port: amqp}
            periodSeconds: 2
            failureThreshold: 90
          readinessProbe:
            tcpSocket: {port: amqp}
          livenessProbe:
            tcpSocket: {port: amqp}
            failureThreshold: 6
          resources:
            requests: {cpu: 100m, memory: 512Mi}
            limits: {cpu: "1", memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 1Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: waypost-broker
spec:
  selector:
    app.kubernetes.io/name: waypost-broker
  ports:
    - {name: amqp, port: 5672, targetPort: amqp}
