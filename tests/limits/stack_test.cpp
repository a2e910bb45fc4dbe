// Nesting within the limit is read whatever stack the process is given.
#include <doctest/doctest.h>

#include <array>
#include <limits>

#include "tests/harness/client.h"
#include "tests/limits/limits.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

constexpr size_t kDepth = 999;
/// Without a limit, the C library gives a new thread only 2 MiB.
constexpr std::array kStacks = {size_t{512} << 10U, std::numeric_limits<size_t>::max()};

struct DeepFile {
  std::string name;
  std::string text;
};

/// Each defines the name `deep`.
const std::vector<DeepFile> kDeepFiles = {
    {"brackets.mg", "def deep(): 1 enddef\n" + times("[", kDepth) + times("]", kDepth)},
    {"strings.mg", "def deep(): 1 enddef\n" + times(R"("\()", kDepth) + "1" + times(")\"", kDepth)},
    {"lists.asm", "(function deep () 1)\n" + times("(do ", kDepth) + "1" + times(")", kDepth)},
};

TEST_CASE("every subcommand reads the deepest nesting with any stack") {
  const ScratchFolder folder;
  for (const DeepFile& file : kDeepFiles) {
    folder.write(file.name, file.text);
    for (const size_t stack : kStacks) {
      for (const std::string command : {"check", "format", "tree", "tokens", "which"}) {
        INFO(command, " ", file.name, " with a stack of ", stack);
        ChildProcess process(
            {.arguments = {command, file.name}, .folder = folder.path(), .stack = stack});
        CHECK(process.finish() == 0);
      }
    }
  }
}

TEST_CASE("the server indexes and opens the deepest nesting with any stack") {
  const ScratchFolder folder;
  for (const DeepFile& file : kDeepFiles) folder.write(file.name, file.text);
  const std::string root = "file://" + folder.path().string();
  for (const size_t stack : kStacks) {
    CAPTURE(stack);
    Client client(Launch{.stack = stack});
    client.initialize(Json::object(), nullptr, root);
    Json symbols;
    for (int tries = 0; tries < 30 && symbols.size() < kDeepFiles.size(); ++tries)
      symbols = client.call("workspace/symbol", {{"query", "deep"}});
    CHECK(symbols.size() == kDeepFiles.size());

    for (const DeepFile& file : kDeepFiles) {
      const std::string uri = root + "/" + file.name;
      client.open(file.text, uri);
      CHECK(std::ranges::count(codesOf(client.published()["diagnostics"]), "nesting-too-deep") ==
            0);
      for (const std::string method : {"formatting", "foldingRange", "documentSymbol"})
        CHECK(client.call("textDocument/" + method, documentParams(uri)).is_array());
    }
  }
}

}  // namespace
}  // namespace polyasm::test
