# shellcheck shell=bash
# Packages the extension around a server, for a script that drives VS Code. To be sourced with the
# path of polyasm as $1.

# shellcheck source=tests/editors/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

PATH=$root/build-tools/node/node_modules/node/bin:$PATH
browser=$(command -v "${CHROMIUM:-chromium}") || skip vscode
[[ -e $root/build-tools/vscode/installed && -e $tests/vscode/node_modules ]] || skip vscode

# POLYASM_VSIX names a finished package for this platform to test instead.
vsix=$(realpath "${POLYASM_VSIX:-$scratch/polyasm.vsix}")
if [[ -z ${POLYASM_VSIX:-} ]]; then
  node "$root/editors/vscode/build.mjs" --version "$("$server" --version | cut -d ' ' -f 2)" \
    --server "$scratch/bin/polyasm" --out "$vsix" >/dev/null
fi

# VS Code takes its PATH from a login shell.
echo "PATH='$scratch/bin':\$PATH" >"$scratch/home/.profile"

# drive NODE-ARGUMENT...
drive() { isolated SHELL=/bin/sh VSIX="$vsix" CHROMIUM="$browser" timeout 500 node "$@"; }
