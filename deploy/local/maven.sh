# shellcheck shell=bash
# Runs Maven for a user who wants only the product: its output goes to a log, and a line now and then shows progress.

readonly MAVEN_LOG=$ROOT/target/build.log
readonly PROGRESS_S=5

# run_maven ARGUMENT...
run_maven() {
  local pid started=$SECONDS next=$((SECONDS + PROGRESS_S)) cache=${MAVEN_USER_HOME:-${HOME:-.}/.m2}
  { mkdir -p "$ROOT/target" && : >"$MAVEN_LOG"; } 2>/dev/null ||
    fail "cannot build in $ROOT/target. Run as the user who owns that folder."
  mkdir -p "$cache" 2>/dev/null || fail "cannot make $cache, where Maven keeps its libraries. Give this user a home folder."
  spawn env -C "$ROOT" ./mvnw -B -Dquick "$@" &>>"$MAVEN_LOG"
  pid=$!
  while is_running "$pid"; do
    if ((SECONDS >= next)); then
      say "$((SECONDS - started)) s: $(describe_progress)"
      next=$((SECONDS + PROGRESS_S))
    fi
    sleep 0.2
  done
  wait "$pid" || explain_failed_build "$cache"
}

describe_progress() {
  awk '
    BEGIN { step = "starting Maven" }
    /^\[INFO\] Building .* \[[0-9]+\/[0-9]+\]$/ { step = "building " $3 " " $NF }
    /^\[INFO\] Downloaded from/ { files++ }
    END { print step (files ? ", " files " files downloaded" : "") }' "$MAVEN_LOG"
}

explain_failed_build() {
  require_room "$ROOT" "$FULL_MB" "The build failed. Free some space."
  require_room "$1" "$FULL_MB" "The build failed. Free some space."
  grep -v '^\[INFO\]' "$MAVEN_LOG" | tail -n 40 >&2 || true
  fail "the build failed. The lines above say why, and $MAVEN_LOG has the rest."
}
