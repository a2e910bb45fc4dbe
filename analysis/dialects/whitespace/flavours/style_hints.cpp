#include "analysis/dialects/whitespace/flavours/style_hints.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "analysis/diagnostics/wording.h"

namespace polyasm::whitespace {
namespace {

std::string_view describeCase(LetterCase letterCase) {
  switch (letterCase) {
    case LetterCase::Lower: return "in lower case";
    case LetterCase::Upper: return "in upper case";
    case LetterCase::Capitalised: break;
  }
  return "capitalised";
}

class StyleHinter {
 public:
  StyleHinter(const SyntaxTree& tree, const HouseStyle& style, const Modes& modes,
              DiagnosticSink& diagnostics)
      : tree_(tree),
        style_(style),
        flavour_(*modes.flavour),
        vocabulary_(*modes.vocabulary),
        diagnostics_(diagnostics) {}

  void instruction(const SyntaxNode& node) {
    const Mnemonic* mnemonic = node.payload.as<StatementSyntax>().mnemonic();
    if (mnemonic == nullptr || !mnemonic->isIn(flavour_)) return;
    const TokenView& word = tree_.tokenOf(node);
    const Mnemonic* usual = style_.spellingFor(mnemonic->op);
    const bool otherSpelling = usual != nullptr && usual != mnemonic && usual->isIn(flavour_);
    const bool otherCase = straysInCase(word);
    if (!otherSpelling && !otherCase) return;
    const LineStatement* counted = countedAt(word);
    if (counted == nullptr) return;
    if (otherSpelling && hasSynonyms(*counted)) return suggestSpelling(word, *usual);
    if (!otherCase) return;
    diagnostics_
        .report(
            word.range(), Severity::Hint, Code::InconsistentCase,
            fmt::format("this file mostly writes mnemonics {}", describeCase(style_.letterCase())))
        .suggest(inCase(word.text, style_.letterCase()));
  }

  void comment(const TokenView& token) {
    const CommentStyle& own = commentStyleOf(token.text);
    const CommentStyle& usual = style_.usualInPlaceOf(own);
    if (own.trait == usual.trait || !flavour_.has(own.trait)) return;
    Diagnostic& hint = diagnostics_.report(
        token.part(0, own.opener.size()), Severity::Hint, Code::InconsistentComment,
        fmt::format("this file mostly opens such comments with {}", quote(usual.opener)));
    if (!own.isBlock()) hint.suggest(usual.opener);
  }

 private:
  /// A case that the flavour forbids is left to the parser, and is never suggested.
  bool straysInCase(const TokenView& word) const {
    const std::optional<LetterCase> own = caseOf(word.text);
    const LetterCase usual = style_.letterCase();
    if (!own || own == usual || flavour_.casing == Casing::Exact) return false;
    return flavour_.casing == Casing::Any ||
           (own != LetterCase::Capitalised && usual != LetterCase::Capitalised);
  }

  /// The statement that the house style counted at this word, or null. It counts each line alone,
  /// and so misses what follows a macro call. Such a word gets no hint, because
  /// `HouseStyle::update` could not tell when that hint had become stale.
  const LineStatement* countedAt(const TokenView& word) {
    const LexedLine& line = tree_.unit().lineOf(word);
    if (!reader_) reader_.emplace(vocabulary_);
    if (std::exchange(readLine_, &line) != &line) statements_ = reader_->read(line);
    const auto found = std::ranges::lower_bound(
        statements_, word.start.column, {},
        [&](const LineStatement& each) { return line.tokens[each.index].begin(); });
    const bool counted = found != statements_.end() &&
                         line.tokens[found->index].begin() == word.start.column &&
                         showsStyle(*found);
    return counted ? &*found : nullptr;
  }

  void suggestSpelling(const TokenView& word, const Mnemonic& usual) {
    const std::string better =
        inCase(usual.spelling, caseOf(word.text).value_or(LetterCase::Lower));
    const Mnemonic* model = style_.modelFor(usual.op);
    diagnostics_
        .report(word.range(), Severity::Hint,
                model != nullptr ? Code::InconsistentNaming : Code::InconsistentMnemonic,
                model != nullptr
                    ? fmt::format("this file writes {}, whose counterpart is {}",
                                  quote(model->spelling), quote(better))
                    : fmt::format("this file mostly writes {} for this instruction", quote(better)))
        .suggest(better);
  }

  const SyntaxTree& tree_;
  const HouseStyle& style_;
  const Flavour& flavour_;
  const Vocabulary& vocabulary_;
  DiagnosticSink& diagnostics_;
  /// Made only once some word strays.
  std::optional<LineReader> reader_;
  const LexedLine* readLine_ = nullptr;
  std::span<const LineStatement> statements_;
};

}  // namespace

void hintAtStyle(const SyntaxTree& tree, const HouseStyle& style, const Modes& modes,
                 DiagnosticSink& diagnostics) {
  if (!style.isMixed()) return;
  StyleHinter hinter(tree, style, modes, diagnostics);
  for (const SyntaxNode& node : tree.nodes()) {
    if (node.is(Node::Instruction, Node::LabelDefinition)) hinter.instruction(node);
  }
  for (const TokenView& token : tree.unit().tokens()) {
    if (showsCommentStyle(token)) hinter.comment(token);
  }
}

}  // namespace polyasm::whitespace
