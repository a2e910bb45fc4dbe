#include "analysis/dialects/whitespace/cursor.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "analysis/diagnostics/wording.h"

namespace polyasm::whitespace {
namespace {

/// A bad character counts as space, so that the words around it keep their meaning.
bool isSkipped(TokenKind kind) { return kind >= static_cast<TokenKind>(Kind::BadCharacter); }

}  // namespace

const TokenView* Cursor::from(size_t index) const {
  const auto tokens = unit.tokens();
  for (const size_t stop = std::min(limit, tokens.size()); index < stop; ++index) {
    if (!isSkipped(tokens[index].kind)) return &tokens[index];
  }
  return nullptr;
}

const TokenView* Cursor::after(const TokenView& token) const {
  const TokenView* next = from(token.index + 1);
  return next != nullptr && next->start.line == token.start.line ? next : nullptr;
}

const TokenView* Cursor::peekOnLine() const {
  const TokenView* next = peek();
  return next != nullptr && next->start.line == end_.line ? next : nullptr;
}

std::optional<TokenView> Cursor::peekBelow() {
  if (const TokenView* next = peek()) {
    const TokenView* second = after(*next);
    return second != nullptr && second->is(Kind::Colon) ? std::nullopt : std::optional(*next);
  }
  if (!macro.empty()) return std::nullopt;
  while (const auto line = unit.peekLine()) {
    const auto first = std::ranges::find_if_not(line->tokens, isSkipped, &Token::kind);
    if (first == line->tokens.end()) {
      unit.takeLine();
      continue;
    }
    if (first + 1 != line->tokens.end() && first[1].is(Kind::Colon)) break;
    return TokenView{.text = line->textOf(*first), .kind = first->kind()};
  }
  return std::nullopt;
}

TokenView Cursor::take() {
  if (peek() == nullptr) unit.takeLine();
  passBadCharacters();
  const TokenView taken = *peek();
  next_ = taken.index + 1;
  end_ = taken.end();
  return taken;
}

void Cursor::passBadCharacters() {
  const auto tokens = unit.tokens();
  for (; next_ < tokens.size() && isSkipped(tokens[next_].kind); ++next_) {
    const TokenView& bad = tokens[next_];
    if (!bad.is(Kind::BadCharacter) || std::exchange(quietLine_, bad.start.line) == bad.start.line)
      continue;
    Diagnostic& found = unit.report(
        bad.range(), modes.strict ? Severity::Error : Severity::Warning, Code::BadCharacter,
        fmt::format("{} has no meaning here{}", describeCharacter(bad.text),
                    adviseAscii(bad.text)));
    if (const auto ascii = asciiFor(bad.text)) found.suggest(*ascii);
  }
}

uint16_t Cursor::flags() const {
  uint16_t flags = quiet() ? kQuiet : 0;
  if (state.openConditionals > 0 || conditionalLine == end_.line) flags |= kOptional;
  if (modes.has(kNamesIgnoreCase)) flags |= kAnyCase;
  if (!macro.empty()) flags |= kOptional | kInMacro;
  return flags;
}

Diagnostic& Cursor::report(Range range, Severity severity, Code code, std::string message) {
  passBadCharacters();
  if (quietLine_ != range.start.line) return unit.report(range, severity, code, std::move(message));
  return discarded_ = {};
}

Diagnostic& Cursor::reportFlavourError(Range range, Code code, std::string message) {
  Diagnostic& found =
      report(range, modes.strict ? Severity::Error : Severity::Warning, code, std::move(message));
  quietLine_ = range.start.line;
  return found;
}

Diagnostic& Cursor::reportUnsupported(Range range, std::string_view what) {
  return reportFlavourError(range, Code::UnsupportedSyntax,
                            fmt::format("{} has no {}", flavourName(), what));
}

std::string Cursor::flavourName() const {
  return fmt::format("the {} flavour{}", flavour().id,
                     modes.declared ? "" : ", which this file seems to be in,");
}

}  // namespace polyasm::whitespace
