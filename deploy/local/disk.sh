# shellcheck shell=bash
# Finds a full disk before it can leave anything half written.

# With less than this, a disk is the likely cause of a failure.
# shellcheck disable=SC2034
readonly FULL_MB=20

# require_room FOLDER MEGABYTES REMEDY. The folder need not exist yet.
require_room() {
  local folder=$1 free_mb
  while [[ ! -e $folder && $folder != . ]]; do folder=$(dirname -- "$folder"); done
  free_mb=$(df -B1M --output=avail -- "$folder" 2>/dev/null | tail -n 1) || return 0
  ((free_mb >= $2)) || fail "the disk of $1 is too full: it has $((free_mb)) MB free, and needs $2. $3"
}
