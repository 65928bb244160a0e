# shellcheck shell=bash
# Programs that are too old in Debian 12 come from conda-forge, on a machine that has micromamba.

# use_conda_package NAME VERSION: puts it first on the path, installing it on first use. Fails without micromamba.
use_conda_package() {
  local prefix=${XDG_CACHE_HOME:-$HOME/.cache}/waypost/$1-$2
  if [[ ! -f $prefix/.complete ]]; then
    command -v micromamba >/dev/null || return 1
    say "installing $1 $2 from conda-forge in $prefix"
    rm -rf "$prefix"
    micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$1=$2" >&2 || return 1
    touch "$prefix/.complete"
  fi
  PATH=$prefix/bin:$PATH
}
