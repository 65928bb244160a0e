apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: waypost-database
spec:
  serviceName: waypost-database
  selector:
    matchLabels:
      app.kubernetes.io/name: waypost-database
  template:
    metadata:
      labels:
        app.kubernetes.io/name: waypost-database
        app.kubernetes.io/part-of: waypost
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 70
        runAsGroup: 70
        fsGroup: 70
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: database
          image: postgis/postgis:15-3.5-alpine
          ports:
            - {name: postgres, containerPort: 5432}
          env:
            - {name: POSTGRES_DB, value: waypost}
            - name: POSTGRES_USER
              valueFrom:
                secretKeyRef: {name: waypost-database, key: username}
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef: {name: waypost-database, key: password}
            # Below the volume's root, which belongs to another user and may hold lost+found.
            - {name: PGDATA, value: /var/lib/postgresql/data/cluster}
          startupProbe:
            exec:
              command: [pg_isready, -h, 127.0.0.1, -p, "5432", -U, waypost]
            timeoutSeconds: 5
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            exec:
              command: [pg_isready, -h, 127.0.0.1, -p, "5432", -U, waypost]
            timeoutSeconds: 5
          livenessProbe:
            exec:
              command: [pg_isready, -h, 127.0.0.1, -p, "5432", -U, waypost]
            timeoutSeconds: 5
            failureThreshold: 12
          resources:
            requests: {cpu: 100m, memory: 512Mi}
            limits: {cpu: "2", memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /var/lib/postgresql/data}
            - {name: socket, mountPath: /var/run/postgresql}
            - {name: tmp, mountPath: /tmp}
            # Hides the image's set-up script, whose extra extensions would end up in every backup.
            - {name: no-set-up, mountPath: /docker-entrypoint-initdb.d}
      volumes:
        - {name: socket, emptyDir: {}}
        - {name: no-set-up, emptyDir: {}}
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 10Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: waypost-database
spec:
  selector:
    app.kubernetes.io/name: waypost-database
  ports:
    - {name: postgres, port: 5432, targetPort: postgres}
