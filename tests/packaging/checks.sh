# shellcheck shell=bash
# Checks of an installed polyasm. To be sourced from the root of the repository; it moves to an
# empty folder outside it.

source scripts/lib/lsp_client.sh

version=$(sed -n 's/^project(polyasm VERSION \([0-9.]*\).*/\1/p' CMakeLists.txt)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# expect WHAT ACTUAL EXPECTED
expect() {
  if [[ $2 != "$3" ]]; then
    printf 'FAILED: %s\n  expected: %s\n  got:      %s\n' "$1" "$3" "$2" >&2
    exit 1
  fi
  echo "ok: $1"
}

# check_server PROGRAM
check_server() {
  local document='"textDocument": {"uri": "untitled:a"}'
  local use='"position": {"line": 1, "character": 6}'
  expect "$1 has the version" "$("$1" --version)" "polyasm $version"

  start_server env -i "$1" --stdio
  request initialize '{"capabilities": {}}' >/dev/null
  notify initialized '{}'
  notify textDocument/didOpen '{"textDocument": {"uri": "untitled:a", "languageId": "dauug36",
    "version": 1, "text": "top:\njump top\njump lost\n"}}'
  expect "$1 diagnoses" "$(receive_message | jq -r '.params.diagnostics[].code')" undefined-label
  expect "$1 highlights" \
    "$(request textDocument/semanticTokens/full "{$document}" | jq -c '.data[:3]')" '[0,0,3]'
  expect "$1 navigates" \
    "$(request textDocument/definition "{$document, $use}" | jq '.[0].range.start.line')" 0
  stop_server
}

# check_prefix FOLDER
check_prefix() {
  check_server "$1/bin/polyasm"
  expect "$1 has the manual" "$(grep '^\.Os' "$1/share/man/man1/polyasm.1")" ".Os polyasm $version"
  expect "$1 has polyasm.el" "$(grep '^;; Version' "$1/share/emacs/site-lisp/polyasm.el")" \
    ";; Version: $version"
}
