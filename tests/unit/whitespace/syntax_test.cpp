#include <doctest/doctest.h>

#include <vector>

#include "analysis/dialects/whitespace/syntax/line_reader.h"
#include "analysis/incremental/reparsed_unit.h"
#include "tests/unit/whitespace/flavours.h"

namespace polyasm::test::wsa {
namespace {

using polyasm::whitespace::LineReader;
using polyasm::whitespace::LineStatement;
using polyasm::whitespace::Node;
using Nodes = std::vector<Node>;
using Shape = LineStatement::Shape;
using Shapes = std::vector<Shape>;

/// The kinds of all nodes of the text's last unit, anonymous ones included, each after its
/// children.
Nodes nodesOf(std::string_view text) {
  const auto document = kGeneric.open(text);
  const ReparsedUnit unit = document->reparse(document->text().lineCount() - 1);
  Nodes kinds;
  for (const SyntaxNode& node : unit.tree().nodes())
    kinds.push_back(polyasm::whitespace::kindOf(node));
  return kinds;
}

Shapes shapesOf(std::string_view line) {
  const auto document = kGeneric.open(line);
  LineReader reader;
  Shapes shapes;
  for (const LineStatement& each : reader.read(document->text().lexedLine(0)))
    shapes.push_back(each.shape);
  return shapes;
}

}  // namespace

TEST_CASE("Whitespace: the tree holds the body of a macro") {
  CHECK(nodesOf(program(R"(
    macro m:
      jz $label
    $$)")) == Nodes{Node::DefinedName, Node::Parameter, Node::Instruction, Node::MacroEnd,
                    Node::MacroBody, Node::MacroDefinition});
  CHECK(nodesOf("@define go push 1 jmp l") ==
        Nodes{Node::DefinedName, Node::ReplacementMnemonic, Node::Number, Node::ReplacementMnemonic,
              Node::PossibleLabel, Node::Replacement, Node::TextDefinition});
}

TEST_CASE("Whitespace: the tree holds every argument of a macro call") {
  CHECK(nodesOf(program(R"(
    macro m: push $number jz $label $$
    m 1 l)")) == Nodes{Node::Number, Node::Target, Node::MacroCall});
}

TEST_CASE("Whitespace: the tree holds what recovery skipped") {
  CHECK(nodesOf("dup , word") ==
        Nodes{Node::Instruction, Node::Error, Node::PossibleLabel, Node::Error});
}

TEST_CASE("Whitespace: a line can be read without its file") {
  CHECK(shapesOf("l: push 1 2 3slide 1+ @m") == Shapes{Shape::ColonLabel, Shape::Instruction,
                                                       Shape::Literal, Shape::Postfix,
                                                       Shape::Postfix, Shape::SigilLabel});
  CHECK(shapesOf("macro m: add _n $$") ==
        Shapes{Shape::Instruction, Shape::Instruction, Shape::MacroEnd});
  CHECK(shapesOf("l call") == Shapes{Shape::PrefixJump});
  CHECK(shapesOf("say(1) dup") == Shapes{Shape::MacroCall});
  CHECK(shapesOf("please add these") == Shapes{Shape::Unknown});
  CHECK(shapesOf("}") == Shapes{Shape::Unknown});
  CHECK(shapesOf("# dup").empty());
}

}  // namespace polyasm::test::wsa
