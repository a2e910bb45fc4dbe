#include "analysis/dialects/dauug36/ide/fixes.h"

#include <fmt/core.h>

#include <string>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/dauug36/names/name_model.h"

namespace polyasm::dauug36 {
namespace {

/// Inserts a statement above `line`, which may be past the last, indented like the line `model`.
TextEdit newLine(const Document& document, uint32_t line, uint32_t model,
                 const std::string& statement) {
  const std::string_view text = document.text().line(model);
  const std::string_view own = text.substr(0, ByteSet(" \t").skip(text));
  const std::string indent(own.empty() ? "    " : own);
  if (line < document.text().lineCount())
    return {{{line, 0}, {line, 0}}, indent + statement + "\n"};
  return {{document.text().end(), document.text().end()}, "\n" + indent + statement};
}

/// Offers to declare a register at the start of a scope, as unsigned and as signed.
void offerDeclarations(const Document& document, ScopeId scope, const std::string& name, bool keep,
                       Diagnostic& diagnostic) {
  const Occurrence* header = headerOf(scope, document.names());
  const uint32_t use = diagnostic.range.start.line;
  const uint32_t line = header != nullptr
                            ? document.lines().unitEnd(document.rangeOf(*header).start.line) + 1
                            : document.lines().unitStart(use);
  // Above the first header, the declaration goes before the first code, and so before every use.
  uint32_t first = header != nullptr ? line : 0;
  while (first < line &&
         (codeOn(document, first).empty() || tokensOn(document, first)[0].continued))
    ++first;
  for (const char* keyword : {"unsigned", "signed"}) {
    Fix fix{fmt::format("Declare {} as {}", quote(name), keyword),
            {newLine(document, first, use, fmt::format("{} {}", keyword, name))}};
    if (keep) fix.edits[0].text += newLine(document, first, use, "keep " + name).text;
    diagnostic.fixes.push_back(std::move(fix));
  }
}

}  // namespace

void addNameFixes(const Document& document, Diagnostic& diagnostic) {
  const Occurrence* occurrence = document.occurrenceAt(diagnostic.range.start);
  if (occurrence == nullptr || occurrence->code != diagnostic.code) return;
  const NameIndex& names = document.names();
  const NameEntry& entry = names[occurrence->name];
  const std::string name(entry.text());
  if (diagnostic.code == Code::NotKept) {
    const uint32_t declaration =
        document.rangeOf(*names.definitionOf(entry.resolution.target)).start.line;
    diagnostic.fixes.push_back({fmt::format("Keep {}", quote(name)),
                                {newLine(document, document.lines().unitEnd(declaration) + 1,
                                         declaration, "keep " + name)}});
  } else if (diagnostic.code == Code::UndeclaredRegister && entry.isIn(Space::Member)) {
    offerDeclarations(document, bodyOf(*names.definitionOf(entry.scope.owner())), name, true,
                      diagnostic);
  } else if (diagnostic.code == Code::UndeclaredRegister) {
    if (name.starts_with("0x") && kHexDigits.spans(name.substr(2)))
      diagnostic.suggest(toLower(name.substr(2)) + "`h");
    offerDeclarations(document, entry.scope, name, false, diagnostic);
  }
}

}  // namespace polyasm::dauug36
