#include <algorithm>
#include <string>
#include <tuple>
#include <vector>
#include "analysis/dialects/registry.h"
#include "analysis/document.h"
#include "analysis/ide/definition.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/semantic_tokens.h"
#include "tests/fuzz/fuzz.h"

namespace polyasm::fuzz {

namespace {

constexpr char kEditMark = '\x01';

std::vector<std::tuple<uint32_t, uint32_t, uint32_t, Classification, Range>> coloursAndTargets(
    const Document& document) {
  std::vector<std::tuple<uint32_t, uint32_t, uint32_t, Classification, Range>> all;
  for (const SemanticToken& each :
       semanticTokensIn(document, {{}, document.text().end()}, ColumnUnit::Utf8)) {
    const auto found = definition(document, {each.line, each.column});
    all.emplace_back(each.line, each.column, each.length, each.classification,
                     found ? found->target : Range());
  }
  return all;
}

}  // namespace

/// The input is a byte for the dialect, a text, and edits. An edit is the mark, a byte each for
/// its line, its column and how much it removes, and what it inserts.
void tryInput(std::string_view input) {
  const auto takeByte = [&]() -> uint32_t {
    if (input.empty()) return 0;
    const auto byte = static_cast<unsigned char>(input.front());
    input.remove_prefix(1);
    return byte;
  };
  const auto takeText = [&] {
    const std::string_view text = input.substr(0, input.find(kEditMark));
    input.remove_prefix(text.size());
    return text;
  };
  const Dialect& dialect = dialects()[takeByte() % dialects().size()];
  Document document(dialect, takeText());
  document.analyse();
  for (int edits = 0; takeByte() == kEditMark && edits < 8; ++edits) {
    const uint32_t line = takeByte() % document.text().lineCount();
    const Position start{line,
                         takeByte() % static_cast<uint32_t>(document.text().line(line).size() + 1)};
    const uint32_t removed = takeByte();
    document.edit({start, {line + removed / 64, start.column + removed % 8}}, takeText());
    if ((removed & 8U) != 0) continue;  // A burst.
    document.analyse();
    Document fresh(dialect, document.text().prefix(kMaxTextBytes));
    fresh.analyse();
    require(diagnostics(document) == diagnostics(fresh),
            "the diagnostics equal those of a fresh open");
    require(coloursAndTargets(document) == coloursAndTargets(fresh),
            "colours and definitions equal those of a fresh open");
  }
}

}  // namespace polyasm::fuzz
