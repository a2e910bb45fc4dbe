#include "analysis/dialects/sexp/ide/completion.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/dialects/common/ide/tree_ide.h"
#include "analysis/dialects/sexp/names/builtins.h"
#include "analysis/dialects/sexp/names/imports.h"
#include "analysis/dialects/sexp/syntax/special_forms.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {
namespace {

// Builtins are offered after the program's own names, and first those that suit the place.
constexpr int kSuitableBuiltinPriority = 3;
constexpr int kOtherBuiltinPriority = 4;

/// The special form of the innermost tuple around a place.
SpecialForm formOf(const std::optional<OpenBracket>& open) {
  const bool isCall = open && open->before.back().text == "(" && !open->inside.empty();
  return isCall ? specialFormNamed(open->inside[0].text) : SpecialForm::None;
}

/// Whether the next item of the tuple is a new name or a list of them, as after `(var`.
bool declaresNextItem(const std::optional<OpenBracket>& open) {
  switch (formOf(open)) {
    case SpecialForm::Var:
    case SpecialForm::Lambda:
    case SpecialForm::Vau:
    case SpecialForm::Package:
    case SpecialForm::Class: return open->inside.size() == 1;
    case SpecialForm::Function:
    case SpecialForm::Macro: return open->inside.size() <= 2;
    case SpecialForm::Template: return open->inside.size() <= 3;
    default: return false;
  }
}

bool isInDeclaration(const Document& document, Position start) {
  const auto open = openBracketAt(document, start);
  return open && (declaresNextItem(open) ||
                  declaresNextItem(openBracketAt(document, open->before.back().start)));
}

}  // namespace

void completeAt(const Document& document, Position start, CompletionCollector& items) {
  const ClassifiedTokens before = codeOnLineBefore(document, start);
  const std::string_view previous = before.empty() ? "" : before.back().text;
  if (previous == "@") {
    for (const char* keyword : {"tuple", "while", "until"}) items.addWord(keyword, {});
    return;
  }
  if (previous == "'" || isInDeclaration(document, start)) return;
  completeNamesInScope(document, start, items);
  for (const Builtin& builtin : builtins()) {
    const bool suits = previous == "(" ? builtin.sort != Builtin::Sort::Value
                                       : builtin.sort != Builtin::Sort::Syntax;
    forEachWord(builtin.names, [&](std::string_view name) {
      const std::string_view parameters = builtin.parameters;
      items.addWord(
          name, {builtin.help, parameters.empty() ? "" : fmt::format("({} {})", name, parameters)},
          suits ? kSuitableBuiltinPriority : kOtherBuiltinPriority);
    });
  }
}

std::optional<TypedInclude> typedImportAt(const Document& document, Position cursor) {
  if (cursor.column == 0) return std::nullopt;
  const auto token = tokenAt(document, {cursor.line, cursor.column - 1});
  if (!token || token->end() < cursor || token->continued) return std::nullopt;
  std::string written = document.text().slice({token->start, cursor});
  const bool isPath = token->is(Kind::String) && written.find('"', 1) == std::string::npos;
  const bool isQuoted = token->start.column > 0 && token->is(Kind::Symbol) &&
                        document.text().line(cursor.line)[token->start.column - 1] == '\'';
  if ((!isPath && !isQuoted && written != "'") ||
      formOf(openBracketAt(document, token->start)) != SpecialForm::Import)
    return std::nullopt;

  const size_t quote = isQuoted ? 0 : 1;
  const char separator = isPath ? '/' : '.';
  written.erase(0, quote);
  written.resize(written.rfind(separator) + 1);
  TypedInclude typed{.written = {written, isPath ? ImportKind::Path : ImportKind::Module},
                     .folder = written,
                     .start = token->at(quote + written.size()),
                     .separator = separator,
                     .omitsExtension = !isPath};
  std::ranges::replace(typed.folder, separator, '/');
  return typed;
}

}  // namespace polyasm::sexp
