#include "analysis/incremental/unit.h"

#include <algorithm>
#include <utility>

namespace polyasm {

void Unit::begin(uint32_t line) {
  scratch_.release();
  lines_.clear();
  lexemes_.clear();
  results_.styles.clear();
  results_.mentions.clear();
  results_.diagnostics.clear();
  results_.nodes.clear();
  results_.blocks.clear();
  results_.locals.clear();
  results_.seams.clear();
  results_.needsWhole = false;
  passedScopes_.clear();
  results_.lookedAhead = false;
  results_.reliesOnFacts = false;
  take(line);
}

void Unit::take(uint32_t number) {
  host_.lineTaken(number);
  nextLine_ = number + 1;
  results_.sawNextLine = false;
  // Line and lexemes are filled in place: a copy would wait for their many small stores.
  const LexedLine line = text_.lexedLine(number);
  LexedLine& kept = lines_.emplace_back();
  kept.number = number;
  kept.text = {line.text.data(), line.text.size()};
  kept.terminator = {line.terminator.data(), line.terminator.size()};
  kept.tokens = {line.tokens.data(), line.tokens.size()};
  kept.endState = line.endState;
  auto index = static_cast<uint32_t>(lexemes_.size());
  if (line.tokens.size() > lexemes_.capacity()) lexemes_.reserve(index + line.tokens.size());
  for (const Token token : line.tokens) {
    Lexeme& lexeme = lexemes_.emplace_back();
    lexeme.text = line.textOf(token);
    lexeme.start = {number, token.begin()};
    lexeme.index = index++;
    lexeme.kind = token.kind();
    lexeme.continued = token.continued();
    results_.styles.push_back(classes_[token.kind()].style);
  }
}

const LexedLine& Unit::lineOf(const Lexeme& lexeme) const {
  return *std::ranges::lower_bound(lines_, lexeme.start.line, {}, &LexedLine::number);
}

std::optional<LexedLine> Unit::peekLine() {
  if (nextLine_ == text_.lineCount()) return std::nullopt;
  results_.sawNextLine = true;
  return text_.lexedLine(nextLine_);
}

std::optional<LexedLine> Unit::lookAhead(uint32_t distance) {
  results_.lookedAhead = true;
  const uint32_t line = nextLine_ + distance - 1;
  if (distance > kMaxLookAhead || line >= text_.lineCount()) return std::nullopt;
  return text_.lexedLine(line);
}

bool Unit::takeLine() {
  if (nextLine_ == text_.lineCount()) return false;
  take(nextLine_);
  return true;
}

uint32_t Unit::seam(SymbolId form, uint32_t state) {
  const Seam reached =
      host_.passOver(results_.seams.emplace_back(Seam{nextLine_ - 1, form, state}));
  if (reached.line >= nextLine_) passedScopes_.insert(scopeOf(form));
  nextLine_ = reached.line + 1;
  return reached.state;
}

Diagnostic& Unit::report(Range range, Severity severity, Code code, std::string message) {
  return results_.diagnostics.emplace_back(Diagnostic{range, severity, code, std::move(message)});
}

/// The mention asked about may be in this very unit, and so out of the index for the moment. What
/// was last settled covers that; without it, the unit would be parsed again for ever.
bool Unit::has(SymbolId id, Role role) const {
  const Symbol* found = host_.symbolOf(id);
  return found != nullptr && (found->has(role) || found->settledRoles.has(role));
}

uint32_t Unit::noteOf(SymbolId id) const {
  const Symbol* found = host_.symbolOf(id);
  return found == nullptr ? 0 : found->resolution.note;
}

void Unit::include(const Lexeme& path, const Include& include) {
  const SymbolId id = symbol({kIncludeSpace, include.manner, include.spelling});
  record(path, id, Role::Read);
  record(path, symbol(includeListKey()), Role::Annotation, static_cast<uint32_t>(id));
}

void Unit::outline(Block block) {
  if (wantsTree_) results_.blocks.push_back(std::move(block));
}

void Unit::local(LocalName name) {
  if (wantsTree_) results_.locals.push_back(name);
}

ScopeId Unit::openScope(const Lexeme& header, uint32_t detail) {
  const ScopeId scope = host_.newScope(kScopeSpace);
  record(header, symbol({kScopeSpace, scope}), Role::Definition, detail);
  results_.mentions.back().opensScope = true;
  return scope;
}

SymbolId Unit::defineInNewScope(const Lexeme& name, SymbolKey& key, uint32_t detail) {
  key.scope = host_.newScope(key.space);
  const SymbolId id = symbol(key);
  add(name, id, Role::Definition, detail).opensScope = true;
  return id;
}

void Unit::node(size_t since, std::string_view kind, Range range, Attributes attributes) {
  if (wantsTree_) results_.nodes.push_back({kind, range, since, std::move(attributes)});
}

void Unit::leaf(std::string_view kind, Range range, Attributes attributes) {
  node(mark(), kind, range, std::move(attributes));
}

}  // namespace polyasm
