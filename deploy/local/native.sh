# shellcheck shell=bash
# Builds and finds the native executable of optimizer-service.

# Maven knows nothing of this folder, so only a newer native build replaces it.
readonly NATIVE_DIR=$ROOT/optimizer-service/target/native
readonly EXECUTABLE=waypost-optimizer

# Sets `native` to whether --native is among the arguments, and `arguments` to the others.
# shellcheck disable=SC2034
take_native_option() {
  local word
  native=false arguments=()
  for word in "$@"; do
    if [[ $word == --native ]]; then native=true; else arguments+=("$word"); fi
  done
}

is_native_fresh() {
  [[ -x $NATIVE_DIR/$EXECUTABLE && -f $NATIVE_DIR/$STAMP && $(<"$NATIVE_DIR/$STAMP") == "$(fingerprint optimizer-service)" ]]
}

# Never builds, and lets a stale executable run: a build takes too long to start unasked.
require_native() {
  [[ -x $NATIVE_DIR/$EXECUTABLE ]] || fail "there is no native executable yet. Build it with: $ROOT/waypost native"
  is_native_fresh || say "the native executable is older than its sources. Rebuild it with: $ROOT/waypost native"
}

# Without this check, Quarkus would fall back on a container.
require_graalvm() {
  local remedy="Unpack GraalVM for JDK 25 from https://www.graalvm.org/downloads, and set GRAALVM_HOME to its folder."
  if [[ -n ${GRAALVM_HOME:-} ]]; then
    [[ -x $GRAALVM_HOME/bin/native-image ]] || fail "GRAALVM_HOME is $GRAALVM_HOME, which has no bin/native-image. $remedy"
    GRAALVM_HOME=$(realpath -- "$GRAALVM_HOME")
  else
    command -v native-image >/dev/null || fail "a native build needs GraalVM, and native-image is not on the path. $remedy"
  fi
}

# Builds the executable if it is missing or stale. A build that fails leaves the previous one.
build_native() {
  local target=$ROOT/optimizer-service/target
  is_native_fresh && return
  require_graalvm
  require_packages gcc zlib1g-dev
  say "building the native executable (this takes about 5 minutes on two cores, and 5 GB of memory)"
  begin_build optimizer-service # with no end_build: Quarkus also rewrites the jar, under native settings
  rm -f "$target"/*-runner "$target"/*.so
  env -C "$ROOT" ./mvnw -B --no-transfer-progress -Dquick -Dnative -pl optimizer-service -am package >&2 6<&- ||
    fail "the native build failed. The lines above say why."
  rm -rf "$NATIVE_DIR" && mkdir "$NATIVE_DIR"
  # Some toolchains leave shared libraries, which the executable looks for beside itself.
  find "$target" -maxdepth 1 -name '*.so' -exec mv -t "$NATIVE_DIR" {} +
  mv "$target"/*-runner "$NATIVE_DIR/$EXECUTABLE"
  mv "$target/$STAMP.next" "$NATIVE_DIR/$STAMP"
}

# Runs optimizer-service's integration tests, and no others, against the executable.
verify_native() {
  begin_build deploy/broker optimizer-service
  env -C "$ROOT" ./mvnw -B --no-transfer-progress -pl optimizer-service -am verify \
    -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false "-Dnative.image.path=$NATIVE_DIR/$EXECUTABLE" 6<&-
  end_build deploy/broker optimizer-service
}
