apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: waypost-broker
spec:
  template:
    spec:
      containers:
        - name: broker
          ports:
            - {name: jolokia, containerPort: 8161}
          env:
            - {name: WAYPOST_BROKER_JOLOKIA_PORT, value: "8161"}
---
apiVersion: v1
kind: Service
metadata:
  name: waypost-broker
spec:
  ports:
    - {name: jolokia, port: 8161, targetPort: jolokia}
