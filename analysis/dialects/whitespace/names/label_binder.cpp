#include "analysis/dialects/whitespace/names/label_binder.h"

#include <fmt/core.h>

#include <algorithm>

#include "analysis/dialects/whitespace/names/label_keys.h"
#include "analysis/dialects/whitespace/syntax/labels.h"

namespace polyasm::whitespace {

bool LabelBinder::isLocal(std::string_view name) const {
  return name.starts_with('.') && modes_.has(kLocalLabels) && !place_.inMacro();
}

std::string LabelBinder::keyOf(std::string_view name) const {
  // `$1` is private to its macro. No unquoted label has a colon, so this key meets no other.
  if (place_.inMacro() && isNumberedLabel(name)) return fmt::format("{}:{}", place_.macro, name);
  if (!isLocal(name)) return labelKey(name, *modes_.flavour);
  const NameId parent = place_.state.parent;
  return std::string(parent == NameId::None ? "" : names_.keyOf(parent).text).append(name);
}

NameId LabelBinder::internUse(std::string_view name) {
  if (!isLocal(name)) return names_.intern({Space::Label, keyOf(name)});
  return names_.intern({Space::LocalUse, ScopeId::membersOf(place_.state.parent), name});
}

void LabelBinder::define(const SyntaxNode& node, const SyntaxNode& statement) {
  const TokenView& name = context_.tree.tokenOf(node);
  const auto [form, afterMistake, called] = node.payload.as<LabelSyntax>();
  const std::string_view text = labelText(name.text, *modes_.flavour);
  const DefinedLabel label{
      .optional = place_.isOptional(name),
      .inMacro = place_.inMacro(),
      .silent = afterMistake,
      .local = isLocal(text),
      .wordSigil = form == LabelForm::Sigil && name.text.starts_with(kWordSigil),
      .anyCase = modes_.has(kNamesIgnoreCase)};
  const std::string key = keyOf(text);
  const NameId id = names_.intern({Space::Label, key});
  names_.add(name, id, Role::Definition, label);
  context_.classifier.classify(name, Meaning::Label, Access::Definition);

  const auto alsoAs = [&](Space space, std::string_view other) {
    if (other != key)
      names_.addHidden(name, names_.intern({space, other}), Role::Annotation, LabelAlias{id});
  };
  if (label.local) alsoAs(Space::Alias, text);
  if (label.wordSigil) alsoAs(Space::Alias, text.substr(kWordSigil.size()));
  if (form == LabelForm::Sigil && text.starts_with('.')) alsoAs(Space::Alias, text.substr(1));
  alsoAs(Space::Approximation, approximate(key));

  if (label.inMacro) return;
  if (const NameId branch = place_.state.branch;
      branch != NameId::None && place_.conditionalLine != name.start.line) {
    names_.addHidden(name, names_.intern({Space::BranchLabel, ScopeId::membersOf(branch), key}),
                     Role::Definition, DefinedLabel{.silent = afterMistake});
  }
  if (!label.local && modes_.has(kLocalLabels)) becomeParent(name, id, key);
  context_.outline.items.push_back(
      {SymbolKind::Label,
       name.range(),
       {form == LabelForm::Operand ? statement.range.start : name.start, name.end()},
       static_cast<uint8_t>(text.starts_with('.') ? 2 : 1)});
}

void LabelBinder::becomeParent(const TokenView& name, NameId id, std::string_view key) {
  place_.state.parent = id;
  if (key.size() <= kLongestSpelledParent) return;
  place_.state.parent = names_.intern({Space::ParentDigest, parentDigest(key)});
  // The marker keeps the digest's entry alive for the units below.
  names_.addHidden(name, place_.state.parent, Role::Marker);
}

void LabelBinder::use(const SyntaxNode& node) {
  const TokenView& name = context_.tree.tokenOf(node);
  const std::string_view text = labelText(name.text, *modes_.flavour);
  const size_t dot = text.rfind('.');
  if (dot != std::string_view::npos && dot > 0 && modes_.has(kLocalLabels)) {
    names_.add(name, names_.intern({Space::Label, text.substr(0, dot)}), Role::Read,
               LabelUse{.silent = true, .qualifier = true});
  }
  const auto syntax = node.payload.as<LabelSyntax>();
  const LabelUse payload{place_.inMacro(), syntax.afterMistake};
  if (syntax.called) {
    names_.addCall(name, internUse(text), payload);
  } else {
    names_.add(name, internUse(text), Role::Read, payload);
  }
  context_.classifier.classify(name, Meaning::Label);
}

void LabelBinder::mayUse(const TokenView& word) {
  names_.add(word, internUse(labelText(word.text, *modes_.flavour)), Role::Read,
             LabelUse{.silent = true});
  context_.classifier.classify(word, Meaning::Label);
}

/// The statement is not understood, so the word may as well use the label as define it. A marker
/// would not do, because the label must not be reported as unused.
void LabelBinder::mayDefine(const TokenView& word) {
  // What other assemblers may put around a label's name, as in `[a]` or `>a`.
  constexpr std::string_view kDecorations = "$>[]<!=*&";
  std::string_view name = labelText(word.text, *modes_.flavour);
  names_.addHidden(word, internUse(name), Role::ReadOrWrite);
  const size_t whole = name.size();
  name.remove_prefix(std::min(name.find_first_not_of(kDecorations), name.size()));
  name = name.substr(0, name.find_last_not_of(kDecorations) + 1);
  if (!name.empty() && name.size() < whole)
    names_.addHidden(word, internUse(name), Role::ReadOrWrite);
}

}  // namespace polyasm::whitespace
