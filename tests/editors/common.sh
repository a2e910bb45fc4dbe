# shellcheck shell=bash
# What the runners of all editors share. To be sourced with the path of polyasm as $1.

tests=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(realpath "$tests/../..")
server=$(realpath -e "${1:?The first argument is the path of polyasm}")
scratch=$(realpath "$(mktemp -d)")
trap 'rm -rf "$scratch"' EXIT

# A copy of the server under a path of its own tells this run's processes from all others.
mkdir "$scratch"/{bin,home,work}
cp "$server" "$scratch/bin/polyasm"

# skip EDITOR: ends with the status that CTest reports as skipped, or fails if the editor is listed
# in POLYASM_REQUIRED_EDITORS.
skip() {
  if [[ " ${POLYASM_REQUIRED_EDITORS:-} " == *" $1 "* ]]; then
    echo "$1 is required, but not installed. Try: scripts/install-editor $1" >&2
    exit 1
  fi
  echo "SKIPPED: $1 is not installed. Try: scripts/install-editor $1"
  exit 77
}

# isolated [NAME=VALUE...] COMMAND...: runs it in an empty folder, with none of the user's settings.
isolated() {
  (cd "$scratch/work" && env -i PATH="$scratch/bin:$PATH" HOME="$scratch/home" LANG=C.UTF-8 \
    POLYASM_ROOT="$root" "$@" </dev/null)
}

# Fails if a server of this run is still there ten seconds after the editor has gone.
expect_no_server() {
  local deadline=$((SECONDS + 10)) left
  while left=$(find /proc/[0-9]*/exe -lname "$scratch/*" 2>/dev/null || true) && [[ -n $left ]]; do
    if ((SECONDS > deadline)); then
      echo "A server outlived the editor: $left" >&2
      return 1
    fi
    sleep 0.1
  done
  echo "ok: no server outlives the editor"
}
