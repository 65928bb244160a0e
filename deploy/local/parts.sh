# shellcheck shell=bash
# shellcheck disable=SC2154 # the caller sets `data`, `native` and `simulators`
# Starts single parts from their copies in $data/running-copy, with their logs in $data/logs.

readonly START_LIMIT_S=300
declare -A pids=()

copy_broker() {
  copy_program deploy/broker "$1/broker"
}

copy_worker() {
  if $native; then cp -rT "$NATIVE_DIR" "$1/worker"; else copy_program optimizer-service "$1/worker"; fi
}

copy_simulators() {
  local name
  for name in "${simulators[@]}"; do copy_program simulator-service "$1/$name" || return; done
}

# start_broker PORT PASSWORD, and tells the parts started later where it is.
start_broker() {
  export WAYPOST_BROKER_HOST=127.0.0.1 WAYPOST_BROKER_PORT=$1 WAYPOST_BROKER_USER=waypost WAYPOST_BROKER_PASSWORD=$2
  start_java broker broker.jar -Xmx256m -XX:TieredStopAtLevel=1 -- "$data/broker"
}

# Only the launcher asks for the worker's health, so that stays on loopback wherever the page listens.
start_worker() {
  local -x WAYPOST_HOST=127.0.0.1 WAYPOST_DB_PASSWORD='' WAYPOST_OIDC_CLIENT_SECRET=''
  local heap=-Xmx${WAYPOST_HEAP:-1g}
  if $native; then
    start_part worker "$data/running-copy/worker/$EXECUTABLE" "$heap" "-Djava.io.tmpdir=$data/running-copy/tmp"
  else
    start_java worker quarkus-run.jar "$heap" --
  fi
}

# start_simulator NAME. SUMO does the work, so the JVM is kept small. Nothing asks for its health: any port will do.
start_simulator() {
  local -x WAYPOST_HOST=127.0.0.1 WAYPOST_WORKER_PORT=0 WAYPOST_DB_PASSWORD='' WAYPOST_OIDC_CLIENT_SECRET=''
  start_java "$1" quarkus-run.jar -Xmx256m -XX:TieredStopAtLevel=1 --
}

# start_java NAME JAR [JVM FLAG]... -- [ARGUMENT]...
# Heaps start small, and malloc keeps few arenas. In a shared /tmp, the first user's upload folder would lock out others.
start_java() {
  local name=$1 jar=$data/running-copy/$1/$2 word command=()
  for word in "${@:3}"; do
    if [[ $word == -- ]]; then command+=(-jar "$jar"); else command+=("$word"); fi
  done
  MALLOC_ARENA_MAX=2 start_part "$name" "$JAVA" "${JVM_FLAGS[@]}" -Xms32m -XX:MaxHeapFreeRatio=50 \
    "-Djava.io.tmpdir=$data/running-copy/tmp" "${command[@]}"
}

# Parts run in the data folder, since Quarkus reads settings from any .env or config folder where it starts.
start_part() {
  spawn env -C "$data/running-copy" "${@:2}" &>>"$data/logs/$1.log"
  pids[$1]=$!
}

# Fails when one of the named parts has died.
require_running() {
  local name
  for name in "$@"; do
    if [[ -v pids[$name] ]] && ! is_running "${pids[$name]}"; then
      require_room "$data" "$FULL_MB" "The $name process died, so Waypost stops. Free some space."
      fail "the $name process died, so Waypost stops. $data/logs/$name.log says why."
    fi
  done
}

# Waits until a command succeeds.
await() {
  local deadline=$((SECONDS + START_LIMIT_S))
  until "$@"; do
    require_running database broker ingest worker
    ((SECONDS < deadline)) || fail "not ready after $START_LIMIT_S s. The logs in $data/logs say why."
    sleep 0.2
  done
}
