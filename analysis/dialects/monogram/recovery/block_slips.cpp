#include "analysis/dialects/monogram/recovery/block_slips.h"

#include <algorithm>
#include <optional>
#include <set>

#include "analysis/dialects/monogram/recovery/blocks.h"
#include "analysis/dialects/monogram/recovery/missing_closers.h"
#include "analysis/dialects/monogram/syntax/form_words.h"
#include "lexer/dialects/monogram/lexer.h"

namespace polyasm::monogram {
namespace {

/// Each step looks into only so many errors, which bounds the work.
constexpr int kMostErrors = 50;

/// An error is withdrawn by giving it `Code::None`.
class BlockSlips {
 public:
  BlockSlips(const SourceText& text, const Vocabulary& words, std::vector<Diagnostic>& found)
      : blocks_(text), code_(blocks_.code), words_(words), found_(found) {}

  void run() {
    for (const Diagnostic& each : found_) {
      if (each.severity == Severity::Error && each.code != Code::LabelAsIdentifier)
        damaged_.insert(each.range.start.line);
    }
    forEachError(&BlockSlips::traceStrayCloser);
    forEachError(&BlockSlips::traceUnclosed);
    forEachError(&BlockSlips::traceLostForm);
    forEachError(&BlockSlips::traceLineBreak);
    forEachError(&BlockSlips::withdrawClashOnDamagedLine);
    std::erase_if(found_, [](const Diagnostic& each) { return each.code == Code::None; });
  }

 private:
  /// The step is given the token on which the error starts.
  void forEachError(void (BlockSlips::*step)(Diagnostic&, const TokenView&)) {
    int count = 0;
    for (Diagnostic& each : found_) {
      if (each.code == Code::None || each.severity != Severity::Error) continue;
      if (++count > kMostErrors) return;
      if (const TokenView* token = tokenAt(each.range.start)) (this->*step)(each, *token);
    }
  }

  const TokenView* tokenAt(Position start) {
    const auto line = code_[start.line];
    const auto found = std::ranges::lower_bound(line, start, {}, &TokenView::start);
    return found != line.end() && found->start == start ? &*found : nullptr;
  }
  bool startsLine(const TokenView& token) { return &token == &code_[token.start.line].front(); }
  bool endsLine(const TokenView& token) { return &token == &code_[token.start.line].back(); }
  const TokenView* before(const TokenView& token) {
    return startsLine(token) ? nullptr : &token - 1;
  }
  bool isPlainWord(const TokenView* token) const {
    return token != nullptr && token->is(Kind::Identifier) &&
           words_.roleOf(token->text) == WordRole::Plain && !token->text.starts_with(kCloserPrefix);
  }

  /// Whether the error is about a separator that would be right in a sequence of its own.
  bool faultsSoundSeparator(const Diagnostic& error) {
    if (error.code != Code::MisplacedSeparator) return error.code == Code::MixedSeparators;
    const TokenView* separator = tokenAt(error.range.start);
    const TokenView* item = separator != nullptr ? before(*separator) : nullptr;
    return item != nullptr && !item->is(Kind::Comma, Kind::Semicolon, Kind::Open, Kind::Sign);
  }

  /// For the items of a sequence that has lost its opener. Returns whether there were any.
  bool withdrawSeparators(uint32_t head, uint32_t last) {
    bool any = false;
    for (Diagnostic& each : found_) {
      const uint32_t line = each.range.start.line;
      if (line <= head || line > last || !faultsSoundSeparator(each)) continue;
      each.code = Code::None;
      any = true;
    }
    return any;
  }

  void traceStrayCloser(Diagnostic& error, const TokenView& closer) {
    if (error.code != Code::StrayCloser && closer.text != "/>") return;
    const uint32_t line = closer.start.line;
    const bool alone = startsLine(closer);
    const auto head =
        blocks_.headAbove(line, code_.indentOf(line) + (alone ? 2 : 0),
                          closer.is(Kind::Identifier) ? Labels::Allowed : Labels::None);
    if (!head) return;
    const bool hasItems = withdrawSeparators(*head, line);
    // A line whose first word is gone keeps the space after it.
    const bool linesUp = alone && code_.indentOf(*head) >= closer.start.column;
    if (hasItems || linesUp)
      error.related.push_back(
          {code_.rangeOf(*head), "by the indentation, its opener belongs here"});
  }

  void traceUnclosed(Diagnostic& error, const TokenView& opener) {
    if (error.code != Code::UnclosedBlock && error.code != Code::UnclosedBracket) return;
    const bool isForm =
        opener.is(Kind::Identifier) && words_.roleOf(opener.text) == WordRole::Opener;
    const auto block =
        blocks_.startingAt(opener.start.line, isForm ? Labels::Allowed : Labels::None);
    if (!block) return;
    const TokenView* mark = before(opener);
    if (isForm) {
      explainUnclosedForm(blocks_, *block, opener, error);
    } else if (opener.is(Kind::Open) ? endsLine(opener) : mark != nullptr && mark->text == "<") {
      pointBelow(code_.text(), *block, error);
    }
    const Range end = error.fixes.empty() ? error.range : error.fixes[0].edits[0].range;
    if (error.related.empty() && end.start.line != block->head)
      error.related.push_back({end, "it seems to end here"});
  }

