# ingest-service with the page. Build from the repository's root.
FROM node:20.20.2-bookworm-slim AS node

FROM maven:3.9.16-eclipse-temurin-17-noble AS build
COPY --from=node /usr/local /opt/node
ENV PATH=/opt/node/bin:$PATH
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B --no-transfer-progress -Dquick -pl ingest-service -am package

FROM eclipse-temurin:17.0.21_9-jre-noble
COPY deploy/images/healthcheck /app/healthcheck
COPY --from=build /src/ingest-service/target/quarkus-app /app/ingest
ENV WAYPOST_HOST=0.0.0.0
ENV MALLOC_ARENA_MAX=2
USER 10001:10001
WORKDIR /app
EXPOSE 8080
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-XX:MaxRAMPercentage=70", "-jar", "/app/ingest/quarkus-run.jar"]
