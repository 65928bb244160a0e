# optimizer-service as a native executable. Build from the repository's root, with 8 GB of memory.
FROM maven:3.9.16-eclipse-temurin-17-noble AS maven

FROM ghcr.io/graalvm/native-image-community:25.0.2-ol9 AS build
COPY --from=maven /usr/share/maven /opt/maven
ENV PATH=/opt/maven/bin:$PATH
# The executable keeps the locale of its build.
ENV LC_ALL=C.UTF-8
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B --no-transfer-progress -Dquick -Dnative -Dquarkus.native.native-image-xmx=6g -pl optimizer-service -am package

# The executable needs zlib, and a glibc no older than the builder's.
FROM debian:13.5-slim
COPY deploy/images/healthcheck /app/healthcheck
COPY --from=build /src/optimizer-service/target/lib*.so /app/
COPY --from=build /src/optimizer-service/target/*-runner /app/worker
ENV WAYPOST_HOST=0.0.0.0
USER 10001:10001
WORKDIR /app
EXPOSE 8081
ENTRYPOINT ["/app/worker"]
