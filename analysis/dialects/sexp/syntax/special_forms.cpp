#include "analysis/dialects/sexp/syntax/special_forms.h"

#include <algorithm>
#include <array>

#include "analysis/dialects/sexp/syntax/nodes.h"
#include "lexer/support/word_table.h"

namespace polyasm::sexp {
namespace {

struct Spelling {
  std::string_view word;
  SpecialForm form;
};

constexpr auto kSpellings = std::to_array<Spelling>({
    {"var", SpecialForm::Var},
    {"lambda", SpecialForm::Lambda},
    {"vau", SpecialForm::Vau},
    {"function", SpecialForm::Function},
    {"macro", SpecialForm::Macro},
    {"template", SpecialForm::Template},
    {"scope", SpecialForm::Scope},
    {"scoped", SpecialForm::Scoped},
    {"package", SpecialForm::Package},
    {"class", SpecialForm::Class},
    {"static", SpecialForm::Static},
    {"set!", SpecialForm::Assignment},
    {"import", SpecialForm::Import},
    {"quote", SpecialForm::Quote},
    {"qquote", SpecialForm::Quasiquote},
    {"embed", SpecialForm::Embed},
});

constexpr WordTable kFormWords([] {
  std::array<std::string_view, kSpellings.size()> words;
  std::ranges::transform(kSpellings, words.begin(), &Spelling::word);
  return words;
}());

}  // namespace

SpecialForm specialFormNamed(std::string_view word) {
  const auto index = kFormWords.find(word);
  return index ? kSpellings[*index].form : SpecialForm::None;
}

SpecialForm specialFormNamedBy(const SyntaxTree& tree, const SyntaxNode& node) {
  return node.is(Node::Symbol) ? specialFormNamed(tree.tokenOf(node).text) : SpecialForm::None;
}

std::optional<SpecialForm> checkpointStateFor(std::string_view head) {
  const SpecialForm form = specialFormNamed(head);
  if (form == SpecialForm::Var || mayBeAlias(head)) return std::nullopt;
  return form;
}

}  // namespace polyasm::sexp
