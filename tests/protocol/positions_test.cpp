#include <doctest/doctest.h>

#include "tests/harness/client.h"

namespace polyasm::test {
namespace {

using namespace std::string_literals;

TEST_CASE("edits, diagnostics and tokens count columns in the negotiated encoding") {
  // The length of the comment "(😀é)".
  for (const auto& unit : {std::pair{"utf-16", 5}, {"utf-8", 8}, {"utf-32", 4}}) {
    const int comment = unit.second;
    CAPTURE(comment);
    Client client(offering(unit.first));
    CHECK(client.serverCapabilities["positionEncoding"] == unit.first);
    client.open("(😀é)\tmain::\nloop:\n(😀é)\tjump loop\n");
    const Integers tokens = client.tokens();
    CHECK(tokens.at(2) == comment);
    CHECK(tokens.at(6) == comment + 1);

    client.change({edit(range(2, comment + 7, 2, comment + 9), "ea")});
    const Json diagnostic = client.published()["diagnostics"].back();
    CHECK(diagnostic["code"] == "undefined-label");
    CHECK(diagnostic["range"] == range(2, comment + 6, 2, comment + 10));
    client.checkHolds("(😀é)\tmain::\nloop:\n(😀é)\tjump leap\n");
  }
}

TEST_CASE("a column inside a character never splits it") {
  for (const char* encoding : {"utf-16", "utf-8"}) {
    Client client(offering(encoding));
    client.open("(😀) main::\n");
    client.change({edit(range(0, 2, 0, 2), ")(")});
    client.checkHolds("()(😀) main::\n");
  }
}

TEST_CASE("LF, CRLF and CR end a line, and nothing else does") {
  Client client;
  client.open("main::\r\n(\f\u0085\u2028)\rloop:\n\r jump loop");
  CHECK(client.definition(4, 6).at(0)["range"] == range(2, 0, 2, 4));
}

TEST_CASE("an edit may join or part a CR and an LF") {
  Client client;
  client.open("main::\r;\nloop:\njump loop");
  CHECK(client.definition(3, 5).at(0)["range"] == range(2, 0, 2, 4));
  client.change({edit(range(1, 0, 1, 1), "")});
  CHECK(client.definition(2, 5).at(0)["range"] == range(1, 0, 1, 4));
  client.change({edit(range(1, 5, 1, 5), "\r")});
  client.checkHolds("main::\r\nloop:\r\njump loop");
  client.change({edit(range(0, 6, 1, 0), "\n\r")});
  client.checkHolds("main::\n\rloop:\r\njump loop");
}

TEST_CASE("a position past the end of a line or of the text means that end") {
  Client client;
  client.open("main::\r\nloop\r\njump lo");
  client.change({edit(range(1, 99, 1, int64_t{1} << 53), ":"), edit(range(99, 0, 99, 0), "op")});
  client.checkHolds("main::\r\nloop:\r\njump loop");
}

TEST_CASE("changes apply in order, and one without a range replaces everything") {
  Client client;
  client.open(kBadDigitText);
  client.change({edit(range(0, 0, 1, 0), ""),
                 {{"text", "main::\n"}},
                 edit(range(1, 0, 1, 0), "    jump loop\n"),
                 edit(range(1, 0, 1, 0), "loop:\n")});
  client.checkHolds(kValidText);
}

TEST_CASE("odd texts work") {
  Client client;
  SUBCASE("empty") {
    client.open("");
    CHECK(client.published()["diagnostics"].empty());
    CHECK(client.tokens().empty());
    CHECK(client.definition(0, 0).is_null());
  }
  SUBCASE("a byte-order mark, which counts as a column, and no final newline") {
    client.open("\uFEFFmain::\nloop:\njump loop");
    CHECK(client.published()["diagnostics"].empty());
    CHECK(client.tokens().at(1) == 1);
  }
  SUBCASE("NUL bytes") {
    client.open("main::\nloop:\n(\0\0) jump loop\n"s);
    CHECK(client.definition(2, 10).at(0)["range"] == range(1, 0, 1, 4));
  }
  SUBCASE("one enormous line") {
    constexpr int kLength = 2'000'000;
    client.open("main::\n(" + std::string(kLength, 'x') + ") jump loop\n");
    CHECK(client.published()["diagnostics"].at(0)["range"] ==
          range(1, kLength + 8, 1, kLength + 12));
  }
}

}  // namespace
}  // namespace polyasm::test
