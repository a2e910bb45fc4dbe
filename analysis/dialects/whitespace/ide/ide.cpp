#include "analysis/dialects/whitespace/ide/ide.h"

#include "analysis/dialects/whitespace/ide/completion.h"
#include "analysis/dialects/whitespace/ide/expansion.h"
#include "analysis/dialects/whitespace/ide/hover.h"
#include "analysis/dialects/whitespace/ide/indentation.h"
#include "analysis/dialects/whitespace/ide/inlay_hints.h"
#include "analysis/dialects/whitespace/ide/numbers.h"
#include "analysis/dialects/whitespace/ide/signature_help.h"

namespace polyasm::whitespace {

std::optional<HoverInfo> Ide::describe(const Document& document,
                                       const ClassifiedToken& token) const {
  return describeWordOrLiteral(document, token, modes_);
}

std::optional<std::string> Ide::expansionOf(const Document& document,
                                            const ClassifiedToken& token) const {
  return describeExpansion(document, token);
}

void Ide::hint(const Document& document, uint32_t line, std::vector<InlayHint>& hints) const {
  addCharacterHints(document, line, modes_, hints);
}

std::vector<Notation> Ide::notations() const { return notationsOf(*modes_.flavour); }

Indents Ide::indents(const Document& document, std::optional<uint32_t> step) const {
  return indentLines(document, step);
}

const ByteSet& Ide::wordBytes() const {
  static constexpr ByteSet kBytes = kLetters | kDigits | ByteSet("!$%&*+-.<=>?@^_|~");
  return kBytes;
}

void Ide::complete(const Document& document, Position start, CompletionCollector& items) const {
  completeAt(document, start, modes_, style_, items);
}

std::optional<SignatureInfo> Ide::signatureAt(const Document& document, Position cursor) const {
  return signatureHelpAt(document, cursor, modes_);
}

}  // namespace polyasm::whitespace
