# Waypost on one machine, with no sign-in, at http://127.0.0.1:8080/. See docs/deploying.md.

x-confined: &confined
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  tmpfs: [/tmp]

x-broker-account: &broker-account
  WAYPOST_BROKER_USER: waypost
  WAYPOST_BROKER_PASSWORD: ${WAYPOST_BROKER_PASSWORD:-local-broker}

x-checks: &checks
  interval: 5s
  timeout: 5s
  retries: 6
  start_period: 2m

services:
  database:
    <<: *confined
    image: postgis/postgis:15-3.5-alpine
    platform: linux/amd64
    user: "70:70"
    environment:
      POSTGRES_DB: waypost
      POSTGRES_USER: waypost
      POSTGRES_PASSWORD: ${WAYPOST_DB_PASSWORD:-local-database}
    volumes:
      - database:/var/lib/postgresql/data
    # The last hides the image's set-up script, whose extra extensions would end up in every backup.
    tmpfs: [/tmp, /var/run/postgresql, /docker-entrypoint-initdb.d]
    healthcheck:
      <<: *checks
      # Over TCP, since the image's first, temporary server already answers on the socket.
      test: [CMD, pg_isready, -h, 127.0.0.1, -p, "5432", -U, waypost]

  broker:
    <<: *confined
    build:
      context: .
      dockerfile: deploy/images/broker.Dockerfile
    environment: *broker-account
    volumes:
      - broker:/data
    healthcheck:
      <<: *checks
      test: [CMD, bash, -c, ": </dev/tcp/127.0.0.1/5672"]

  ingest:
    <<: *confined
    build:
      context: .
      dockerfile: deploy/images/ingest.Dockerfile
    # SQLite, which reads GeoPackages, unpacks its library here.
    tmpfs: ["/tmp:exec"]
    environment:
      <<: *broker-account
      WAYPOST_BROKER_HOST: broker
      WAYPOST_DB_URL: jdbc:postgresql://database:5432/waypost
      WAYPOST_DB_USER: waypost
      WAYPOST_DB_PASSWORD: ${WAYPOST_DB_PASSWORD:-local-database}
      WAYPOST_ALLOWED_HOSTS: ingest
      WAYPOST_CAN_SIMULATE: "true"
      # Open to whoever reaches the port, which is why it is published on loopback only.
      WAYPOST_OPEN_TO_ALL: "true"
    ports:
      - 127.0.0.1:${WAYPOST_PORT:-8080}:8080
    mem_limit: 2g
    depends_on:
      database: {condition: service_healthy}
      broker: {condition: service_healthy}
    healthcheck:
      <<: *checks
      test: [CMD, /app/healthcheck, 127.0.0.1, "8080", /q/health/ready]

  worker:
    <<: *confined
    build:
      context: .
      dockerfile: deploy/images/worker.Dockerfile
    environment:
      <<: *broker-account
      WAYPOST_BROKER_HOST: broker
      WAYPOST_INGEST_URL: http://ingest:8080
      WAYPOST_THREADS: ${WAYPOST_THREADS:-2}
    mem_limit: 2g
    depends_on:
      ingest: {condition: service_healthy}
    healthcheck:
      <<: *checks
      test: [CMD, /app/healthcheck, 127.0.0.1, "8081", /q/health/ready]

  simulator:
    <<: *confined
    build:
      context: .
      dockerfile: deploy/images/simulator.Dockerfile
    environment:
      <<: *broker-account
      WAYPOST_BROKER_HOST: broker
      WAYPOST_INGEST_URL: http://ingest:8080
    mem_limit: 2g
    depends_on:
      ingest: {condition: service_healthy}
    healthcheck:
      <<: *checks
      test: [CMD, /app/healthcheck, 127.0.0.1, "8081", /q/health/ready]

volumes:
  database:
  broker:
