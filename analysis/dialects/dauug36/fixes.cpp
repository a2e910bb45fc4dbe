#include <fmt/core.h>
#include <set>
#include <utility>
#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/dauug36/ide.h"
#include "analysis/dialects/dauug36/symbols.h"
#include "analysis/document.h"

namespace polyasm::dauug36 {
namespace {

/// A new line above `line`, or at the end of the text, indented like the line `model`.
TextEdit newLine(const Document& document, uint32_t line, uint32_t model,
                 const std::string& statement) {
  const std::string_view text = document.text().line(model);
  const std::string_view own = text.substr(0, ByteSet(" \t").skip(text));
  const std::string indent(own.empty() ? "    " : own);
  if (line < document.text().lineCount())
    return {{{line, 0}, {line, 0}}, indent + statement + "\n"};
  return {{document.text().end(), document.text().end()}, "\n" + indent + statement};
}

/// The first line after the unit that holds this one.
uint32_t lineAfterUnit(const Document& document, uint32_t line) {
  while (!document.lines().at(line).endsUnit) ++line;
  return line + 1;
}

void completeDeclarations(const Document& document, ScopeId scope, const std::string& name,
                          bool keep, Diagnostic& diagnostic) {
  const NameIndex& names = document.names();
  const Occurrence* header = names.definitionOf(names.find({kScopeSpace, scope}));
  const uint32_t use = diagnostic.range.start.line;
  const uint32_t line = header != nullptr
                            ? lineAfterUnit(document, document.rangeOf(*header).start.line)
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
  if (diagnostic.code == Code::NotKept) {
    const uint32_t declaration =
        document.rangeOf(*names.definitionOf(entry.resolution.target)).start.line;
    diagnostic.fixes.push_back({fmt::format("Keep {}", quote(entry.text)),
                                {newLine(document, lineAfterUnit(document, declaration),
                                         declaration, "keep " + entry.text)}});
  } else if (diagnostic.code == Code::UndeclaredRegister && entry.isIn(Space::Member)) {
    completeDeclarations(document, names.definitionOf(static_cast<NameId>(entry.scope))->detail,
                         entry.text, true, diagnostic);
  } else if (diagnostic.code == Code::UndeclaredRegister) {
    const std::string_view name = entry.text;
    if (name.starts_with("0x") && kHexDigits.spans(name.substr(2)))
      diagnostic.suggest(toLower(name.substr(2)) + "`h");
    completeDeclarations(document, entry.scope, entry.text, false, diagnostic);
  }
}

std::optional<Fix> encloseInComment(const Document& document, Range range) {
  const SourceText& text = document.text();
  // A selection of whole lines ends at the start of the next, which would join that line to them.
  if (range.end.column == 0 && range.end.line > range.start.line)
    range.end = text.clamp({range.end.line - 1, ~0U});
  for (Position* edge : {&range.start, &range.end}) {
    const auto token = tokenAt(document, *edge);
    const bool splits =
        token && (token->range.start < *edge || token->continued) && *edge < token->range.end;
    const bool opensBelow =
        *edge == text.clamp({edge->line, ~0U}) && text.lexedLine(edge->line).endState != 0;
    const bool inLineComment = edge == &range.start && token && token->comment &&
                               token->text[0] == ';' && token->range.start < *edge;
    if (splits || opensBelow || inLineComment) return std::nullopt;
  }
  const std::string enclosed = text.slice(range);
  if (enclosed.find_first_not_of(" \t\r\n") == std::string::npos) return std::nullopt;

  std::set<size_t> runs;
  for (size_t at = enclosed.find(')'); at != std::string::npos; at = enclosed.find(')', at)) {
    const size_t end = ByteSet(")").skip(enclosed, at);
    runs.insert(end - std::exchange(at, end));
  }
  size_t length = 1;
  while (runs.contains(length)) ++length;
  // A run that touched a parenthesis outside the selection would grow by it.
  const bool touches = text.line(range.end.line).substr(range.end.column).starts_with(')');
  return Fix{"Comment out with parentheses",
             {{{range.start, range.start}, std::string(length, '(') + " "},
              {{range.end, range.end}, " " + std::string(length, ')') + (touches ? " " : "")}}};
}

}  // namespace polyasm::dauug36
