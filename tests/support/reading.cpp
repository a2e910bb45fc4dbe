#include "tests/support/reading.h"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>

#include "analysis/dialects/registry.h"
#include "analysis/dump/token_dump.h"
#include "analysis/dump/tree_dump.h"
#include "analysis/ide/definition.h"
#include "analysis/ide/diagnostics.h"
#include "analysis/ide/semantic_tokens.h"
#include "tests/support/marked_source.h"

namespace polyasm::test {
namespace {

std::string sortedLines(std::vector<std::string> lines) {
  std::ranges::sort(lines);
  return fmt::format("\n{}\n", fmt::join(lines, "\n"));
}

void compareDiagnostics(const Reading& reading, std::string_view marked, bool hints) {
  const MarkedSource source(marked);
  bool related = false;
  std::vector<std::string> expected;
  for (const MarkedRange& mark : source.ranges) {
    hints = hints || mark.label.starts_with("hint");
    related = related || mark.label == "related";
    expected.push_back(show(mark.range) + " " + mark.label);
  }
  std::vector<std::string> actual;
  std::string said(marked);
  for (const Diagnostic& found : diagnostics(*reading.open(source.text))) {
    said += "\n" + show(found);
    if (found.severity == Severity::Hint && !hints) continue;
    actual.push_back(
        fmt::format("{} {} {}", show(found.range), nameOf(found.severity), nameOf(found.code)));
    if (!related) continue;
    for (const RelatedPlace& place : found.related)
      actual.push_back(show(place.range) + " related");
  }
  INFO(said);
  CHECK(sortedLines(actual) == sortedLines(expected));
}

std::string_view nameOf(Style style) {
  switch (style) {
    case Style::None: return "None";
    case Style::Comment: return "Comment";
    case Style::String: return "String";
    case Style::Number: return "Number";
    case Style::Operator: return "Operator";
    case Style::Instruction: return "Instruction";
    case Style::Directive: return "Directive";
    case Style::Type: return "Type";
    case Style::Flag: return "Flag";
    case Style::Scope: return "Scope";
    case Style::ScopeDefinition: return "ScopeDefinition";
    case Style::Label: return "Label";
    case Style::LabelDefinition: return "LabelDefinition";
    case Style::Variable: return "Variable";
    case Style::VariableDefinition: return "VariableDefinition";
    case Style::VariableWrite: return "VariableWrite";
    case Style::Constant: return "Constant";
    case Style::ConstantDefinition: return "ConstantDefinition";
    case Style::Keyword: return "Keyword";
    case Style::Macro: return "Macro";
    case Style::MacroDefinition: return "MacroDefinition";
    case Style::Function: return "Function";
    case Style::FunctionDefinition: return "FunctionDefinition";
    case Style::Builtin: return "Builtin";
    case Style::Parameter: return "Parameter";
    case Style::ParameterDefinition: return "ParameterDefinition";
    case Style::Property: return "Property";
    case Style::Documentation: return "Documentation";
    case Style::Regex: return "Regex";
  }
  return {};
}

}  // namespace

std::unique_ptr<Document> Reading::open(std::string_view text) const {
  auto document = std::make_unique<Document>(*findDialect(dialect), text, flavour);
  document->analyse();
  return document;
}

void Reading::expect(std::string_view marked) const { compareDiagnostics(*this, marked, false); }

void Reading::expectWithHints(std::string_view marked) const {
  compareDiagnostics(*this, marked, true);
}

void Reading::expectDefinition(std::string_view marked) const {
  const MarkedSource source(marked);
  const auto document = open(source.text);
  const std::string expected = source.ranges.empty() ? "nowhere" : show(source.ranges[0].range);
  INFO(std::string(marked));
  REQUIRE(!source.cursors.empty());
  for (const Position cursor : source.cursors) {
    const auto found = definition(*document, cursor);
    CHECK((found ? show(found->target) : "nowhere") == expected);
  }
}

void Reading::expectMessage(std::string_view text, std::string_view words) const {
  std::string said;
  for (const Diagnostic& found : diagnostics(*open(text))) said += found.message + "\n";
  INFO(said, "should hold: ", std::string(words));
  CHECK(said.find(words) != std::string::npos);
}

void Reading::expectStyles(std::string_view marked) const {
  const MarkedSource source(marked);
  const auto document = open(source.text);
  INFO(std::string(marked));
  REQUIRE(!source.ranges.empty());
  for (const auto& [range, label] : source.ranges) {
    std::string actual = show(range) + " None";
    for (const SemanticToken& found : semanticTokensIn(*document, range, ColumnUnit::Utf8)) {
      const Range place{{found.line, found.column}, {found.line, found.column + found.length}};
      actual = fmt::format("{} {}", show(place), nameOf(found.style));
    }
    CHECK(actual == show(range) + " " + label);
  }
}

std::string Reading::tokens(std::string_view text) const {
  std::vector<std::string> shown;
  forEachToken(*open(text), [&](const ListedToken& token) {
    shown.push_back(fmt::format("{}:{}", token.kind, token.text));
    for (const Attribute& attribute : token.attributes) {
      if (attribute.name == "value") shown.back() += "=" + attribute.value;
    }
  });
  return fmt::format("{}", fmt::join(shown, " "));
}

std::string Reading::tree(std::string_view text) const {
  std::string shown;
  uint32_t depth = 0;
  for (const SyntaxNode& node : syntaxTree(*open(text))) {
    if (node.depth == 0) continue;
    shown.append(depth + 1 - node.depth, ')');
    shown += fmt::format("{}({}", shown.empty() ? "" : " ", node.kind);
    for (const auto& [name, value] : node.attributes) shown += fmt::format(" {}={}", name, value);
    depth = node.depth;
  }
  return shown.append(depth, ')');
}

std::string show(const Diagnostic& diagnostic) {
  std::string shown =
      fmt::format("{} {} {} {}", nameOf(diagnostic.severity), nameOf(diagnostic.code),
                  show(diagnostic.range), diagnostic.message);
  for (const RelatedPlace& place : diagnostic.related) {
    shown += fmt::format(" [{} {}]", show(place.range), place.message);
  }
  return shown;
}

bool draws(const Document& document, Severity severity) {
  return std::ranges::any_of(diagnostics(document),
                             [&](const Diagnostic& found) { return found.severity <= severity; });
}

}  // namespace polyasm::test
