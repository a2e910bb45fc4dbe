#include "tests/support/reading.h"

#include <doctest/doctest.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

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

std::string_view nameOf(Meaning meaning) {
  switch (meaning) {
    case Meaning::None: return "None";
    case Meaning::Bracket: return "Bracket";
    case Meaning::Comment: return "Comment";
    case Meaning::Documentation: return "Documentation";
    case Meaning::DisabledCode: return "DisabledCode";
    case Meaning::Number: return "Number";
    case Meaning::String: return "String";
    case Meaning::Regex: return "Regex";
    case Meaning::Interpolation: return "Interpolation";
    case Meaning::QuotedSymbol: return "QuotedSymbol";
    case Meaning::Operator: return "Operator";
    case Meaning::Instruction: return "Instruction";
    case Meaning::Directive: return "Directive";
    case Meaning::Keyword: return "Keyword";
    case Meaning::TypeKeyword: return "TypeKeyword";
    case Meaning::Flag: return "Flag";
    case Meaning::BuiltinFunction: return "BuiltinFunction";
    case Meaning::BuiltinConstant: return "BuiltinConstant";
    case Meaning::Scope: return "Scope";
    case Meaning::Class: return "Class";
    case Meaning::Function: return "Function";
    case Meaning::Macro: return "Macro";
    case Meaning::Label: return "Label";
    case Meaning::Variable: return "Variable";
    case Meaning::Parameter: return "Parameter";
    case Meaning::Constant: return "Constant";
    case Meaning::Property: return "Property";
    case Meaning::Tag: return "Tag";
  }
  return {};
}

std::string nameOf(Classification token) {
  std::string meaning(nameOf(token.meaning));
  if (token.access == Access::Read) return meaning;
  return meaning + (token.access == Access::Write ? "Write" : "Definition");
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

void Reading::expectMeanings(std::string_view marked) const {
  const MarkedSource source(marked);
  const auto document = open(source.text);
  INFO(std::string(marked));
  REQUIRE(!source.ranges.empty());
  for (const auto& [range, label] : source.ranges) {
    std::string actual = show(range) + " None";
    for (const SemanticToken& found : semanticTokensIn(*document, range, ColumnUnit::Utf8)) {
      const Range place{{found.line, found.column}, {found.line, found.column + found.length}};
      actual = fmt::format("{} {}", show(place), nameOf(found.classification));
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
  for (const DumpedNode& node : dumpTree(*open(text))) {
    if (node.depth == 0) continue;
    shown.append(depth + 1 - node.depth, ')');
    shown += fmt::format("{}({}", shown.empty() ? "" : " ", node.name);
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
