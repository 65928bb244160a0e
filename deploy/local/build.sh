# shellcheck shell=bash
# Builds the runnable modules, and only when their sources have changed.

source "$ROOT/deploy/local/disk.sh"
source "$ROOT/deploy/local/maven.sh"
source "$ROOT/deploy/local/programs.sh"

# Each runnable module with the modules that go into it, and what its build leaves behind.
declare -rA SOURCES=(
  [deploy/broker]='core job-protocol deploy/broker'
  [optimizer-service]='core job-protocol job-worker optimizer-service'
  [simulator-service]='core job-protocol job-worker simulator-service'
  [ingest-service]='core job-protocol map-ui ingest-service'
)
declare -rA ARTIFACT=(
  [deploy/broker]=broker.jar
  [optimizer-service]=quarkus-app/quarkus-run.jar
  [simulator-service]=quarkus-app/quarkus-run.jar
  [ingest-service]=quarkus-app/quarkus-run.jar
)
# In a module's target folder. It holds the fingerprint from before the last good build, so an edit during one counts.
readonly STAMP=.built
readonly BUILD_MB=400

lock_build() {
  exec 6<"$ROOT"
  flock -w 10 6 && return # a start that builds nothing holds it only while it copies
  say "waiting for another build to finish"
  spawn flock 6 # in the background, since bash holds back signals during a foreground command
  wait $!
}

unlock_build() {
  exec 6<&-
}

# Prints a checksum of the names and contents of a module's sources. Tests and generated files are left out.
fingerprint() (
  cd "$ROOT" || exit
  read -ra modules <<<"${SOURCES[$1]}"
  find pom.xml .mvn "${modules[@]}" \( -name target -o -name node_modules -o -path '*/src/test' -o -name e2e \
    -o -name openapi.json -o -name schema.d.ts \) -prune -o -type f -print0 |
    LC_ALL=C sort -z | xargs -0 cksum | cksum
)

is_fresh() {
  local target=$ROOT/$1/target
  [[ -f $target/$STAMP && -f $target/${ARTIFACT[$1]} && $(<"$target/$STAMP") == "$(fingerprint "$1")" ]]
}

# Removes the stamps and classes of these modules. Maven would keep a deleted resource, and would skip the linters
# for classes that a quick build has compiled.
begin_build() {
  local module source
  for module in "$@"; do
    { mkdir -p "$ROOT/$module/target" && fingerprint "$module" >"$ROOT/$module/target/$STAMP.next"; } 2>/dev/null ||
      fail "cannot build in $ROOT/$module/target. Run as the user who owns that folder."
    rm -f "$ROOT/$module/target/$STAMP"
    for source in ${SOURCES[$module]}; do
      rm -rf "$ROOT/$source/target/classes"
    done
  done
}

end_build() {
  local module
  for module in "$@"; do
    mv "$ROOT/$module/target/$STAMP.next" "$ROOT/$module/target/$STAMP"
  done
}

# require_build_tools MODULE...
require_build_tools() {
  command -v "${JAVA}c" >/dev/null || fail "building needs a JDK, and $JAVA has no javac. Install JDK 17 or later."
  if [[ $* == *ingest-service* ]]; then require_node; fi
}

# Builds those of the given modules that are stale, with no checks.
build_stale() {
  local module stale=()
  if $PACKAGED; then return; fi
  for module in "$@"; do
    is_fresh "$module" || stale+=("$module")
  done
  ((${#stale[@]} > 0)) || return 0
  require_build_tools "${stale[@]}"
  require_room "$ROOT" "$BUILD_MB" "Free some space."
  begin_build "${stale[@]}"
  say "building ${stale[*]} (a first build downloads its libraries and takes some minutes)"
  run_maven -pl "$(IFS=, && echo "${stale[*]}")" -am package
  end_build "${stale[@]}"
}

# Builds everything with all of Maven's checks. What it leaves is fresh for the other commands.
build_checked() {
  begin_build "${!SOURCES[@]}"
  env -C "$ROOT" ./mvnw -B --no-transfer-progress --threads 2 verify 6<&-
  end_build "${!SOURCES[@]}"
}
