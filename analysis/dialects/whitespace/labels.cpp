#include "analysis/dialects/whitespace/labels.h"

#include <fmt/core.h>

#include <algorithm>

#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

constexpr std::string_view kWordSigilText = "label_";

bool isLocal(const Cursor& cursor, std::string_view name) {
  return name.starts_with('.') && cursor.modes.has(kLocalLabels) && cursor.macro.empty();
}

std::string_view parentName(const Cursor& cursor) {
  // Each local label holds a copy, so only this much of the name tells parents apart.
  constexpr size_t kLongest = 256;
  return cursor.state.parent == NameId::None
             ? std::string_view()
             : cursor.unit.nameOf(cursor.state.parent).substr(0, kLongest);
}

std::string keyOf(const Cursor& cursor, std::string_view name) {
  const bool generated =
      !cursor.macro.empty() && name.starts_with('$') && kDigits.spans(name.substr(1));
  // No label has a colon, so this is private to the macro.
  if (generated) return fmt::format("{}:{}", cursor.macro, name);
  if (isLocal(cursor, name)) return std::string(parentName(cursor)).append(name);
  return labelKey(name, cursor.flavour());
}

void leaf(Cursor& cursor, const TokenView& name, std::string_view kind) {
  if (cursor.unit.wantsTree())
    cursor.unit.leaf(kind, name.range(),
                     {{"name", std::string(labelText(name.text, cursor.flavour()))}});
}

void checkForm(Cursor& cursor, const TokenView& name, bool definition) {
  const auto reportFlavourError = [&](std::string_view rule) -> Diagnostic& {
    return cursor.reportFlavourError(name.range(), Code::BadOperand,
                                     fmt::format("in {} {}", cursor.flavourName(), rule));
  };
  const Flavour& flavour = cursor.flavour();
  if (flavour.isGeneric()) return;
  if (flavour.has(kSigilLabels) && !definition && !name.text.starts_with('%')) {
    Diagnostic& found = reportFlavourError(R"(a target is "%" and a label's name)");
    if (name.is(Kind::Word)) found.suggest("%" + std::string(labelText(name.text, flavour)));
  } else if (flavour.has(kDottedLabels) && !name.text.starts_with('.')) {
    reportFlavourError("a label starts with a dot").suggest("." + std::string(name.text));
  } else if (flavour.has(kNumericLabels) && !name.is(Kind::Number) && !kDigits.spans(name.text)) {
    reportFlavourError("a label is a number");
  }
}

NameId internUse(Cursor& cursor, std::string_view name) {
  if (!isLocal(cursor, name)) return cursor.unit.intern({Space::Label, 0, keyOf(cursor, name)});
  return cursor.unit.intern(
      {Space::LocalUse, static_cast<ScopeId>(parentName(cursor).size() + 1), keyOf(cursor, name)});
}

}  // namespace

std::string_view labelText(std::string_view token, const Flavour& flavour) {
  const bool sigil =
      token.size() > 1 && (token[0] == '@' || token[0] == '%') && flavour.has(kSigilLabels);
  return sigil ? token.substr(1) : unquoted(token);
}

void defineLabel(Cursor& cursor, const TokenView& name, LabelForm form) {
  Unit& unit = cursor.unit;
  checkForm(cursor, name, true);
  const std::string_view text = labelText(name.text, cursor.flavour());
  const bool local = isLocal(cursor, text);
  const bool wordSigil = form == LabelForm::Sigil && name.text.starts_with(kWordSigilText);
  const std::string key = keyOf(cursor, text);
  const NameId id = unit.intern({Space::Label, 0, key});
  const Detail detail{
      {},
      static_cast<uint16_t>(cursor.flags() | (local ? kLocal : 0) | (wordSigil ? kWordSigil : 0))};
  unit.occurrence(name, id, Role::Definition, detail.pack());
  unit.paint(name, Style::LabelDefinition);

  const auto alsoAs = [&](Space space, std::string_view other) {
    if (other != key)
      unit.record(name, unit.intern({space, 0, other}), Role::Annotation,
                  static_cast<uint32_t>(id));
  };
  if (local) alsoAs(Space::Alias, text);
  if (wordSigil) alsoAs(Space::Alias, text.substr(kWordSigilText.size()));
  if (form == LabelForm::Sigil && text.starts_with('.')) alsoAs(Space::Alias, text.substr(1));
  alsoAs(Space::Approximation, approximate(key));

  if (!cursor.macro.empty()) return;
  if (!local && cursor.modes.has(kLocalLabels)) cursor.state.parent = id;
  unit.outline({SymbolKind::Label,
                name.range(),
                {form == LabelForm::Mnemonic ? cursor.statementStart : name.start, name.end()},
                static_cast<uint8_t>(text.starts_with('.') ? 2 : 1)});
}

void useLabel(Cursor& cursor, const TokenView& name, bool call) {
  Unit& unit = cursor.unit;
  leaf(cursor, name, "target");
  if (!cursor.macro.empty() && name.text == "$label") return unit.paint(name, Style::Parameter);
  checkForm(cursor, name, false);
  const std::string_view text = labelText(name.text, cursor.flavour());
  const size_t dot = text.rfind('.');
  if (dot != std::string_view::npos && dot > 0 && cursor.modes.has(kLocalLabels)) {
    unit.occurrence(name, unit.intern({Space::Label, 0, text.substr(0, dot)}), Role::Read,
                    Detail{{}, kQuiet | kQualifier}.pack());
  }
  const uint32_t detail = Detail{{}, cursor.flags()}.pack();
  if (call) {
    unit.call(name, internUse(cursor, text), detail);
  } else {
    unit.occurrence(name, internUse(cursor, text), Role::Read, detail);
  }
  unit.paint(name, Style::Label);
}

void mayDefineLabel(Cursor& cursor, const TokenView& word) {
  constexpr std::string_view kDecorations = "$>[]<!=*&";
  std::string_view name = labelText(word.text, cursor.flavour());
  cursor.unit.record(word, internUse(cursor, name), Role::Write);
  name.remove_prefix(std::min(name.find_first_not_of(kDecorations), name.size()));
  name = name.substr(0, name.find_last_not_of(kDecorations) + 1);
  if (!name.empty()) cursor.unit.record(word, internUse(cursor, name), Role::Write);
}

void mayUseLabel(Cursor& cursor, const TokenView& word) {
  cursor.unit.occurrence(word, internUse(cursor, labelText(word.text, cursor.flavour())),
                         Role::Read, Detail{{}, kQuiet}.pack());
  cursor.unit.paint(word, Style::Label);
}

}  // namespace polyasm::whitespace
