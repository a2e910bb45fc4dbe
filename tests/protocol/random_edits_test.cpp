// Incremental equals fresh, over the wire. The text is modelled here by code point, apart from the
// server's position arithmetic.
#include <doctest/doctest.h>

#include <random>

#include "lexer/support/unicode.h"
#include "tests/harness/client.h"

namespace polyasm::test {
namespace {

constexpr int kRounds = 120;

struct Scenario {
  std::string uri;
  std::u32string text;
};

const std::vector<Scenario> kScenarios = {
    {"file:///a.a36",
     U"main::\n unsigned x\nloop:\n (😀) x = x + 1\r\n jump loop\nother::\n call main\n return\n"},
    {"file:///a.nuvm",
     U".version 0 0 1\n.entry-point 0\n.constants\n.procedure @go 1\n.string \"😀\"\r\n.code\ngo:\n"
     U"jump @go # é\nreturn C:1\n"},
    // Its dialect comes and goes with the edits.
    {"untitled:One",
     UR"(
.version 0 0 1
.code
go:
jump @go
)"},
};

const std::vector<std::u32string> kInsertions = {U"",
                                                 U"",
                                                 U"\n",
                                                 U"\r",
                                                 U"\r\n",
                                                 U" ",
                                                 U"(",
                                                 U")",
                                                 U"((",
                                                 U"))",
                                                 U"\"",
                                                 U";",
                                                 U"#",
                                                 U"😀",
                                                 U"é",
                                                 U"\t",
                                                 U"loop:\n",
                                                 U" jump loop\n",
                                                 U"19`o",
                                                 U"go:",
                                                 U"@go",
                                                 U"s::",
                                                 U"\uFEFF",
                                                 U".version 0 ",
                                                 U"(polyasm: dialect=dauug36)\n",
                                                 U"# polyasm: dialect=nuvm\n"};

std::string toUtf8(std::u32string_view text) {
  std::string bytes;
  for (const char32_t character : text) appendUtf8(bytes, character);
  return bytes;
}

class Buffer {
 public:
  Buffer(std::u32string text, std::string_view encoding, unsigned seed)
      : text_(std::move(text)), encoding_(encoding), random_(seed) {}

  std::string text() const { return toUtf8(text_); }

  /// Makes one to four edits, and returns them as content changes.
  std::vector<Json> editAtRandom() {
    std::vector<Json> changes;
    for (size_t count = 1 + below(4); count > 0; --count) {
      const size_t start = outsideCrLf(below(text_.size() + 1));
      const size_t reach = below(20) == 0 ? 60 : 4;
      const size_t end = outsideCrLf(std::min(text_.size(), start + below(reach)));
      const std::u32string& inserted = kInsertions[below(kInsertions.size())];
      changes.push_back(
          edit({{"start", positionOf(start)}, {"end", positionOf(end)}}, toUtf8(inserted)));
      text_.replace(start, end - start, inserted);
    }
    return changes;
  }

 private:
  size_t below(size_t bound) { return random_() % bound; }

  bool insideCrLf(size_t at) const { return at > 0 && text_[at - 1] == '\r' && text_[at] == '\n'; }
  size_t outsideCrLf(size_t at) const { return insideCrLf(at) ? at + 1 : at; }

  int64_t unitsOf(char32_t character) const {
    if (encoding_ == "utf-8") return std::ssize(toUtf8({&character, 1}));
    return encoding_ == "utf-16" && character > 0xFFFF ? 2 : 1;
  }

  Json positionOf(size_t offset) const {
    int64_t line = 0;
    int64_t column = 0;
    for (size_t at = 0; at < offset; ++at) {
      const bool endsLine = text_[at] == '\n' || (text_[at] == '\r' && !insideCrLf(at + 1));
      line += endsLine ? 1 : 0;
      column = endsLine ? 0 : column + unitsOf(text_[at]);
    }
    return position(line, column);
  }

  std::u32string text_;
  std::string_view encoding_;
  std::mt19937 random_;
};

void checkScenario(const Scenario& scenario, const std::string& encoding, unsigned seed) {
  Json capabilities = offering(encoding);
  capabilities["textDocument"]["publishDiagnostics"]["relatedInformation"] = true;
  capabilities["textDocument"]["codeAction"]["codeActionLiteralSupport"] = Json::object();
  Client edited(capabilities);
  Client fresh(capabilities);
  Buffer buffer(scenario.text, encoding, seed);
  edited.open(buffer.text(), scenario.uri);

  Integers tokens;
  Json params = documentParams(scenario.uri);
  params["previousResultId"] = "";
  int deltas = 0;
  for (int round = 0; round < kRounds; ++round) {
    const Json result = edited.call("textDocument/semanticTokens/full/delta", params);
    applyTokenResult(result, tokens);
    deltas += result.contains("edits") ? 1 : 0;
    params["previousResultId"] = result.value("resultId", "");

    INFO(scenario.uri, " in ", encoding, ", round ", round, ": ", Json(buffer.text()));
    fresh.open(buffer.text(), scenario.uri);
    REQUIRE(tokens == fresh.tokens(scenario.uri));
    // Asking for its fix brings a flow finding up to date, without a wait for a pause in typing.
    Json fixes = documentParams(scenario.uri);
    fixes["range"] = range(0, 0, 0, 0);
    fixes["context"]["diagnostics"] = {{{"range", fixes["range"]}, {"code", "unreachable-code"}}};
    edited.call("textDocument/codeAction", fixes);
    REQUIRE(edited.published()["diagnostics"] == fresh.published()["diagnostics"]);
    edited.change(buffer.editAtRandom(), scenario.uri);
  }
  CHECK(deltas > 0);
}

TEST_CASE("after random edits, applied deltas and diagnostics equal those of a fresh open") {
  unsigned seed = 0;
  for (const Scenario& scenario : kScenarios) {
    for (const char* encoding : {"utf-16", "utf-8", "utf-32"}) {
      checkScenario(scenario, encoding, ++seed);
    }
  }
}

}  // namespace
}  // namespace polyasm::test
