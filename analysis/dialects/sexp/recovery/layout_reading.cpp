#include "analysis/dialects/sexp/recovery/layout_reading.h"

#include <cassert>

#include "analysis/dialects/common/syntax/nesting.h"
#include "lexer/dialects/sexp/lexer.h"

namespace polyasm::sexp {
namespace {

// What a line adds to the disagreement. The rarer its layout is in valid code, the more.
constexpr int kOffByOne = 1;
constexpr int kUnaligned = 2;
constexpr int kLeftOfOpener = 4;
constexpr int kRightOfSibling = 4;
constexpr int kIndentedAtTopLevel = 6;
constexpr int kNotIndented = 8;

/// A body is indented by at most this much from its opener.
constexpr uint32_t kBodyIndent = 4;

}  // namespace

LayoutReading::LayoutReading(std::span<const TokenView> code) : code_(code), levels_(1) {}

const TokenView& LayoutReading::opener(size_t outwards) const {
  assert(outwards < depth());
  return code_[levels_[depth() - outwards].token];
}

void LayoutReading::read() {
  const TokenView& token = code_[next_];
  const uint32_t column = enterToken(token.is(Kind::Close));
  if (token.is(Kind::Open)) {
    open(token.text[0], column, nextHangs());
  } else if (token.is(Kind::Close)) {
    closersMatch_ &=
        depth() > 0 && bracketKind(levels_.back().bracket) == bracketKind(token.text[0]);
    if (depth() > 0) levels_.pop_back();
  }
  ++next_;
}

void LayoutReading::addOpener(char bracket) {
  open(bracket, enterToken(false), false);
  ++shift_;
}

void LayoutReading::addCloser() {
  assert(depth() > 0);
  levels_.pop_back();
  ++shift_;
}

void LayoutReading::dropNext() {
  enterToken(code_[next_].is(Kind::Close));
  ++next_;
  --shift_;
}

/// Judges the next token if it starts a line, and returns its column.
uint32_t LayoutReading::enterToken(bool closes) {
  const TokenView& token = code_[next_];
  const bool startsLine = line_ != token.start.line;
  line_ = token.start.line;
  if (startsLine) shift_ = 0;
  const uint32_t column = token.start.column + shift_;
  if (token.continued) return column;
  Level& level = levels_.back();
  if (startsLine) {
    indent_ = column;
    disagreement_ += closes ? judgeCloser(column) : judgeItem(column);
    if (!closes && (depth() > 0 || !level.itemIndent)) level.itemIndent = column;
  }
  // Arguments seldom line up with the name that is called.
  const bool isCalled = token.is(Kind::Symbol) && column == level.column + 1;
  if (!closes && !isCalled) level.itemColumns.set(column % kColumns);
  return column;
}

bool LayoutReading::nextHangs() const {
  if (next_ + 1 == code_.size()) return true;
  const TokenView& head = code_[next_ + 1];
  return head.start.line != code_[next_].start.line || head.text == "lambda" ||
         head.text == "scope";
}

void LayoutReading::open(char bracket, uint32_t column, bool hangs) {
  levels_.push_back({next_, bracket, column, indent_, hangs});
}

int LayoutReading::judgeItem(uint32_t column) const {
  const Level& level = levels_.back();
  if (level.itemIndent == column) return 0;
  if (depth() == 0) return level.itemIndent ? kIndentedAtTopLevel : 0;
  if (column <= level.indent) return kNotIndented;
  if (column == level.column || (column < level.column && !level.hangs)) return kLeftOfOpener;
  if (level.itemIndent) return column > *level.itemIndent ? kRightOfSibling : kUnaligned;
  const auto hasItemAt = [&](uint32_t other) { return level.itemColumns[other % kColumns]; };
  if (column == level.column + 1 && !level.hangs) return hasItemAt(column) ? 0 : kOffByOne;
  if (level.hangs || column <= level.column + kBodyIndent || hasItemAt(column)) return 0;
  return hasItemAt(column - 1) || hasItemAt(column + 1) ? kOffByOne : kUnaligned;
}

int LayoutReading::judgeCloser(uint32_t column) const {
  const Level& level = levels_.back();
  if (column == level.column || column == level.indent) return 0;
  return column > level.indent ? kUnaligned : kLeftOfOpener;
}

}  // namespace polyasm::sexp