  /// For an error about a separator after an indented item at top level, the head of its block.
  std::optional<uint32_t> headOfTopLevelItem(const Diagnostic& error) {
    if (error.code != Code::MisplacedSeparator || !faultsSoundSeparator(error)) return std::nullopt;
    const uint32_t line = error.range.start.line;
    return blocks_.headAbove(line, code_.indentOf(line), Labels::Allowed);
  }

  /// The word that was meant to open a form, if the error is one that a lost form causes.
  const TokenView* lostOpenerFor(const Diagnostic& error, const TokenView& token) {
    const uint32_t line = token.start.line;
    const TokenView* word = nullptr;
    if (error.code == Code::LabelAsIdentifier) {
      // Without `endif`, the `x:` of `if x:` is a label.
      const TokenView* other = tokenAt(error.related.front().range.start);
      for (const TokenView* name : {&token, other}) {
        word = name != nullptr ? before(*name) : nullptr;
        if (isPlainWord(word) && startsLine(*word) && usuallyOpensForm(word->text)) return word;
      }
      return nullptr;
    }
    if (const auto head = headOfTopLevelItem(error)) {
      word = code_[*head].data();
      const bool opens =
          endsLine(*word) || !word[1].is(Kind::Sign, Kind::Open) || usuallyOpensForm(word->text);
      return opens && isPlainWord(word) ? word : nullptr;
    }
    if (error.code == Code::UnexpectedToken && token.text == ":" && endsLine(token)) {
      word = code_[line].data();
      return isPlainWord(word) && usuallyOpensForm(word->text) ? word : nullptr;
    }
    word = error.code == Code::MissingSeparator ? before(token) : nullptr;
    if (!isPlainWord(word) || words_.roleOf(token.text) != WordRole::Plain) return nullptr;
    if (blocks_.startsWithLabel(line) && word == code_[line].data() + 2 && word[-1].text == "-") {
      const auto head = blocks_.headAbove(line, code_.indentOf(line) + 1, Labels::Allowed);
      return head && code_[*head][0].text == word->text ? code_[*head].data() : nullptr;
    }
    const bool hasHeader = startsLine(*word) && code_[line].back().text == ":";
    return hasHeader || usuallyOpensForm(word->text) ? word : nullptr;
  }

  void traceLostForm(Diagnostic& error, const TokenView& token) {
    if (const auto head = headOfTopLevelItem(error); head && damaged_.contains(*head)) {
      error.code = Code::None;
      return;
    }
    const TokenView* word = lostOpenerFor(error, token);
    const auto block =
        word != nullptr ? blocks_.startingAt(word->start.line, Labels::Allowed) : std::nullopt;
    if (!block) return;
    const TokenView* foot = block->foot;
    // The foot is some other form's closer, so it is the opener that is wrong.
    if (foot != nullptr && foot->is(Kind::Identifier) &&
        words_.roleOf(foot->text) == WordRole::Closer && block->hasBody())
      return;
    withdrawSeparators(block->head, block->last);
    for (Diagnostic& each : found_) {
      const uint32_t line = each.range.start.line;
      if (block->head < line && line <= block->last && !code_[line].empty() &&
          code_.indentOf(line) == code_.indentOf(block->head) &&
          each.code != Code::LabelAsIdentifier)
        each.code = Code::None;
    }
    for (uint32_t line = block->head; line <= block->last; ++line) {
      if (!code_[line].empty() && code_.indentOf(line) == code_.indentOf(block->head))
        damaged_.insert(line);
    }
    error = reportLostForm(blocks_, *block, *word);
  }

  /// A line that starts with `.` or `:` is the rest of the one above.
  void traceLineBreak(Diagnostic& error, const TokenView& token) {
    if (error.code != Code::UnexpectedToken || (token.text != "." && token.text != ":")) return;
    const uint32_t line = token.start.line;
    const bool continues = startsLine(token) || code_[line][0].is(Kind::Open, Kind::Sign);
    if (!continues || line == 0 || code_[line - 1].empty()) return;
    error.related.push_back(
        {code_[line - 1].back().range(), "the line break after this ends the expression"});
    damaged_.insert(line - 1);
  }

  void withdrawClashOnDamagedLine(Diagnostic& error, const TokenView& token) {
    if (error.code == Code::LabelAsIdentifier &&
        (damaged_.contains(token.start.line) ||
         damaged_.contains(error.related.front().range.start.line)))
      error.code = Code::None;
  }

  Blocks blocks_;
  CodeLines& code_;
  const Vocabulary& words_;
  std::vector<Diagnostic>& found_;
  /// The lines on which the parser may have taken a word for what it is not.
  std::set<uint32_t> damaged_;
};

}  // namespace

void traceBlockSlips(const SourceText& text, const Vocabulary& words,
                     std::vector<Diagnostic>& found) {
  BlockSlips(text, words, found).run();
}

}  // namespace polyasm::monogram
