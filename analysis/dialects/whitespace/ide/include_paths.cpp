#include "analysis/dialects/whitespace/ide/include_paths.h"

#include <algorithm>

#include "analysis/dialects/whitespace/flavours/include_search.h"
#include "lexer/dialects/whitespace/lexer.h"
#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {
namespace {

constexpr std::string_view kLibraryMark = "@";

bool startsInclude(const ClassifiedToken& token) {
  const Mnemonic* mnemonic =
      token.meaning == Meaning::Directive ? findMnemonic(token.text) : nullptr;
  return mnemonic != nullptr && operationOf(mnemonic->op).category == Category::Include;
}

/// Where the path starts that the cursor is in, with its opening quote if it has one.
std::optional<Position> pathStart(const Document& document, Position cursor, const Modes& modes) {
  const ClassifiedTokens code = codeOn(document, cursor.line);
  for (auto keyword = code.begin(); keyword != code.end(); ++keyword) {
    if (!startsInclude(*keyword)) continue;
    if (keyword != code.begin() && keyword[-1].is(Kind::String) && keyword[-1].start < cursor &&
        cursor < keyword[-1].end())
      return keyword[-1].start;
    if (modes.has(kPostfixImports) || cursor <= keyword->end()) continue;
    const std::string_view line = document.text().line(cursor.line).substr(0, cursor.column);
    const size_t start = ByteSet(" \t").skip(line, keyword->end().column);
    const std::string_view typed = line.substr(start);
    const bool goesOn = typed.starts_with('"')
                            ? typed.find('"', 1) == std::string_view::npos
                            : typed.find_first_of(" \t;#") == std::string_view::npos;
    if (goesOn) return Position{cursor.line, static_cast<uint32_t>(start)};
  }
  return std::nullopt;
}

}  // namespace

std::optional<TypedInclude> typedIncludeAt(const Document& document, Position cursor,
                                           const Modes& modes) {
  auto start = pathStart(document, cursor, modes);
  if (!start) return std::nullopt;
  std::string written = document.text().slice({*start, cursor});
  const bool quoted = written.starts_with('"');
  written.erase(0, quoted ? 1 : 0);
  const size_t mark = modes.has(kModules) && written.starts_with(kLibraryMark) ? 1 : 0;
  written.resize(std::max(mark, written.rfind('/') + 1));
  start->column += static_cast<uint32_t>(written.size()) + (quoted ? 1 : 0);
  return TypedInclude{.written = {written, Inclusion::Plain},
                      .folder = written.substr(mark),
                      .start = *start,
                      .omitsExtension = !quoted || modes.has(kModules)};
}

std::vector<std::string> spellingsOfInclude(const Include& model, std::string_view name,
                                            const Modes& modes) {
  const std::string stem(name.substr(0, name.size() - dottedExtensionOf(name).size()));
  if (!modes.has(kModules)) return {std::string(name), stem};
  // A module is named by its folder, if it has one of its own.
  const std::string mark(model.spelling.starts_with(kLibraryMark) ? kLibraryMark : "");
  return {mark + stem.substr(0, stem.rfind('/')), mark + stem};
}

}  // namespace polyasm::whitespace
