# shellcheck shell=bash
# The data folder, $data: whether this Waypost may use it, its locks and its secrets.

# The programs' copy and a new database.
readonly DATA_MB=300

open_data() {
  require_known_data
  require_room "$data" "$DATA_MB" "Free some space, or choose another folder with --data."
  { (umask 077 && mkdir -p -- "$data/logs" "$data/secrets") && [[ -w $data && -w $data/logs ]]; } 2>/dev/null ||
    fail "cannot write to $data. Choose another folder with --data."
  data=$(realpath -- "$data")
  exec 7<"$data"
  flock -w 1 7 || fail "Waypost is already running on $data. Stop it, or choose another folder with --data."
  # The parts inherit this second lock: those of a killed launcher may still be shutting down.
  exec 5<"$data/logs"
  flock -w 30 5 || fail "parts of an earlier run still use $data. Stop them, then try again."
}

# This comes before any write, since even a start changes the database's and the broker's files.
require_known_data() {
  local written major remedy="or choose another folder with --data. Nothing was changed."
  if written=$(cat -- "$data/version" 2>/dev/null) && ! printf '%s\n' "$written" "$(version)" | sort -CV; then
    fail "$data is from Waypost $written, and this is $(version). Use $written or later, $remedy"
  fi
  if [[ -z ${WAYPOST_DB_URL:-} ]] && major=$(cat -- "$data/database/cluster/PG_VERSION" 2>/dev/null); then
    [[ $major == "$POSTGRES_MAJOR" ]] || fail "$data holds a database of PostgreSQL $major, and this Waypost runs" \
      "$POSTGRES_MAJOR. Use the Waypost that wrote it, $remedy"
  fi
}

# From here on, older versions refuse the folder.
stamp_data() {
  { version >"$data/version.next" && sync "$data/version.next" && mv "$data/version.next" "$data/version"; } 2>/dev/null ||
    fail "cannot write to $data. Choose another folder with --data."
}

# Prints the secret named $1, making it on first use.
secret() {
  local file=$data/secrets/$1
  [[ -s $file ]] || (umask 077 && od -An -N24 -tx1 -w24 /dev/urandom | tr -d ' ' >"$file" && sync "$file")
  cat "$file"
}
