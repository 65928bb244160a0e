# shellcheck shell=bash
# What the launcher's tests assert with. They run in a scratch folder.

# check DESCRIPTION COMMAND...
check() {
  if "${@:2}"; then echo "ok: $1"; else echo "FAILED: $1" >&2 && exit 1; fi
}

# refuses WORDS ARGUMENT...: fails with one line on stderr that holds WORDS, and nothing on stdout.
refuses() {
  local reason
  ! reason=$(timeout 300 "$ROOT/waypost" "${@:2}" 2>&1 >refusal) &&
    [[ $reason == *"$1"* && $reason != *$'\n'* && ! -s refusal ]]
}

# copy_launcher CHECKOUT: enters a new $scratch, and sets ROOT to a copy of the launcher there, with empty modules and no Maven.
copy_launcher() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch" || exit
  ROOT="$PWD/my checkout"
  mkdir -p "$ROOT"/{deploy/broker,.mvn}
  (cd "$1" && dirname -- */pom.xml) | (cd "$ROOT" && xargs mkdir -p)
  cp "$1"/{waypost,pom.xml} "$ROOT"
  cp -r "$1/deploy/local" "$ROOT/deploy"
}
