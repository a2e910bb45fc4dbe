#include "analysis/dialects/whitespace/assembler/statement_reader.h"

#include <algorithm>

#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"
#include "analysis/dialects/whitespace/syntax/comment_checks.h"
#include "analysis/dialects/whitespace/syntax/grammar_checks.h"

namespace polyasm::whitespace {

StatementReader::StatementReader(const Document& document, NameQueries& names)
    : document_(document),
      names_(names),
      modes_(frontendOf(document).modes()),
      unit_(document.text()) {
  modes_.assembling = true;
  modes_.strict = modes_.declared;
  modes_.macrosMayShadow = modes_.has(kMacrosShadowMnemonics);
  beginUnit(0);
}

void StatementReader::beginUnit(uint32_t line) {
  unit_.begin(line);
  cursor_.emplace(unit_, builder_, diagnostics_, names_, modes_);
  parser_.emplace(*cursor_);
  freeColumn_ = kExpandedColumns;
  statementStart_ = 0;
  isSpliced_ = false;
}

bool StatementReader::advance() {
  for (;;) {
    cursor_->passBadCharacters();
    if (cursor_->peek() != nullptr) return true;
    if (modes_.declared) checkComments(*cursor_);
    checkSpacing(*cursor_);
    if (unit_.nextLine() == document_.text().lineCount()) return false;
    beginUnit(unit_.nextLine());
  }
}

void StatementReader::moveTo(Position start) {
  beginUnit(start.line);
  cursor_->moveTo(std::ranges::find(tokens(), start, &TokenView::start) - tokens().begin());
}

const SyntaxNode* StatementReader::parse() {
  statementStart_ = cursor_->peek()->index;
  builder_.clear();
  parser_->parseStatement();
  builder_.finish();
  return tree_.roots().empty() ? nullptr : &tree_.roots().front();
}

void StatementReader::skipLine() {
  while (cursor_->peekOnLine() != nullptr) cursor_->take();
  diagnostics().clear();
}

bool StatementReader::readsOneWrittenLine() const {
  const UnitDependencies& depends = unit_.dependencies();
  return unit_.lines().size() == 1 && !isSpliced_ && !tokens().front().continued &&
         !depends.nextLine && !depends.linesAhead;
}

void StatementReader::replace(TokenIndex resume, TokenIndex first,
                              std::span<const MovedToken> replacement) {
  isSpliced_ = true;
  splicedTokens_.clear();
  splicedOrigins_.clear();
  for (const TokenView& kept : tokens().subspan(resume, first - resume)) {
    splicedTokens_.push_back(kept);
    splicedOrigins_.push_back(placeOf(kept));
  }
  for (const MovedToken& token : replacement) {
    if (!token.glued || &token == replacement.data()) ++freeColumn_;
    splicedTokens_.push_back({token.text, {cursor_->end().line, freeColumn_}, 0, token.kind});
    splicedOrigins_.push_back(token.place);
    freeColumn_ += static_cast<uint32_t>(token.text.size());
  }

  const size_t before = tokens().size();
  statementStart_ = unit_.unread(static_cast<TokenIndex>(cursor_->nextIndex()), splicedTokens_);
  if (origins_.size() < before) origins_.resize(before);
  origins_.insert(origins_.begin(), tokens().size() - before, {});
  std::ranges::copy(splicedOrigins_, origins_.begin() + statementStart_);
  cursor_->moveTo(statementStart_);
  parser_.emplace(*cursor_);
}

MovedToken StatementReader::lift(const TokenView& token) const {
  const bool glued = token.index > 0 && tokens()[token.index - 1].end() == token.start;
  return {token.text, token.kind, glued, placeOf(token)};
}

SourcePlace StatementReader::placeOf(const TokenView& token) const {
  return isExpanded(token) ? origins_[token.index] : SourcePlace{&document_, token.range()};
}

SourcePlace StatementReader::placeOf(Range range) const {
  if (std::max(range.start.column, range.end.column) < kExpandedColumns) return {&document_, range};
  const auto rest = tokens().subspan(std::min<size_t>(statementStart_, tokens().size()));
  const auto found = std::ranges::find_if(
      rest, [&](const TokenView& token) { return token.range().holds(range.start); });
  if (found != rest.end()) return placeOf(*found);
  return {&document_, {{range.start.line, 0}, {range.start.line, 0}}};
}

SourcePlace StatementReader::placeOfStatement() const {
  SourcePlace whole = placeOf(tokens()[statementStart_]);
  for (size_t index = statementStart_ + 1; index < cursor_->nextIndex(); ++index) {
    const SourcePlace next = placeOf(tokens()[index]);
    if (next.document == whole.document && next.expansion == whole.expansion &&
        next.range.start.line == whole.range.end.line && whole.range.end <= next.range.start)
      whole.range.end = next.range.end;
  }
  return whole;
}

}  // namespace polyasm::whitespace
