# Artemis with Waypost's queues, for Compose and the trial overlay. Build from the repository's root.
FROM maven:3.9.16-eclipse-temurin-17-noble AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B --no-transfer-progress -Dquick -pl deploy/broker -am package

FROM eclipse-temurin:17.0.21_9-jre-noble
RUN install -d -o 10001 -g 10001 /data
COPY --from=build /src/deploy/broker/target/lib /app/lib
COPY --from=build /src/deploy/broker/target/broker.jar /app/broker.jar
ENV WAYPOST_BROKER_BIND=0.0.0.0
ENV WAYPOST_BROKER_PORT=5672
ENV MALLOC_ARENA_MAX=2
USER 10001:10001
WORKDIR /app
EXPOSE 5672
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-Xmx256m", "-jar", "/app/broker.jar", "/data"]
