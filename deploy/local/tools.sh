# shellcheck shell=bash
# Messages, and the programs that the launcher needs from the machine.

readonly POSTGRES_MAJOR=15
readonly POSTGRES_BIN=/usr/lib/postgresql/$POSTGRES_MAJOR/bin

say() {
  echo "waypost: $*" >&2
}

fail() {
  say "$@"
  exit 1
}

# Sets JAVA and JVM_FLAGS. Like Maven, it prefers JAVA_HOME to the path.
# shellcheck disable=SC2034
require_java() {
  local version remedy="Install a JDK, 17 or later (apt-get install openjdk-17-jdk-headless), or set JAVA_HOME."
  JAVA=${JAVA_HOME:+$JAVA_HOME/bin/}java
  version=$("$JAVA" -version 2>&1) || fail "cannot run $JAVA. $remedy"
  [[ $version =~ version\ \"(([0-9]+)[^\"]*) ]] || fail "cannot tell which Java $JAVA is. $remedy"
  ((BASH_REMATCH[2] >= 17)) || fail "Java ${BASH_REMATCH[1]} is too old. $remedy"
  # The serial collector has the smallest footprint. The JVM's own warnings must stay off stdout.
  JVM_FLAGS=(-XX:+UseSerialGC -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr)
  # In the C locale, Java cannot open a file whose name is not ASCII.
  export LC_ALL=C.UTF-8
}

# Sets SEARCH_FLAGS, for a JVM that makes one search. The JIT competes with it for the cores, so it is given less to do.
# shellcheck disable=SC2034
choose_search_flags() {
  SEARCH_FLAGS=(-XX:FreqInlineSize=50 -XX:InlineSmallCode=300 -XX:-UseOnStackReplacement)
  if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
    SEARCH_FLAGS+=(-XX:+UseTransparentHugePages)
  fi
}

# Succeeds when Node is one that Vite supports, and npm is there.
has_node() {
  [[ $(node --version 2>/dev/null) =~ ^v([0-9]+)\.([0-9]+) ]] || return 1
  local version=$((BASH_REMATCH[1] * 1000 + BASH_REMATCH[2]))
  ((version >= 22012 || (version >= 20019 && version < 21000))) && command -v npm >/dev/null
}

require_node() {
  has_node || fail "building the page needs npm and Node 20.19+ or 22.12+; found Node" \
    "$(node --version 2>/dev/null || echo nowhere). Install one from https://nodejs.org."
}

# Installs those that are missing of: postgis, zlib1g-dev, or a program whose package has its name.
require_packages() {
  local name missing=()
  for name in "$@"; do
    if [[ $name == zlib1g-dev ]]; then
      [[ -f /usr/include/zlib.h ]] || missing+=("$name")
    elif [[ $name != postgis ]]; then
      command -v "$name" >/dev/null || missing+=("$name")
    elif [[ ! -x $POSTGRES_BIN/postgres || ! -f /usr/share/postgresql/$POSTGRES_MAJOR/extension/postgis.control ]]; then
      missing+=("postgresql-$POSTGRES_MAJOR"{,-postgis-3})
    fi
  done
  ((${#missing[@]} == 0)) || install_packages "${missing[@]}"
}

# Installs Debian packages, asking first when there is a terminal, or fails with the command that would.
install_packages() {
  local answer as_root=() remedy="As root, run: apt-get update && apt-get install $*"
  command -v apt-get >/dev/null || fail "missing: $*. Install this system's equivalents of these Debian packages."
  if ((EUID != 0)); then
    as_root=(sudo)
    { [[ -t 0 ]] && command -v sudo || sudo -n true; } &>/dev/null || fail "missing: $*. $remedy"
  fi
  if [[ -t 0 ]]; then
    read -rp "waypost: missing: $*. Install now? [Y/n] " answer || answer=no
    [[ $answer == '' || $answer == [Yy]* ]] || fail "nothing was installed. $remedy"
  fi
  say "installing $*"
  {
    "${as_root[@]}" apt-get update -qq &&
      "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@"
  } >&2 || fail "could not install $*. $remedy"
}
