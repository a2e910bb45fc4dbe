#include <fmt/core.h>

#include <algorithm>

#include "analysis/dump/token_dump.h"
#include "server/cli/commands.h"
#include "server/cli/json_string.h"
#include "server/cli/output.h"
#include "server/cli/user_positions.h"

namespace polyasm {
namespace {

/// `tokens` is also run on fragments that are not whole programs, so only errors in tokens decide
/// its exit status.
bool isMalformedToken(Code code) {
  switch (code) {
    case Code::BadCharacter:
    case Code::BadDigit:
    case Code::BadEscape:
    case Code::BadNumber:
    case Code::LeadingZero:
    case Code::BadRadix:
    case Code::BadToken:
    case Code::StrayCloser:
    case Code::TokenTooLong:
    case Code::UnclosedComment:
    case Code::UnclosedString: return true;
    default: return false;
  }
}

}  // namespace

Status printTokens(const std::string& path, const ForcedChoice& forced) {
  const auto index = indexFor({path}, forced);
  const ReadFile file = FileReader(forced, index.get()).read(path);
  const Status configured = file.explainConfiguration();
  UserPositions positions(file.source().text());
  forEachToken(file.ourDocument(), [&](const ListedToken& token) {
    const auto [line, column] = positions.of(token.start);
    printOut(R"({{"line": {}, "column": {}, "kind": "{}", "text": {})", line, column, token.kind,
             jsonString(token.text));
    for (const Attribute& attribute : token.attributes) {
      printOut(R"(, "{}": {})", attribute.name, jsonString(attribute.value));
    }
    printOut("}}\n");
  });
  std::vector<Diagnostic> found = file.source().diagnostics();
  std::erase_if(found, [](const Diagnostic& each) { return !isMalformedToken(each.code); });
  return std::max(configured, explainStatus(path, found));
}

}  // namespace polyasm
