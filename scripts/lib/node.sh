# shellcheck shell=bash
# Provides Node.js and npm packages. To be sourced from the root of the repository.

source scripts/lib/packages.sh

# Holds the tools that the system's packages cannot provide.
tools=$PWD/build-tools

export npm_config_audit=false npm_config_fund=false npm_config_update_notifier=false \
  npm_config_loglevel=error

# Puts Node.js 20 on the PATH, as the VS Code of the tests runs on no other. It must be 20.19 or
# later for ESLint, and have its headers for native modules.
require_node() {
  local own=$tools/node/node_modules/node
  [[ -x $own/bin/node ]] && PATH=$own/bin:$PATH
  command -v npm >/dev/null || require_packages nodejs npm || return
  [[ $(node --version) =~ ^v20\.(19|[2-9][0-9])\. && -e $(node_prefix)/include/node ]] && return
  echo "Installing Node.js 20 into $tools/node" >&2
  npm install --prefix "$tools/node" --no-save --ignore-scripts \
    "node@npm:node-$(node -p 'process.platform + "-" + process.arch')@20" >&2 || return
  PATH=$own/bin:$PATH
}

node_prefix() { node -p 'path.resolve(process.execPath, "../..")'; }

# require_node_modules FOLDER: installs what its lock file lists, unless that is done already.
require_node_modules() {
  require_node || return
  local installed=$1/node_modules/.installed-lock.json
  cmp -s "$1/package-lock.json" "$installed" && return
  echo "Installing the npm packages of $1" >&2
  (cd "$1" && npm ci --ignore-scripts >&2) && cp "$1/package-lock.json" "$installed"
}
