#include "analysis/dialects/whitespace/assembler/conditionals.h"

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/whitespace/literal.h"

namespace polyasm::whitespace {
namespace {

/// `statement` has a `Condition`, unless that is missing from text which is not assembled.
bool holds(const SyntaxTree& tree, const SyntaxNode& statement, const Settings& settings,
           const Definitions& definitions) {
  const Siblings children = tree.childrenOf(statement);
  if (children.empty()) return false;
  const std::string_view name = unquoted(tree.tokenOf(children.front()).text);
  const std::string_view keyword = statement.payload.as<StatementSyntax>().mnemonic()->spelling;
  if (!keyword.starts_with('@')) return settings.hasOption(name);
  const bool defined = definitions.macroNamed(name) != nullptr || settings.hasKey(name);
  return defined == (keyword == "@ifdef");
}

}  // namespace

Settings::Settings(const std::vector<std::string>& given) {
  for (const std::string_view setting : given) {
    const size_t sign = setting.find('=');
    setOption(setting.substr(0, sign));
    setKey(setting.substr(0, sign), sign == std::string_view::npos ? "" : setting.substr(sign + 1));
  }
}

bool Settings::keyIs(std::string_view key, std::string_view value) const {
  const auto found = keys_.find(key);
  return found != keys_.end() && found->second == value;
}

void Conditionals::follow(StatementReader& reader, const SyntaxNode& statement,
                          const Settings& settings, const Definitions& definitions) {
  const SyntaxTree& tree = reader.tree();
  const Op op = statement.payload.as<StatementSyntax>().op;
  if (op == Op::IfKey) {
    const Siblings operands = tree.childrenOf(statement);
    if (!isActive() || !settings.keyIs(tree.tokenOf(operands.front()).text,
                                       tree.tokenOf(operands.rest().front()).text))
      reader.skipLine();
    return;
  }

  const SourcePlace place = reader.placeOf(statement);
  if (op == Op::If) open_.push_back({.keyword = place, .settled = !isActive()});
  if (open_.empty() || (open_.back().hadElse && op != Op::EndIf)) {
    throw Finding{place, Code::StrayCloser,
                  quote(tree.tokenOf(statement).text) +
                      (open_.empty() ? " belongs to no conditional"
                                     : " follows the last branch of its conditional")};
  }
  if (op == Op::EndIf) return open_.pop_back();
  Open& open = open_.back();
  open.hadElse = op == Op::Else;
  open.active = !open.settled && (open.hadElse || holds(tree, statement, settings, definitions));
  open.settled |= open.active;
}

void Conditionals::requireClosed() const {
  if (!open_.empty())
    throw Finding{open_.back().keyword, Code::UnclosedBlock, "this conditional is never closed"};
}

}  // namespace polyasm::whitespace
