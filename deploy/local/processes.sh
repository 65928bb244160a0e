# shellcheck shell=bash
# Child processes that never outlive the launcher, and their ports.

# Runs a command in the background. In a session of its own it misses Ctrl-C, so the launcher chooses the order of
# stopping; and the kernel sends it SIGTERM should the launcher be killed. Descriptor 7 is the launcher's own lock.
spawn() {
  setpriv --pdeathsig TERM setsid "$@" </dev/null 7<&- &
}

is_running() {
  kill -0 "$1" 2>/dev/null
}

# Asks the spawned processes with these ids to stop, and after 15 seconds ends what is left of them.
stop_processes() {
  local pid deadline=$((SECONDS + 15))
  for pid in "$@"; do
    kill -TERM "$pid" 2>/dev/null || true
  done
  for pid in "$@"; do
    while is_running "$pid" && ((SECONDS < deadline)); do sleep 0.05 || true; done
    kill -KILL -- "-$pid" 2>/dev/null || true
    wait "$pid" 2>/dev/null || true
  done
}

# Succeeds when something listens at port $1 of 127.0.0.1, or of every address.
is_listening() {
  grep -qsE "(0100007F|00000000):$(printf %04X "$1") [0-9A-F:]+ 0A " /proc/net/tcp /proc/net/tcp6
}

# Prints a free port other than its arguments, from below the range that outgoing connections use.
free_port() {
  local port
  while port=$((20000 + SRANDOM % 12000)) && { is_listening "$port" || [[ " $* " == *" $port "* ]]; }; do :; done
  echo "$port"
}

# Succeeds when the service at port $1 reports that it is ready.
is_ready() (
  exec 3<>"/dev/tcp/127.0.0.1/$1" &&
    printf 'GET /q/health/ready HTTP/1.1\r\nHost: 127.0.0.1:%s\r\nConnection: close\r\n\r\n' "$1" >&3 &&
    answer=$(timeout --foreground 2 cat <&3) && [[ $answer == 'HTTP/1.1 200'* ]]
) 2>/dev/null
