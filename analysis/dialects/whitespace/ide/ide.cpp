#include "analysis/dialects/whitespace/ide/ide.h"

#include <algorithm>

#include "analysis/dialects/whitespace/ide/completion.h"
#include "analysis/dialects/whitespace/ide/expansion.h"
#include "analysis/dialects/whitespace/ide/hover.h"
#include "analysis/dialects/whitespace/ide/include_paths.h"
#include "analysis/dialects/whitespace/ide/indentation.h"
#include "analysis/dialects/whitespace/ide/inlay_hints.h"
#include "analysis/dialects/whitespace/ide/mnemonic_guesses.h"
#include "analysis/dialects/whitespace/ide/numbers.h"
#include "analysis/dialects/whitespace/ide/signature_help.h"
#include "analysis/dialects/whitespace/names/main_file.h"
#include "analysis/dialects/whitespace/names/payloads.h"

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
  return indentLines(document, step, modes_);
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

std::vector<MnemonicGuess> Ide::guessMnemonic(const Document& document,
                                              const Diagnostic& diagnostic) const {
  return likelyInstructions(document, diagnostic);
}

bool Ide::isRunnable(const Document& document) const { return isMainFile(document); }

std::string_view Ide::lineCommentOpener(const Document& /*document*/) const {
  const auto isAllowed = [&](const CommentStyle& style) {
    return modes_.has(style.trait) &&
           !(style.trait == kSemicolonComments && modes_.semicolonDelimits);
  };
  if (const CommentStyle* usual = style_.usualLineComment(); usual != nullptr && isAllowed(*usual))
    return usual->opener;
  // With `;` between instructions, a `#` comment would make a generic file look like respace.
  if (modes_.flavour->isGeneric() && modes_.semicolonDelimits) return "//";
  return std::ranges::find_if(kCommentStyles, isAllowed)->opener;
}

std::optional<TypedInclude> Ide::includeAt(const Document& document, Position cursor) const {
  return typedIncludeAt(document, cursor, modes_);
}

std::vector<std::string> Ide::includeSpellings(const Include& model, std::string_view name) const {
  return spellingsOfInclude(model, name, modes_);
}

bool Ide::mayBeRedefined(const Occurrence& definition) const {
  return !definition.payload.is<DefinedLabel>() || isOptional(definition);
}

}  // namespace polyasm::whitespace
