#include "analysis/dialects/whitespace/syntax/cursor.h"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <utility>

#include "analysis/diagnostics/wording.h"

namespace polyasm::whitespace {

std::optional<TokenView> Cursor::peekBelow(bool evenBeforeColon) {
  if (const TokenView* next = peek()) {
    const TokenView* second = after(*next);
    const bool refused = !evenBeforeColon && second != nullptr && second->is(Kind::Colon);
    return refused ? std::nullopt : std::optional(*next);
  }
  if (inMacro()) return std::nullopt;
  while (const auto line = unit.peekLine()) {
    const auto first = std::ranges::find_if_not(
        line->tokens, [&](Token each) { return isPassedOver(each.kind()); });
    if (first == line->tokens.end()) {
      unit.takeLine();
      continue;
    }
    if (!evenBeforeColon && first + 1 != line->tokens.end() && first[1].is(Kind::Colon)) break;
    return TokenView{.text = line->textOf(*first), .kind = first->kind()};
  }
  return std::nullopt;
}

TokenView Cursor::take() {
  if (peek() == nullptr) unit.takeLine();
  passBadCharacters();
  assert(peek() != nullptr);
  return takeVerbatim();
}

TokenView Cursor::takeVerbatim() {
  assert(next_ < unit.tokens().size());
  const TokenView taken = unit.tokens()[next_++];
  end_ = taken.end();
  return taken;
}

void Cursor::passBadCharacters() {
  const auto tokens = unit.tokens();
  for (; next_ < tokens.size() && isPassedOver(tokens[next_].kind); ++next_) {
    if (tokens[next_].is(Kind::BadCharacter)) reportBadCharacter(tokens[next_]);
  }
}

void Cursor::reportBadCharacter(const TokenView& bad) {
  if (isSuppressed(bad.start.line)) return;
  suppressedLine_ = bad.start.line;
  Diagnostic& found = diagnostics_.report(
      bad.range(), modes.strict ? Severity::Error : Severity::Warning, Code::BadCharacter,
      fmt::format("{} has no meaning here{}", describeCharacter(bad.text), adviseAscii(bad.text)));
  if (const auto ascii = asciiFor(bad.text)) found.suggest(*ascii);
}

Signature Cursor::variableNamed(const TokenView& word, ValueType type) {
  return withVariableKey(word.text, flavour(), [&](std::string_view name) {
    return ask(word, variableSpace(type, flavour()), name);
  });
}

Signature Cursor::ask(const TokenView& word, Space space, std::string_view name) {
  if (!lastAnswer_ || lastAnswer_->token != word.index || lastAnswer_->space != space) {
    const Payload info = names_.ask(word, static_cast<NameSpace>(space), name);
    lastAnswer_ = Answer{word.index, space, info.as<Signature>()};
  }
  return lastAnswer_->signature;
}

Diagnostic& Cursor::report(Range range, Severity severity, Code code, std::string message) {
  passBadCharacters();
  if (modes.lineAlone || isSuppressed(range.start.line)) return diagnostics_.discard();
  return diagnostics_.report(range, severity, code, std::move(message));
}

Diagnostic& Cursor::reportFlavourError(Range range, Code code, std::string message) {
  Diagnostic& found =
      report(range, modes.strict ? Severity::Error : Severity::Warning, code, std::move(message));
  suppressedLine_ = range.start.line;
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
