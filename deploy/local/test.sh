# shellcheck shell=bash
# shellcheck disable=SC2154 # `native` is set in native.sh
# `waypost test`: every check, the quickest first.

run_tests() {
  (($# == 0)) || fail "test has no option '$1'. Usage: waypost test [--native]"
  require_java
  require_node
  if $native; then test_native; else test_all; fi
}

test_native() {
  require_packages postgis curl
  lock_build
  build_native
  verify_native
  unlock_build
  "$ROOT/deploy/local/launcher-test" --native
}

test_all() {
  require_packages postgis sumo chromium shellcheck curl
  cd "$ROOT" || exit
  .ci/kubectl kustomize deploy/kubernetes/base >/dev/null # so that a missing kubectl is said before the long build
  shellcheck --external-sources waypost .ci/* deploy/local/* deploy/images/healthcheck benchmarks/{native,load,demo,paper/run,solver/run} \
    system-tests/{run,record-release}
  deploy/local/native-build-test
  deploy/local/refusals-test
  lock_build
  build_checked
  unlock_build
  test_from_outside
}

# These tests mostly wait for programs to start, each on ports and data of its own, so they run in two lanes.
test_from_outside() {
  local log=$ROOT/target/system-tests.log status=0
  mkdir -p "$ROOT/target"
  say "the system tests run meanwhile, and write to $log"
  spawn system-tests/run &>"$log"
  lane=$!
  trap 'kill -TERM -- "-$lane" 2>/dev/null || true' EXIT
  deploy/local/launcher-test
  npm --prefix map-ui run e2e
  wait "$lane" || status=$?
  trap - EXIT
  cat "$log"
  return "$status"
}
