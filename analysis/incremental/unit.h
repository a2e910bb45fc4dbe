// What a parser sees and says. A unit is a run of whole lines that is parsed in one go: a statement
// or a top-level form. The parser can see nothing outside it but a few lines below, which is how
// the engine knows which units an edit concerns.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory_resource>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "analysis/incremental/checkpoint.h"
#include "analysis/names/include_context.h"
#include "analysis/names/names.h"
#include "analysis/names/outline_item.h"
#include "analysis/syntax/attribute.h"
#include "lexer/text/source_text.h"

namespace polyasm {

inline constexpr uint32_t kMaxLookAhead = 100;

struct TokenClass {
  /// The `kind` that `polyasm tokens` prints.
  std::string_view name;
  /// Unless the parser paints the token otherwise.
  Style style = Style::None;
};

/// A token with its text and place. A copy stays valid for as long as its unit is being parsed.
struct TokenView {
  std::string_view text;
  Position start;
  /// Among the unit's tokens.
  uint32_t index = 0;
  TokenKind kind = 0;
  bool continued = false;

  template <class... Kinds>
  bool is(Kinds... kinds) const {
    return ((kind == static_cast<TokenKind>(kinds)) || ...);
  }

  Position at(size_t offset) const {
    return {start.line, start.column + static_cast<uint32_t>(offset)};
  }
  Position end() const { return at(text.size()); }
  Range range() const { return {start, end()}; }
  /// The range of some bytes of the text.
  Range part(size_t begin, size_t stop) const { return {at(begin), at(stop)}; }
};

/// Serves a `Unit`: the engine when results are stored, or a feature that only wants the tree.
class UnitHost {
 public:
  virtual ~UnitHost() = default;
  virtual void lineTaken(uint32_t line) = 0;
  virtual NameId intern(const NameKey& key) = 0;
  /// Null for `None`.
  virtual const NameEntry* entryOf(NameId id) const = 0;
  /// For the definition that opens it, which is in this space.
  virtual ScopeId newScope(NameSpace space) = 0;
  /// Gives the checkpoint from which the parser goes on.
  virtual Checkpoint skipUnchanged(Checkpoint from) { return from; }
  /// Of the symbol's first definition that is not on a line taken.
  virtual std::optional<uint32_t> definitionLine(const NameKey& /*key*/) const {
    return std::nullopt;
  }
};

class Unit {
 public:
  struct NewOccurrence {
    uint32_t token;
    NameId name;
    uint32_t detail;
    Role role;
    bool hidden;
    bool call;
    bool unspelled;
    bool opensScope;
  };

  struct Node {
    std::string_view kind;
    Range range;
    /// Nodes are in post-order: the descendants are those from this index up to the node itself.
    size_t firstDescendant;
    Attributes attributes;
  };

  /// What the parser said, for the host to read.
  struct Results {
    /// One for each token.
    std::vector<Style> styles;
    std::vector<NewOccurrence> occurrences;
    std::vector<Diagnostic> diagnostics;
    std::vector<Node> nodes;
    std::vector<OutlineItem> blocks;
    std::vector<LocalName> locals;
    std::vector<Checkpoint> checkpoints;
    bool sawNextLine = false;
    bool lookedAhead = false;
    bool dependsOnModes = false;
    bool needsWhole = false;
  };

  Unit(const SourceText& text, std::span<const TokenClass> classes, UnitHost& host, bool wantsTree)
      : text_(text), classes_(classes), host_(host), wantsTree_(wantsTree) {}

  /// For the host: forgets the last unit and takes the first line of a new one.
  void begin(uint32_t line);
  Results& results() { return results_; }

  // Reading

  /// All the tokens of the lines taken, comments included. `takeLine` invalidates the span.
  std::span<const TokenView> tokens() const { return tokens_; }
  /// In order, but not consecutive once a checkpoint has passed over some.
  std::span<const LexedLine> lines() const { return lines_; }
  const LexedLine& lineOf(const TokenView& token) const;
  /// The line after the unit, which stays outside it; nothing at the end of the text.
  std::optional<LexedLine> peekLine();
  /// A line further down, 1 being the next; nothing past the end or `kMaxLookAhead`. An edit to
  /// any of those has the unit parsed again, so this is for recovery from errors alone.
  std::optional<LexedLine> lookAhead(uint32_t distance);
  /// Adds the next line to the unit; false at the end of the text.
  bool takeLine();
  /// The text of a range within the unit.
  std::string slice(Range range) const { return text_.slice(range); }

  /// Has this unit parsed again whenever the language asks for `Invalidation::DependentUnits`.
  void dependOnModes() { results_.dependsOnModes = true; }

  /// Cheap memory for the parser's own use, which lasts until the next unit begins.
  std::pmr::memory_resource* scratch() { return &scratch_; }

