# shellcheck shell=bash
# shellcheck disable=SC2154 # `native` is set in native.sh, and `pids` in parts.sh
# `waypost up`: starts the database, the broker and the services, and watches over them.

readonly UP_USAGE='Usage: waypost up [--port 8080] [--data DIR] [--native]'
live_reload=false

up() {
  parse_up_arguments "$@"
  require_host
  require_java
  if $native; then require_native; fi
  open_data
  require_free_port
  $PACKAGED || is_fresh ingest-service || require_build_tools ingest-service # before anything is installed
  [[ -n ${WAYPOST_DB_URL:-} ]] || require_packages postgis
  count_simulators
  trap stop_parts EXIT
  trap 'exit 0' INT TERM HUP
  copy_artifacts
  require_free_port # again, since a build takes a while
  stamp_data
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
      *) fail "up has no option '$1'. $UP_USAGE" ;;
    esac
    [[ -n ${2:-} ]] || fail "$1 needs a value. $UP_USAGE"
    shift 2
  done
  [[ $port =~ ^[1-9][0-9]{0,4}$ && $port -le 65535 ]] || fail "--port is '$port'; use a number from 1 to 65535."
  export WAYPOST_PORT=$port WAYPOST_INGEST_URL=http://127.0.0.1:$port
}

# The launcher and the worker reach ingest-service on loopback.
require_host() {
  [[ ${WAYPOST_HOST:-127.0.0.1} =~ ^(127\.0\.0\.1|localhost|0\.0\.0\.0|::)$ ]] ||
    fail "WAYPOST_HOST is '$WAYPOST_HOST'; with up, use 127.0.0.1, or 0.0.0.0 for every address."
}

# Sets `simulators` to their parts' names. SUMO is optional: when it cannot be had there are none, and the page says so.
count_simulators() {
  local count=${WAYPOST_SIMULATORS:-1} number
  [[ $count =~ ^[0-9]$ ]] || fail "WAYPOST_SIMULATORS is '$count'; use a number from 0 to 9."
  if ((count > 0)) && ! (require_packages sumo); then
    say "going on without SUMO, so traffic cannot be simulated. WAYPOST_SIMULATORS=0 skips this step."
    count=0
  fi
  simulators=()
  for ((number = 1; number <= count; number++)); do simulators+=("simulator-$number"); done
  if ((count > 0)); then export WAYPOST_CAN_SIMULATE=true; fi
}

require_free_port() {
  local lowest
  lowest=$(cat /proc/sys/net/ipv4/ip_unprivileged_port_start 2>/dev/null) || lowest=0
  ((EUID == 0 || WAYPOST_PORT >= lowest)) || fail "only root may use port $WAYPOST_PORT. Choose one from $lowest up with --port."
  ! is_listening "$WAYPOST_PORT" || fail "port $WAYPOST_PORT is taken. Stop what uses it, or choose another with --port."
}

# The parts run from a copy, so that a rebuild cannot pull their jars from under them.
copy_artifacts() {
  local copy=$data/running-copy modules=(deploy/broker ingest-service)
  $native || modules+=(optimizer-service)
  ((${#simulators[@]} == 0)) || modules+=(simulator-service)
  lock_build
  build_stale "${modules[@]}"
  rm -rf "$copy"
  mkdir -p "$copy" && mkdir -m 700 "$copy/tmp"
  {
    copy_broker "$copy" && copy_worker "$copy" && copy_simulators "$copy" && copy_program ingest-service "$copy/ingest"
  } 2>/dev/null || fail "cannot copy the programs to $copy. Check that its disk has room."
  unlock_build
}

start_parts() {
  local log database_port broker_port
  for log in "$data"/logs/{database,broker,worker,ingest,simulator-?}.log; do
    [[ ! -f $log ]] || mv -f "$log" "$log.1"
  done
  database_port=$(free_port "$WAYPOST_PORT")
  broker_port=$(free_port "$WAYPOST_PORT" "$database_port")
  WAYPOST_WORKER_PORT=$(free_port "$WAYPOST_PORT" "$database_port" "$broker_port")
  export WAYPOST_WORKER_PORT
  if [[ -z ${WAYPOST_BROKER_HOST:-} ]]; then
    WAYPOST_BROKER_PASSWORD=$(secret broker-password)
    start_broker "$broker_port" "$WAYPOST_BROKER_PASSWORD"
  fi
  start_worker
  if [[ -z ${WAYPOST_DB_URL:-} ]]; then
    WAYPOST_DB_PASSWORD=$(secret database-password)
    export WAYPOST_DB_URL=jdbc:postgresql://127.0.0.1:$database_port/waypost
    export WAYPOST_DB_USER=waypost WAYPOST_DB_PASSWORD
    start_part database "$ROOT/deploy/local/database" "$data/database" "$database_port"
    await "$POSTGRES_BIN/pg_isready" -q -h 127.0.0.1 -p "$database_port" -U waypost
  fi
  start_ingest
}

start_ingest() {
  if $live_reload; then
    start_part ingest env -C "$ROOT" ./mvnw -B -Dquick -Ddebug=false -Dquarkus.console.enabled=false \
      -pl ingest-service -am compile quarkus:dev
  else
    start_java ingest quarkus-run.jar "-Xmx${WAYPOST_HEAP:-1g}" -XX:TieredStopAtLevel=1 --
  fi
}

# The simulators start here, so that they do not hold up the page.
supervise() {
  local name
  for name in "${simulators[@]}"; do start_simulator "$name"; done
  while sleep 0.5; do
    require_running database broker ingest
    if ! is_running "${pids[worker]}"; then
      say "the worker died and is restarting. $data/logs/worker.log says why."
      start_worker
    fi
    for name in "${simulators[@]}"; do
      if ! is_running "${pids[$name]}"; then
        say "$name died and is restarting. $data/logs/$name.log says why."
        start_simulator "$name"
      fi
    done
  done
}

# The services go first, while they can still reach the broker and the database.
stop_parts() {
  trap '' INT TERM HUP
  local name services=()
  for name in ingest worker "${simulators[@]}"; do services+=(${pids[$name]:+"${pids[$name]}"}); done
  stop_processes "${services[@]}"
  # shellcheck disable=SC2046 # one word for each id
  stop_processes $(jobs -p)
  rm -rf "$data/running-copy"
}
