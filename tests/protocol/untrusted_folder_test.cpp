#include <doctest/doctest.h>
#include <sys/stat.h>

#include <filesystem>

#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {

namespace fs = std::filesystem;

TEST_CASE("includes and the index pass over FIFOs, devices, loops and what leads nowhere") {
  const ScratchFolder folder;
  const fs::path& root = folder.path();
  for (const char* name : {"fifo.wsa", ".polyasm.toml"})
    REQUIRE(::mkfifo((root / name).c_str(), 0600) == 0);
  fs::create_symlink("/dev/zero", root / "device.wsa");
  fs::create_symlink("loop.wsa", root / "loop.wsa");
  fs::create_symlink("gone", root / "dangling.wsa");
  fs::create_directory_symlink(".", root / "again");
  fs::create_directory(root / "folder.wsa");
  folder.write("z.wsa", "last:\nend\n");

  Client client(Launch{});
  client.initialize(Json::object(), nullptr, "file://" + root.string());
  std::string text;
  for (const std::string name : {"fifo", "device", "loop", "dangling", "folder"})
    text += "include \"" + name + ".wsa\"\n";
  client.open(text, "file://" + (root / "main.wsa").string());
  Json found;
  for (const Json& each : client.takeNotifications()) {
    if (each["params"]["uri"].get<std::string>().ends_with("main.wsa"))
      found = each["params"]["diagnostics"];
  }
  CHECK(codesOf(found) == Strings(5, "missing-include"));
  Json symbols;
  for (int tries = 0; tries < 30 && symbols.empty(); ++tries)
    symbols = client.call("workspace/symbol", {{"query", "last"}});
  CHECK(symbols.size() == 1);
}

TEST_CASE("the server opens no socket") {
  const ScratchFolder folder;
  Client client(Launch{});
  client.initialize(Json::object(), nullptr, "file://" + folder.path().string());
  client.open("end\n", "file://" + (folder.path() / "main.wsa").string());
  client.call("workspace/symbol", {{"query", ""}});
  const fs::path process = fs::path("/proc") / std::to_string(client.process.id());
  for (const auto& descriptor : fs::directory_iterator(process / "fd")) {
    std::error_code closedMeanwhile;
    if (std::stoi(descriptor.path().filename().string()) > 2)
      CHECK_FALSE(fs::read_symlink(descriptor, closedMeanwhile).string().starts_with("socket:"));
  }
}

TEST_CASE("edits are answered as in a fresh copy while a large workspace is being indexed") {
  const ScratchFolder folder;
  std::string text = "include \"lib.wsa\"\n";
  for (int i = 0; i < 100; ++i) text += "l" + std::to_string(i) + ": call shared\n";
  for (int i = 0; i < 100; ++i) folder.write(std::to_string(i) + ".wsa", text);
  for (const char* name : {"a.a36", "a.nuvm", "a.asm", "a.mg"})
    folder.write(name, "(var x 1)\nmain: jump main\n");
  const std::string uri = "file://" + folder.write("sub/lib.wsa", "shared: ret\n").string();
  Client client(Launch{});
  client.initialize(Json::object(), nullptr, "file://" + folder.path().string());
  client.open(text, uri);
  client.open(kValidText);
  std::string typed;
  for (int i = 0; i < 50; ++i) {
    typed += "nop\n";
    client.change({edit(range(0, 0, 0, 0), "nop\n")});
    client.change({edit(range(1, 0, 1, 0), "dup\n")}, uri);
    if (i % 10 == 0) client.notify("textDocument/didSave", documentParams(uri));
    if (i % 20 == 0) client.call("workspace/symbol", {{"query", "l9"}});
    client.tokens(uri);
  }
  client.close(uri);
  client.takeNotifications();
  client.checkHolds(typed + kValidText);
}

}  // namespace polyasm::test
