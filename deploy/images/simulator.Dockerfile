# simulator-service with Debian's SUMO. Build from the repository's root.
FROM maven:3.9.16-eclipse-temurin-17-noble AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B --no-transfer-progress -Dquick -pl simulator-service -am package

# Debian 12 has SUMO 1.15, which the tests run. Another version gives other traffic for the same seed.
FROM debian:12.12-slim
RUN apt-get update && apt-get install -y --no-install-recommends openjdk-17-jre-headless sumo \
    && rm -rf /var/lib/apt/lists/*
COPY deploy/images/healthcheck /app/healthcheck
COPY --from=build /src/simulator-service/target/quarkus-app /app/simulator
ENV WAYPOST_HOST=0.0.0.0
ENV MALLOC_ARENA_MAX=2
USER 10001:10001
WORKDIR /app
EXPOSE 8081
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xmx256m", "-jar", "/app/simulator/quarkus-run.jar"]
