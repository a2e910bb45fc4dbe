#include <doctest/doctest.h>

#include "protocol/uri.h"
#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

TEST_CASE("a URI's path is decoded once") {
  CHECK(Uri("file:///a%20b+c%2520%C3%a9.a36").path() == "/a b+c%20é.a36");
  CHECK(Uri("file:///100%/%zz%4").path() == "/100%/%zz%4");
  CHECK(Uri("file:///c#/a.a36").path() == "/c#/a.a36");
  CHECK(Uri("git:/a.a36?ref=v1.2").path() == "/a.a36");
  CHECK(Uri("untitled:Untitled-1").path() == "Untitled-1");
}

TEST_CASE("spellings of one URI name one document, and replies keep the client's") {
  Client client;
  const std::string opened = "file:///C%3A/my%20code/a+b.a36";
  client.open(kValidText, opened);
  CHECK(client.published()["uri"] == opened);
  for (const char* same : {"file:///c:/my code/a+b.a36", "FILE:/C:/my%20code/a%2bb.a36",
                           "file://localhost/c%3a/my%20code/a+b.a36"}) {
    CHECK(client.definition(2, 9, same).at(0)["uri"] == same);
    client.change({edit(range(3, 0, 3, 0), "\n")}, same);
    CHECK(client.published()["uri"] == opened);
  }
  for (const char* other : {"file:///c:/my+code/a+b.a36", "file:///c:/my%2520code/a+b.a36",
                            "file:///c:/My code/a+b.a36", "git:///c:/my code/a+b.a36",
                            "file://host/c:/my code/a+b.a36"}) {
    CHECK(client.definition(2, 9, other).is_null());
  }
}

TEST_CASE("an open buffer outranks the disk") {
  const ScratchFolder folder;
  Client client;
  client.open(kValidText, "file://" + folder.write("a.a36", kBadDigitText).string());
  CHECK(client.published()["diagnostics"].empty());
}

TEST_CASE("any scheme works, by language id or by extension") {
  Client client;
  client.notify("textDocument/didOpen", openParams(kBadDigitText, "untitled:One", 1, "dauug36"));
  CHECK(codesOf(client.published()["diagnostics"]) == Strings{"bad-digit"});
  client.open(kBadDigitText, "git:/a.a36?ref=v1.2");
  CHECK(codesOf(client.published()["diagnostics"]) == Strings{"bad-digit"});
}

TEST_CASE("a message about a document that is not open does no harm") {
  Client client;
  client.change({edit(range(0, 0, 0, 0), kBadDigitText)});
  client.close();
  CHECK(client.tokens().empty());
  CHECK(client.definition(0, 0).is_null());
  CHECK(client.call("textDocument/diagnostic", documentParams()).at("items").empty());
  CHECK(client.takeNotifications().empty());
}

TEST_CASE("opening again starts clean, whatever the version") {
  Client client;
  client.notify("textDocument/didOpen", openParams(kBadDigitText, kUri, 9));
  SUBCASE("after closing") { client.close(); }
  SUBCASE("without closing") {}
  client.open(kValidText);
  CHECK(client.published() == Json{{"uri", kUri}, {"version", 1}, {"diagnostics", Json::array()}});
}

TEST_CASE("the dialect follows the text") {
  Client client;
  const std::string uri = "untitled:One";
  SUBCASE("a directive is typed and then pushed out of the first lines") {
    client.open(kBadDigitText, uri);
    CHECK(client.published()["diagnostics"].empty());
    client.change({edit(range(4, 0, 4, 0), "; polyasm: dialect=dauug36")}, uri);
    CHECK(codesOf(client.published()["diagnostics"]) == Strings{"bad-digit"});
    client.change({edit(range(0, 0, 0, 0), "\n")}, uri);
    CHECK(client.published()["diagnostics"].empty());
    CHECK(client.tokens(uri).empty());
  }
  SUBCASE("telling content is typed below the first lines") {
    client.open(std::string(20, '\n'), uri);
    CHECK(client.tokens(uri).empty());
    client.change({edit(range(20, 0, 20, 0), ".version 0 0 1")}, uri);
    CHECK(!client.tokens(uri).empty());
  }
  SUBCASE("a directive overrides the extension, and a wrong one is reported") {
    client.open(kValidText);
    client.change({edit(range(3, 0, 3, 0), "; polyasm: dialect=nuv")});
    CHECK(codesOf(client.published()["diagnostics"]) == Strings{"bad-directive"});
    client.change({edit(range(3, 99, 3, 99), "m")});
    CHECK(client.definition(2, 9).is_null());
    client.checkHolds(kValidText + "; polyasm: dialect=nuvm");
  }
}

}  // namespace
}  // namespace polyasm::test
