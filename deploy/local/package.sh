# shellcheck shell=bash
# `waypost package`: one archive with the launcher, every built program, the manual and the third-party licences.

make_package() {
  (($# == 0)) || fail "package has no option '$1'. Usage: waypost package"
  local name draft=$ROOT/target/package
  name=waypost-$(version)
  require_java
  lock_build
  build_stale "${!SOURCES[@]}"
  require_room "$ROOT" "$BUILD_MB" "Free some space."
  say "listing the libraries' licences"
  run_maven license:aggregate-add-third-party
  say "packing $name"
  rm -rf "$draft"
  gather_package "$draft/$name"
  tar -C "$draft" --owner=0 --group=0 --numeric-owner --mode=u=rwX,go=rX --sort=name -c "$name" | gzip -1 >"$draft/archive"
  mv "$draft/archive" "$ROOT/target/$name.tar.gz"
  rm -rf "$draft"
  echo "$ROOT/target/$name.tar.gz"
}

gather_package() {
  local module
  mkdir -p "$1"/{deploy/local,programs,licences}
  version >"$1/VERSION"
  cp -r "$ROOT"/{waypost,README.md,CONTRIBUTING.md,docs} "$1"
  cp "$ROOT"/deploy/local/{*.sh,database} "$1/deploy/local"
  rm "$1/deploy/local/checks.sh"
  cp "$ROOT"/{target/java-libraries.txt,map-ui/target/classes/META-INF/resources/licences/*} "$1/licences"
  for module in "${!SOURCES[@]}"; do
    copy_program "$module" "$1/programs/${module##*/}"
  done
  # The programs share many libraries, and tar stores linked files once.
  hardlink --quiet --ignore-time "$1/programs"
}
