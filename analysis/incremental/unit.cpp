#include "analysis/incremental/unit.h"

#include <algorithm>
#include <utility>

namespace polyasm {

void Unit::begin(uint32_t line) {
  scratch_.release();
  lines_.clear();
  tokens_.clear();
  results_.styles.clear();
  results_.occurrences.clear();
  results_.diagnostics.clear();
  results_.nodes.clear();
  results_.blocks.clear();
  results_.locals.clear();
  results_.checkpoints.clear();
  results_.needsWhole = false;
  skippedScopes_.clear();
  results_.lookedAhead = false;
  results_.dependsOnModes = false;
  take(line);
}

void Unit::take(uint32_t number) {
  host_.lineTaken(number);
  nextLine_ = number + 1;
  results_.sawNextLine = false;
  // Line and tokens are filled in place: a copy would wait for their many small stores.
  const LexedLine line = text_.lexedLine(number);
  LexedLine& kept = lines_.emplace_back();
  kept.number = number;
  kept.text = {line.text.data(), line.text.size()};
  kept.terminator = {line.terminator.data(), line.terminator.size()};
  kept.tokens = {line.tokens.data(), line.tokens.size()};
  kept.endState = line.endState;
  auto index = static_cast<uint32_t>(tokens_.size());
  if (line.tokens.size() > tokens_.capacity()) tokens_.reserve(index + line.tokens.size());
  for (const Token token : line.tokens) {
    TokenView& lexeme = tokens_.emplace_back();
    lexeme.text = line.textOf(token);
    lexeme.start = {number, token.begin()};
    lexeme.index = index++;
    lexeme.kind = token.kind();
    lexeme.continued = token.continued();
    results_.styles.push_back(classes_[token.kind()].style);
  }
}

const LexedLine& Unit::lineOf(const TokenView& token) const {
  return *std::ranges::lower_bound(lines_, token.start.line, {}, &LexedLine::number);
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

uint32_t Unit::checkpoint(NameId form, uint32_t state) {
  const Checkpoint reached = host_.skipUnchanged(
      results_.checkpoints.emplace_back(Checkpoint{nextLine_ - 1, form, state}));
  if (reached.line >= nextLine_) skippedScopes_.insert(scopeOf(form));
  nextLine_ = reached.line + 1;
  return reached.state;
}

Diagnostic& Unit::report(Range range, Severity severity, Code code, std::string message) {
  return results_.diagnostics.emplace_back(Diagnostic{range, severity, code, std::move(message)});
}

/// The occurrence asked about may be in this very unit, and so out of the index for the moment.
/// What was last settled covers that; without it, the unit would be parsed again for ever.
bool Unit::has(NameId id, Role role) const {
  const NameEntry* found = host_.entryOf(id);
  return found != nullptr && (found->has(role) || found->settledRoles.has(role));
}

uint32_t Unit::noteOf(NameId id) const {
  const NameEntry* found = host_.entryOf(id);
  return found == nullptr ? 0 : found->resolution.note;
}

void Unit::include(const TokenView& path, const Include& include) {
  const NameId id = intern({kIncludeSpace, include.kind, include.spelling});
  record(path, id, Role::Read);
  record(path, intern(includeListKey()), Role::Annotation, static_cast<uint32_t>(id));
}

void Unit::outline(OutlineItem block) {
  if (wantsTree_) results_.blocks.push_back(std::move(block));
}

void Unit::local(LocalName name) {
  if (wantsTree_) results_.locals.push_back(name);
}

ScopeId Unit::openScope(const TokenView& header, uint32_t detail) {
  const ScopeId scope = host_.newScope(kScopeSpace);
  record(header, intern({kScopeSpace, scope}), Role::Definition, detail);
  results_.occurrences.back().opensScope = true;
  return scope;
}

NameId Unit::defineInNewScope(const TokenView& name, NameKey& key, uint32_t detail) {
  key.scope = host_.newScope(key.space);
  const NameId id = intern(key);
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
