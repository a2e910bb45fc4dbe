#include "analysis/dialects/monogram/ide/ide.h"

#include <algorithm>

#include "analysis/dialects/common/ide/tree_ide.h"
#include "analysis/dialects/monogram/ide/completion.h"
#include "analysis/dialects/monogram/ide/constructs.h"
#include "analysis/dialects/monogram/ide/indentation.h"
#include "lexer/dialects/monogram/lexer.h"

namespace polyasm::monogram {

const ByteSet& Ide::wordBytes() const {
  static constexpr ByteSet kBytes = kLetters | kDigits | ByteSet("_");
  return kBytes;
}

void Ide::complete(const Document& document, Position start, CompletionCollector& items) const {
  completeWord(document, start, items);
}

std::optional<SignatureInfo> Ide::signatureAt(const Document& document, Position cursor) const {
  const auto open = openBracketAt(document, cursor);
  if (!open || open->before.size() < 2 || open->before.back().text == "{") return std::nullopt;
  auto signature = signatureOfDefinition(document, open->before[open->before.size() - 2]);
  if (!signature) return std::nullopt;
  signature->opening = "(";
  signature->separator = ", ";
  signature->closing = ")";
  signature->active = std::ranges::count_if(open->inside, [](const ClassifiedToken& each) {
    return each.is(Kind::Comma, Kind::Semicolon);
  });
  return signature;
}

std::optional<Construct> Ide::constructAt(const Document& document, Position cursor) const {
  return findConstruct(document, cursor);
}

Indents Ide::indents(const Document& document, std::optional<uint32_t> step) const {
  constexpr uint32_t kUsualStep = 4;
  return indentLines(document, step.value_or(kUsualStep));
}

std::vector<Notation> Ide::notations() const {
  return {{"decimal", 10},
          {"hexadecimal", 16, "0x", "", "0123456789ABCDEF"},
          {"octal", 8, "0o"},
          {"binary", 2, "0b"}};
}

}  // namespace polyasm::monogram
