#include "analysis/dialects/common/names/swallowed_names.h"

#include <string_view>
#include <unordered_set>

#include "analysis/document.h"
#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

/// Dialects differ in which of these a name may hold. So names are cut at them, and the pieces are
/// compared: `my-loop` counts as swallowed if both `my` and `loop` are.
constexpr ByteSet kSymbols(" \t!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~");
constexpr ByteSet kNameBytes = ~kSymbols;

/// Whether a swallowed definition or use could be the cause of such a diagnostic.
bool followsFromAbsence(Code code) {
  switch (code) {
    case Code::NeverWritten:
    case Code::NotKept:
    case Code::OutOfScope:
    case Code::UndeclaredRegister:
    case Code::UndefinedConstant:
    case Code::UndefinedLabel:
    case Code::UndefinedScope:
    case Code::UnusedLabel:
    case Code::UnusedRegister: return true;
    default: return false;
  }
}

template <class Visit>
void forEachRun(std::string_view text, Visit visit) {
  for (size_t at = kSymbols.skip(text); at < text.size();) {
    const size_t end = kNameBytes.skip(text, at);
    visit(text.substr(at, end - at));
    at = kSymbols.skip(text, end);
  }
}

}  // namespace

Position lastOpening(const SourceText& text) {
  for (uint32_t number = text.lineCount() - 1;; --number) {
    const auto tokens = text.lexedLine(number).tokens;
    if (!tokens.empty() && !tokens.back().continued()) return {number, tokens.back().begin()};
  }
}

void dropSwallowedNames(const Document& document, Position opening, std::vector<Diagnostic>& found,
                        uint32_t lastLine) {
  const SourceText& text = document.text();
  const auto nameIn = [&](const Diagnostic& diagnostic) {
    const auto [start, end] = diagnostic.range;
    return text.line(start.line).substr(start.column, end.column - start.column);
  };
  std::unordered_set<std::string_view> unseen;
  for (const Diagnostic& diagnostic : found) {
    if (followsFromAbsence(diagnostic.code))
      forEachRun(nameIn(diagnostic), [&](std::string_view run) { unseen.insert(run); });
  }
  for (Position at = opening; at.line < text.lineCount() && at.line <= lastLine && !unseen.empty();
       at = {at.line + 1, 0}) {
    forEachRun(text.line(at.line).substr(at.column),
               [&](std::string_view run) { unseen.erase(run); });
  }
  std::erase_if(found, [&](const Diagnostic& diagnostic) {
    bool swallowed = followsFromAbsence(diagnostic.code);
    if (swallowed)
      forEachRun(nameIn(diagnostic),
                 [&](std::string_view run) { swallowed = swallowed && !unseen.contains(run); });
    return swallowed;
  });
}

}  // namespace polyasm
