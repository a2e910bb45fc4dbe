// Monogram declares nothing, so what follows is custom: a few form words are taken to bind names.
#include <array>

#include "analysis/dialects/monogram/parser.h"
#include "analysis/dialects/monogram/symbols.h"
#include "lexer/dialects/monogram/strings.h"
#include "lexer/support/word_table.h"

namespace polyasm::monogram {
namespace {

constexpr WordTable kFunctionWords(
    std::to_array<std::string_view>({"def", "define", "defun", "fn", "fun", "func", "function",
                                     "lambda", "method", "proc", "procedure"}));
/// Those after which a name without brackets is a parameter.
constexpr WordTable kLambdaWords(std::to_array<std::string_view>({"fn", "fun", "lambda"}));
constexpr WordTable kClassWords(std::to_array<std::string_view>({"class", "record", "struct"}));
constexpr WordTable kVariableWords(std::to_array<std::string_view>({"let", "var", "val", "const"}));

Binding bindingOfWord(std::string_view word) {
  if (kFunctionWords.find(word)) return Binding::Function;
  if (kClassWords.find(word)) return Binding::Class;
  return kVariableWords.find(word) ? Binding::Variable : Binding::None;
}

}  // namespace

std::string_view Parser::nameOf(const TokenView& identifier) {
  if (identifier.text.find('\\') == std::string_view::npos) return identifier.text;
  return decoded_.emplace_front(decodeEscapes(identifier.text));
}

/// Follows a form's opener. Gives what the expressions of its first part bind.
Binding Parser::openBinder(const TokenView& opener, bool surround) {
  const Binding binding = bindingOfWord(opener.text);
  Binder& binder = binders_.emplace_back(
      Binder{opener.start, binding != Binding::None && (surround || binding != Binding::Variable),
             binding});
  const TokenView* first = in_.peekOnLine();
  if (first != nullptr && binder.hasScope && binding != Binding::Variable) {
    const bool named = first->is(Kind::Identifier) && in_.roleOf(*first) == WordRole::Plain &&
                       !in_.nextTouches('!');
    size_t length = named ? 1 : 0;
    while (named && in_.ahead(length + 1) && in_.ahead(length)->text == ".") length += 2;
    const auto bracket = in_.ahead(length);
    if (bracket && bracket->text == "(" && binding == Binding::Function) {
      binder.parameters = bracket->index;
    } else if (length == 1 && kLambdaWords.find(opener.text)) {
      binder.loneParameter = first->index;
    }
    if (length == 1 && !binder.loneParameter) {
      binder.name = first->index;
      scopes_.define(*first, nameOf(*first), binding,
                     in_.limit || nameOf(*first) != first->text ? kMayBeLabel : 0);
    }
  }
  if (surround && opener.text == "for" && first != nullptr) {
    binder.hasScope = true;
    binder.loneParameter = first->index;
  }
  if (binder.hasScope) scopes_.open(opener, true);
  return binding == Binding::Variable ? binding : Binding::None;
}

void Parser::closeBinder() {
  const Binder binder = binders_.back();
  binders_.pop_back();
  if (binder.hasScope) scopes_.close(in_.end());
  if (binder.name)
    unit_.outline({symbolKindOf(binder.binding),
                   unit_.tokens()[*binder.name].range(),
                   {binder.start, in_.end()}});
}

/// `leads` if the identifier starts its expression.
void Parser::bindOrUse(const TokenView& identifier, Context context, bool leads) {
  if (!binders_.empty() && binders_.back().name == identifier.index) return;
  const std::string_view name = nameOf(identifier);
  const uint32_t flags =
      in_.limit || name.data() != identifier.text.data() || name.size() != identifier.text.size()
          ? kMayBeLabel
          : 0;
  const TokenView* next = in_.peekOnLine();
  const bool assigned = leads && isSign(next, "=");
  const bool called = next != nullptr && next->text == "(";

  // Until its closer is typed, `let` or `def` is a plain identifier before the name.
  const TokenView* before =
      identifier.index > 0 && depth_ == 0 ? &unit_.tokens()[identifier.index - 1] : nullptr;
  const Binding announced = before != nullptr && before->start.line == identifier.start.line
                                ? bindingOfWord(before->text)
                                : Binding::None;

  Binding binding = Binding::None;
  if ((leads && context.binds == Binding::Parameter) ||
      (!binders_.empty() && binders_.back().loneParameter == identifier.index)) {
    binding = Binding::Parameter;
  } else if ((leads && isSign(next, ":=")) ||
             (assigned && (context.binds == Binding::Variable || announced == Binding::Variable))) {
    binding = Binding::Variable;
  } else if (called && announced == Binding::Function) {
    binding = Binding::Function;
  }
  if (binding == Binding::None)
    return scopes_.use(identifier, name, assigned ? Role::Write : Role::Read, called, flags);
  if (scopes_.atTopLevel())
    unit_.outline({symbolKindOf(binding), identifier.range(), identifier.range()});
  if (binding != Binding::Variable) return scopes_.define(identifier, name, binding, flags);
  scopes_.announce(name);
  assignments_.push_back({identifier, name, flags});
}

void Parser::finishAssignment() {
  const Assignment& done = assignments_.back();
  scopes_.define(done.token, done.name, Binding::Variable, done.flags);
  assignments_.pop_back();
}

}  // namespace polyasm::monogram
