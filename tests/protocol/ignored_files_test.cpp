// The index and rename in a workspace with ignored and excluded files.
#include <doctest/doctest.h>

#include <chrono>
#include <set>
#include <thread>

#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

using Names = std::set<std::string>;

struct IgnoringEditor {
  void start() { client.initialize(Json::object(), nullptr, "file://" + folder.path().string()); }

  std::string uri(const std::string& name) const {
    return "file://" + (folder.path() / name).string();
  }

  Names symbols() {
    Names names;
    for (const Json& each : client.call("workspace/symbol", {{"query", ""}}))
      names.insert(each.at("name").get<std::string>());
    return names;
  }

  void announceChange() const {
    client.notify("workspace/didChangeWatchedFiles", {{"changes", Json::array()}});
  }

  ScratchFolder folder;
  Client client{Launch()};
};

TEST_CASE("the index follows .gitignore and exclude as they change") {
  IgnoringEditor editor;
  for (const std::string name : {"a", "b", "c"})
    editor.folder.write(name + "/main.a36", name + "::");
  editor.folder.write(".gitignore", "a/");
  editor.start();
  CHECK(editor.symbols() == Names{"b", "c"});

  editor.folder.write(".gitignore", "b/");
  editor.announceChange();
  CHECK(editor.symbols() == Names{"a", "c"});

  editor.client.notify("workspace/didChangeConfiguration",
                       R"({"settings": {"polyasm": {"exclude": ["./a"]}}})"_json);
  CHECK(editor.symbols() == Names{"c"});

  editor.folder.write(".polyasm.toml", R"(exclude = ["c/*.a36"])");
  editor.announceChange();
  CHECK(editor.symbols().empty());

  editor.client.open("b::", editor.uri("b/main.a36"));
  CHECK(editor.symbols() == Names{"b"});
}

TEST_CASE("the index notices a changed .gitignore that the editor does not announce") {
  IgnoringEditor editor;
  editor.folder.write("main.a36", "a::");
  editor.start();
  CHECK(editor.symbols() == Names{"a"});
  editor.folder.write(".gitignore", "*.a36");
  for (int tries = 0; tries < 100 && !editor.symbols().empty(); ++tries)
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
  CHECK(editor.symbols().empty());
}

TEST_CASE("rename edits the ignored files of the program, and seeks no others") {
  const std::string text = R"(include "generated.wsa"
shared: call table
ret
)";
  const std::string user = R"(include "lib.wsa"
call shared
)";
  IgnoringEditor editor;
  editor.folder.write(".gitignore", R"(generated.wsa
scratch.wsa
build/
)");
  editor.folder.write("lib.wsa", text);
  editor.folder.write("generated.wsa", "table: jump shared");
  for (const char* name : {"scratch.wsa", "build/copy.wsa", "tools/user.wsa"})
    editor.folder.write(name, user);
  editor.start();
  editor.client.open(text, editor.uri("lib.wsa"));

  Json params = documentParams(editor.uri("lib.wsa"));
  params.update({{"position", position(1, 0)}, {"newName", "common"}});
  const Json changes = editor.client.call("textDocument/rename", params).at("changes");
  CHECK(changes.size() == 4);
  for (const char* name : {"lib.wsa", "generated.wsa", "scratch.wsa", "tools/user.wsa"})
    CHECK(changes.contains(editor.uri(name)));
}

}  // namespace
}  // namespace polyasm::test
