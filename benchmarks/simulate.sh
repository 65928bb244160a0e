# shellcheck shell=bash
# Makes traffic through the API of a Waypost that is started for the purpose, and is gone when the script ends.

source "$ROOT/deploy/local/tools.sh"
source "$ROOT/deploy/local/processes.sh"

readonly DEMO=$ROOT/ingest-service/src/main/resources/demo

# Sets `api`. WAYPOST_SIMULATORS says how many runs go at once.
start_waypost() {
  local port simulators=${WAYPOST_SIMULATORS:-2}
  require_packages postgis sumo curl jq
  unset "${!WAYPOST_@}"
  data=$(mktemp -d)
  chmod 755 "$data"
  trap 'stop_processes $(jobs -p); rm -rf "$data"' EXIT
  port=$(free_port)
  api=http://127.0.0.1:$port/api/v1
  WAYPOST_DEMO=false WAYPOST_SIMULATORS=$simulators spawn "$ROOT/waypost" up --port "$port" --data "$data/waypost" >&2
  until is_ready "$port"; do
    is_running $! || fail "Waypost did not start."
    sleep 0.5
  done
}

# call PATH [CURL OPTION]...
call() {
  local answer
  answer=$(curl -sS --fail-with-body --noproxy '*' "${@:2}" "$api$1") || fail "$1 failed: $answer"
  echo "$answer"
}

# create_corridor START END, on the paper's freeway. Prints its id.
create_corridor() {
  call /corridors -F name=Simulated -F "start=$1" -F "end=$2" -F "markers=@$DEMO/markers.csv" | jq -er .id
}

# start_simulation CORRIDOR REQUEST. Prints its id.
start_simulation() {
  call "/corridors/$1/simulations" --json "$2" | jq -er .id
}

# await_simulation ID: prints the finished simulation.
await_simulation() {
  local simulation
  while simulation=$(call "/simulations/$1") || exit; do
    case $(jq -r .status <<<"$simulation") in
      done) break ;;
      queued | running) sleep 2 ;;
      *) fail "the simulation failed: $(jq -r .failure <<<"$simulation")" ;;
    esac
  done
  echo "$simulation"
}

# problem_of SIMULATION MINUTES: prints a gzipped problem file with a sample for each run, in periods of that length.
problem_of() {
  local request id
  request=$(jq "{datasetId, periodMinutes: $2, mobileSensors: 1, testDays: [], seconds: 0.01}" <<<"$1")
  id=$(call /solves --json "$request" | jq -er .id) || exit
  call "/solves/$id/problem" | gzip -9n
}