  // Checkpoints; see checkpoint.h

  bool takesCheckpoints() const {
    return lines_.size() >= kLinesBeforeCheckpoints && !wantsTree_ && !results_.lookedAhead;
  }
  /// Offers a checkpoint after the lines taken, which must all be read, with an item of the form on
  /// the next. Nothing but `form` and `state` may carry across it. Returns the state to go on in,
  /// as the next line may now be one further down.
  uint32_t checkpoint(NameId form, uint32_t state);
  /// Says that something else did carry across, so the unit is parsed whole and keeps no
  /// checkpoint.
  void needWhole() { results_.needsWhole = true; }
  /// The first line that was passed over and defines this name of a form's scope. If those
  /// definitions change, the engine has the uses of the name parsed again.
  std::optional<uint32_t> skippedDefinition(const NameKey& key) const {
    return skippedScopes_.contains(key.scope) ? host_.definitionLine(key) : std::nullopt;
  }

  // Colours and diagnostics

  const TokenClass& classOf(const TokenView& token) const { return classes_[token.kind]; }
  Style styleOf(const TokenView& token) const { return results_.styles[token.index]; }
  void paint(const TokenView& token, Style style) { results_.styles[token.index] = style; }
  /// The range, and any related ones that the caller adds to the result, must lie within the unit.
  Diagnostic& report(Range range, Severity severity, Code code, std::string message);
  Diagnostic& report(Diagnostic diagnostic) {
    return results_.diagnostics.emplace_back(std::move(diagnostic));
  }

  // Names

  NameId intern(const NameKey& key) { return host_.intern(key); }
  void occurrence(const TokenView& name, NameId id, Role role, uint32_t detail = 0) {
    add(name, id, role, detail);
  }
  /// A hidden occurrence: any diagnostic of its verdict is shown on `anchor`.
  void record(const TokenView& anchor, NameId id, Role role, uint32_t detail = 0) {
    add(anchor, id, role, detail).hidden = true;
  }
  /// A read by a token that does not spell the name.
  void link(const TokenView& token, NameId id) { add(token, id, Role::Read, 0).unspelled = true; }
  /// A read that calls what it names.
  void call(const TokenView& name, NameId id, uint32_t detail = 0) {
    add(name, id, Role::Read, detail).call = true;
  }
  /// Whether the symbol has such an occurrence so far. The answer may prove wrong, so keep it in
  /// the detail of an occurrence of that symbol, and let the verdict ask for a `reparse` if it
  /// does.
  bool has(NameId id, Role role) const;
  /// The note of the symbol's last resolution, or 0. To be kept and checked like that of `has`.
  uint32_t noteOf(NameId id) const;
  /// The name of a symbol that some occurrence keeps alive.
  std::string_view nameOf(NameId id) const { return host_.entryOf(id)->text; }
  ScopeId scopeOf(NameId id) const { return host_.entryOf(id)->scope; }
  /// `path` is the token that names the file.
  void include(const TokenView& path, const Include& include);
  /// A scope that keeps its id when its header is edited, so that its body need not be parsed
  /// again. Defines the symbol `{kScopeSpace, id}`, with `detail`.
  ScopeId openScope(const TokenView& header, uint32_t detail = 0);
  /// Defines a name in a new scope that lies within this unit. `key` gets that scope.
  NameId defineInNewScope(const TokenView& name, NameKey& key, uint32_t detail = 0);

  // The tree, built from the leaves up. Skip the work unless it is wanted.

  bool wantsTree() const { return wantsTree_; }
  /// To be given to `node` once the children are made.
  size_t mark() const { return results_.nodes.size(); }
  /// Makes a parent for the nodes made since `since`.
  void node(size_t since, std::string_view kind, Range range, Attributes attributes = {});
  void leaf(std::string_view kind, Range range, Attributes attributes = {});
  /// Adds to the outline, which is wanted along with the tree.
  void outline(OutlineItem block);
  void local(LocalName name);

 private:
  void take(uint32_t number);

  NewOccurrence& add(const TokenView& token, NameId id, Role role, uint32_t detail) {
    NewOccurrence& made = results_.occurrences.emplace_back();
    made.token = token.index;
    made.name = id;
    made.detail = detail;
    made.role = role;
    return made;
  }

  const SourceText& text_;
  std::span<const TokenClass> classes_;
  UnitHost& host_;
  bool wantsTree_;
  std::vector<LexedLine> lines_;
  uint32_t nextLine_ = 0;
  /// Of the forms in which lines were passed over.
  std::set<ScopeId> skippedScopes_;
  std::vector<TokenView> tokens_;
  Results results_;
  std::array<std::byte, 16384> firstScratch_;
  std::pmr::monotonic_buffer_resource scratch_{firstScratch_.data(), firstScratch_.size()};
};

}  // namespace polyasm
