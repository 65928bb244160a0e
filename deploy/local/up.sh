# shellcheck shell=bash
# `waypost up`: starts the database, the broker and both services, and watches over them.

readonly START_LIMIT_S=300
declare -A pids=()

up() {
  parse_up_arguments "$@"
  require_java
  open_data
  require_free_port
  [[ -n ${WAYPOST_DB_URL:-} ]] || require_packages postgis
  trap stop_parts EXIT
  trap 'exit 0' INT TERM HUP
  copy_artifacts
  require_free_port # again, since a build takes a while
  start_parts
  await is_ready "$WAYPOST_PORT"
  await is_ready "$WAYPOST_WORKER_PORT"
  echo "Waypost is ready at $WAYPOST_INGEST_URL/"
  say "data and logs are in $data. Ctrl-C stops it."
  supervise
}

parse_up_arguments() {
  local port=8080
  data=${XDG_DATA_HOME:-${HOME:-.}/.local/share}/waypost
  while (($# > 0)); do
    if [[ $1 == --*=* ]]; then set -- "${1%%=*}" "${1#*=}" "${@:2}"; fi
    case $1 in
      --port) port=${2:-} ;;
      --data) data=${2:-} ;;
      *) fail "up has no option '$1'. Usage: waypost up [--port 8080] [--data DIR]" ;;
    esac
    [[ -n ${2:-} ]] || fail "$1 needs a value. Usage: waypost up [--port 8080] [--data DIR]"
    shift 2
  done
  [[ $port =~ ^[1-9][0-9]{0,4}$ && $port -le 65535 ]] || fail "--port is '$port'; use a number from 1 to 65535."
  export WAYPOST_PORT=$port WAYPOST_INGEST_URL=http://127.0.0.1:$port
}

require_free_port() {
  ! is_listening "$WAYPOST_PORT" || fail "port $WAYPOST_PORT is taken. Stop what uses it, or choose another with --port."
}

open_data() {
  { (umask 077 && mkdir -p -- "$data/logs" "$data/secrets") && [[ -w $data && -w $data/logs ]]; } 2>/dev/null ||
    fail "cannot write to $data. Choose another folder with --data."
  data=$(realpath -- "$data")
  exec 7<"$data"
  flock -w 1 7 || fail "Waypost is already running on $data. Stop it, or choose another folder with --data."
  # The parts inherit this second lock: those of a killed launcher may still be shutting down.
  exec 5<"$data/logs"
  flock -w 30 5 || fail "parts of an earlier run still use $data. Stop them, then try again."
}

# The parts run from a copy, so that a rebuild cannot pull their jars from under them.
copy_artifacts() {
  local copy=$data/running-copy
  lock_build
  build_stale deploy/broker optimizer-service ingest-service
  rm -rf "$copy"
  mkdir -p "$copy/broker" && mkdir -m 700 "$copy/tmp"
  {
    cp -r "$ROOT"/deploy/broker/target/{broker.jar,lib} "$copy/broker" &&
      cp -r "$ROOT/optimizer-service/target/quarkus-app" "$copy/worker" &&
      cp -r "$ROOT/ingest-service/target/quarkus-app" "$copy/ingest"
  } 2>/dev/null || fail "cannot copy the programs to $copy. Check that its disk has room."
  unlock_build
}

# Prints the secret named $1, making it on first use.
secret() {
  local file=$data/secrets/$1
  [[ -s $file ]] || (umask 077 && od -An -N24 -tx1 -w24 /dev/urandom | tr -d ' ' >"$file" && sync "$file")
  cat "$file"
}

start_parts() {
  local log database_port broker_port
  for log in "$data"/logs/{database,broker,worker,ingest}.log; do
    [[ ! -f $log ]] || mv -f "$log" "$log.1"
  done
  database_port=$(free_port "$WAYPOST_PORT")
  broker_port=$(free_port "$WAYPOST_PORT" "$database_port")
  WAYPOST_WORKER_PORT=$(free_port "$WAYPOST_PORT" "$database_port" "$broker_port")
  export WAYPOST_WORKER_PORT
  if [[ -z ${WAYPOST_BROKER_HOST:-} ]]; then
    WAYPOST_BROKER_PASSWORD=$(secret broker-password)
    export WAYPOST_BROKER_HOST=127.0.0.1 WAYPOST_BROKER_PORT=$broker_port
    export WAYPOST_BROKER_USER=waypost WAYPOST_BROKER_PASSWORD
    start_java broker broker.jar -Xmx256m -XX:TieredStopAtLevel=1 -- "$data/broker"
  fi
  start_worker
  if [[ -z ${WAYPOST_DB_URL:-} ]]; then
    WAYPOST_DB_PASSWORD=$(secret database-password)
    export WAYPOST_DB_URL=jdbc:postgresql://127.0.0.1:$database_port/waypost
    export WAYPOST_DB_USER=waypost WAYPOST_DB_PASSWORD
    start_part database "$ROOT/deploy/local/database" "$data/database" "$database_port"
    await "$POSTGRES_BIN/pg_isready" -q -h 127.0.0.1 -p "$database_port" -U waypost
  fi
  start_java ingest quarkus-run.jar "-Xmx${WAYPOST_HEAP:-1g}" -XX:TieredStopAtLevel=1 --
}

start_worker() {
  WAYPOST_DB_PASSWORD='' start_java worker quarkus-run.jar "-Xmx${WAYPOST_HEAP:-1g}" --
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

supervise() {
  while sleep 0.5; do
    require_running database broker ingest
    if ! is_running "${pids[worker]}"; then
      say "the worker died and is restarting. $data/logs/worker.log says why."
      start_worker
    fi
  done
}

# The services go first, while they can still reach the broker and the database.
stop_parts() {
  trap '' INT TERM HUP
  stop_processes ${pids[ingest]:+"${pids[ingest]}"} ${pids[worker]:+"${pids[worker]}"}
  # shellcheck disable=SC2046 # one word for each id
  stop_processes $(jobs -p)
  rm -rf "$data/running-copy"
}
