#include "analysis/dialects/whitespace/syntax/argument_roles.h"

#include <array>
#include <unordered_map>

#include "analysis/dialects/whitespace/syntax/macros.h"

namespace polyasm::whitespace {
namespace {

/// A role is forgotten after so many macros. Otherwise macros that pass a label round in a circle
/// could keep up a role that an edit has taken away.
constexpr uint8_t kMostHops = 5;

ArgumentRole passedOn(ArgumentRole inner) {
  if (inner.role == LabelRole::Unknown || inner.hops == kMostHops) return {};
  return {inner.role, static_cast<uint8_t>(inner.hops + 1)};
}

/// The roles of what follows a word that starts a statement.
std::span<const ArgumentRole> rolesAfter(Cursor& cursor, const TokenView& word) {
  static constexpr auto kOfMnemonic = std::to_array<ArgumentRole>(
      {{LabelRole::Unknown}, {LabelRole::Jump}, {LabelRole::Call}, {LabelRole::Definition}});
  if (!word.is(Kind::Word) || word.text.starts_with('$')) return {};
  if (const auto roles = cursor.macroNamed(word).roles(); !roles.empty()) return roles;
  const LabelRole role = roleAfterMnemonic(cursor, word.text);
  if (role == LabelRole::Unknown) return {};
  return std::span(kOfMnemonic).subspan(static_cast<size_t>(role), 1);
}

}  // namespace

LabelRole roleAfterMnemonic(const Cursor& cursor, std::string_view word) {
  const Mnemonic* mnemonic = cursor.mnemonicOf(word);
  if (mnemonic == nullptr || mnemonic->takes != Takes::Label) return LabelRole::Unknown;
  if (mnemonic->op == Op::Label) return LabelRole::Definition;
  return mnemonic->op == Op::Call ? LabelRole::Call : LabelRole::Jump;
}

std::vector<ArgumentRole> rolesInMacroBody(Cursor& cursor, size_t first, size_t end, size_t count) {
  std::vector<ArgumentRole> roles;
  std::span<const ArgumentRole> due;
  for (const TokenView& token : cursor.unit.tokens().subspan(first, end - first)) {
    if (!isWordOrLiteral(token)) continue;
    ArgumentRole role;
    if (!due.empty()) {
      role = due.front();
      due = due.subspan(1);
    } else if (precedesColon(cursor, token)) {
      role = {LabelRole::Definition};
    } else {
      due = rolesAfter(cursor, token);
    }
    if (const auto parameter = parameterNamed(token.text))
      roles.push_back(*parameter == ParameterType::Label ? passedOn(role) : ArgumentRole());
  }
  // The caller supplies the operands of the last instruction or call.
  for (const ArgumentRole role : due) roles.push_back(passedOn(role));
  roles.resize(count);
  return roles;
}

std::vector<ArgumentRole> rolesInReplacement(Cursor& cursor, const TokenView& parenthesis) {
  std::unordered_map<std::string_view, size_t> parameters;
  const TokenView* token = &parenthesis;
  for (; token != nullptr && !token->is(Kind::RightParenthesis); token = cursor.after(*token)) {
    if (token->is(Kind::Word)) parameters.emplace(token->text, parameters.size());
  }

  std::vector<ArgumentRole> roles(parameters.size());
  // Of the remaining arguments of the macro that the body is calling here.
  std::span<const ArgumentRole> due;
  for (const TokenView* previous = token; token != nullptr; token = cursor.after(*previous)) {
    if (token->is(Kind::LeftParenthesis) && previous->is(Kind::Word))
      due = cursor.macroNamed(*previous).roles();
    if (token->is(Kind::Comma) && !due.empty()) due = due.subspan(1);
    if (token->is(Kind::RightParenthesis)) due = {};
    if (const auto parameter = parameters.find(token->text); parameter != parameters.end()) {
      ArgumentRole here{precedesColon(cursor, *token) ? LabelRole::Definition
                                                      : roleAfterMnemonic(cursor, previous->text)};
      if (previous->is(Kind::LeftParenthesis, Kind::Comma) && !due.empty()) here = due.front();
      here = passedOn(here);
      ArgumentRole& known = roles[parameter->second];
      if (here.role > known.role || (here.role == known.role && here.hops < known.hops))
        known = here;
    }
    previous = token;
  }
  return roles;
}

}  // namespace polyasm::whitespace
