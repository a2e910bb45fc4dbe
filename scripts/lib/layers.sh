# shellcheck shell=bash
# Checks that includes point one way between folders. docs/architecture.md explains the layers.

# From the lowest up. A file may include its own layer and those before it. Names on one line are
# layers side by side, which may not include each other. DIALECT stands for any one dialect.
layers=(
  'lexer/support'
  'lexer/token.h'
  'lexer/text'
  'lexer/dialects/DIALECT protocol'
  'analysis/diagnostics'
  'analysis/syntax'
  'analysis/names'
  'analysis/dialect.h'
  'analysis/frontend.h'
  'analysis/incremental'
  'analysis/document'
  'analysis/program'
  'analysis/ide/support'
  'analysis/flow'
  'analysis/ide analysis/dump'
  'analysis/dialects/common/syntax'
  'analysis/dialects/common/names'
  'analysis/dialects/common/ide'
  'analysis/dialects/DIALECT/machine analysis/dialects/DIALECT/syntax'
  'analysis/dialects/DIALECT/flavours'
  'analysis/dialects/DIALECT/names'
  'analysis/dialects/DIALECT/assembler analysis/dialects/DIALECT/disassembler'
  'analysis/dialects/DIALECT/flow analysis/dialects/DIALECT/debugger'
  'analysis/dialects/DIALECT/ide'
  'analysis/dialects/DIALECT'
  'analysis/dialects'
  'analysis/detection'
  'server/platform'
  'server/configuration'
  'server/workspace'
  'server/cli server/lsp'
  'server/cli/whitespace'
  'server/dap'
  'server/main.cpp'
  'tests'
)

# Pairs of patterns for an including and an included layer that the order alone would allow.
forbidden_includes=(
  # Only the server speaks the protocol.
  '^analysis ^protocol'
  # A parser knows nothing of names, reuse or features, and a binder nothing of features.
  '^analysis/dialects/.*/syntax ^analysis/(names|frontend|incremental|document|program|flow|ide|dump)'
  '^analysis/dialects/.*/syntax ^analysis/dialects/common/(names|ide)'
  '^analysis/dialects/.*/(flavours|names) ^analysis/(dialects/common/)?(ide|dump)'
  # The machine knows nothing of source text.
  '^analysis/dialects/.*/machine ^analysis/(syntax|names|frontend|incremental|document|program|ide)'
  # Shared code and the server know no dialect by name, but for the commands that only one has.
  '^server/(platform|configuration|workspace|cli$|lsp|main) DIALECT'
  '^analysis/(diagnostics|syntax|names|frontend|dialect\.|incremental|document) DIALECT'
  '^analysis/(program|flow|ide|dump|dialects/common|detection) DIALECT'
)

# check_layers FILE...: names each include that runs against the layers, and fails if there is one.
check_layers() {
  local IFS=$'\n'
  LAYERS="${layers[*]}" FORBIDDEN="${forbidden_includes[*]}" awk '
    # Sets "layer" and "dialect" for a path. The longest name that it starts with wins.
    function locate(path,    parts, name) {
      layer = dialect = ""
      if (split(path, parts, "/") > 3 && parts[2] == "dialects" && parts[3] != "common") {
        dialect = parts[3]
        sub(/dialects\/[^\/]*/, "dialects/DIALECT", path)
      }
      if (path ~ /^server\/(cli\/whitespace|dap)\//) dialect = "whitespace"
      for (name in rank) {
        if (index(path, name) == 1 && length(name) > length(layer)) layer = name
      }
    }
    function complain(reason) {
      printf "%s:%d: %s\n", FILENAME, FNR, reason
      failed = 1
    }
    BEGIN {
      count = split(ENVIRON["LAYERS"], rows, "\n")
      for (row = 1; row <= count; ++row) {
        for (at = split(rows[row], names, " "); at > 0; --at) rank[names[at]] = row
      }
      split(ENVIRON["FORBIDDEN"], forbidden, "\n")
    }
    FNR == 1 {
      locate(FILENAME)
      from = layer
      ownDialect = dialect
      if (from == "") complain("this file is in no layer; see scripts/lib/layers.sh")
    }
    /^#include "/ && from != "" {
      split($0, quoted, "\"")
      locate(quoted[2])
      against = layer == "" || (layer != from && rank[layer] >= rank[from])
      for (at in forbidden) {
        split(forbidden[at], pair, " ")
        against = against || (from ~ pair[1] && layer ~ pair[2])
      }
      if (ownDialect != "" && dialect != "" && dialect != ownDialect) {
        complain("one dialect may not include another: " quoted[2])
      } else if (against) {
        complain(from " may not include " quoted[2])
      }
    }
    END { exit failed }
  ' "$@"
}
