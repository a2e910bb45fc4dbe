#include <doctest/doctest.h>

#include <filesystem>
#include <map>

#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

const std::string kMain = R"(include "my lib.wsa"
call far
end
)";

struct IncludingFiles {
  ScratchFolder folder;
  std::string main = "file://" + (folder.path() / "main.wsa").string();
  std::string library = "file://" + (folder.path() / "my%20lib.wsa").string();
};

/// The codes last published for each document since notifications were taken.
std::map<std::string, Strings> publications(Client& client) {
  std::map<std::string, Strings> last;
  for (const Json& each : client.takeNotifications()) {
    if (each["method"] == "textDocument/publishDiagnostics")
      last[each["params"]["uri"]] = codesOf(each["params"]["diagnostics"]);
  }
  return last;
}

}  // namespace

TEST_CASE("definition leads into a file that is not open") {
  const IncludingFiles project;
  project.folder.write("my lib.wsa", "# 😀\n/*😀*/far: ret\n");
  Client client;
  client.open(kMain, project.main);
  CHECK(publications(client).at(project.main).empty());
  const Json found = client.definition(1, 6, project.main).at(0);
  CHECK(found["uri"] == project.library);
  CHECK(found["range"] == range(1, 6, 1, 9));
}

TEST_CASE("a related place may lie in a file that is not open") {
  const IncludingFiles project;
  project.folder.write("my lib.wsa", "\n/*😀*/far: ret\n");
  Client client(Json{{"textDocument", {{"publishDiagnostics", {{"relatedInformation", true}}}}}});
  client.open(kMain + "far: ret\n", project.main);
  const Json duplicate = client.published()["diagnostics"].at(0);
  CHECK(duplicate["code"] == "duplicate-label");
  const Json location = duplicate["relatedInformation"].at(0)["location"];
  CHECK(location["uri"] == project.library);
  CHECK(location["range"] == range(1, 6, 1, 9));
}

TEST_CASE(
    "an edit to an included file refreshes its includer, and closing it goes back to the disk") {
  const IncludingFiles project;
  project.folder.write("my lib.wsa", "far: ret\n");
  Client client;
  client.open(kMain, project.main);
  client.open("far: ret\n", project.library);
  CHECK(publications(client).at(project.library).empty());

  client.change({edit(range(0, 0, 0, 3), "entry: near")}, project.library);
  auto published = publications(client);
  CHECK(published.at(project.main) == Strings{"undefined-label"});
  CHECK(published.at(project.library) == Strings{"unused-label"});

  client.close(project.library);
  CHECK(publications(client).at(project.main).empty());
}

TEST_CASE("an include that appears, changes or vanishes on disk is noticed") {
  const IncludingFiles project;
  Client client;
  client.open(kMain, project.main);
  CHECK(publications(client).at(project.main) == Strings{"missing-include", "undefined-label"});
  const auto afterNotice = [&] {
    client.notify("workspace/didChangeWatchedFiles", {{"changes", Json::array()}});
    return publications(client).at(project.main);
  };
  project.folder.write("my lib.wsa", "far: ret\n");
  CHECK(afterNotice().empty());
  const auto path = project.folder.write("my lib.wsa", "farther: ret\n");
  CHECK(afterNotice() == Strings{"undefined-label"});
  std::filesystem::remove(path);
  CHECK(afterNotice() == Strings{"missing-include", "undefined-label"});
}

}  // namespace polyasm::test
