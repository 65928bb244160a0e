# shellcheck shell=bash
# Where the built programs are: in a checkout's target folders, or in the programs folder of an unpacked archive.

if [[ -f $ROOT/VERSION ]]; then readonly PACKAGED=true; else readonly PACKAGED=false; fi

version() {
  if $PACKAGED; then cat "$ROOT/VERSION"; else sed -n 's|.*<revision>\(.*\)</revision>.*|\1|p' "$ROOT/pom.xml"; fi
}

# Prints the folder that holds the jar of module $1.
program_dir() {
  if $PACKAGED; then echo "$ROOT/programs/${1##*/}"; else dirname -- "$ROOT/$1/target/${ARTIFACT[$1]}"; fi
}

# copy_program MODULE FOLDER: copies all that the module needs to run.
copy_program() {
  local from
  from=$(program_dir "$1")
  if [[ ${ARTIFACT[$1]} == quarkus-app/* ]]; then
    cp -rT --no-preserve=mode "$from" "$2"
  else
    mkdir "$2" && cp -r --no-preserve=mode "$from/${ARTIFACT[$1]}" "$from/lib" "$2"
  fi
}
