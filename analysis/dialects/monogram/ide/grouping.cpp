#include "analysis/dialects/monogram/ide/grouping.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "analysis/dialects/monogram/syntax/nodes.h"
#include "analysis/dialects/monogram/syntax/precedence.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm::monogram {
namespace {

constexpr size_t kLongestOperand = 30;
constexpr size_t kMostOperators = 40;

bool isOperator(const SyntaxNode& node) {
  return node.is(Node::Prefix, Node::Infix, Node::Attribute);
}

struct OperatorAtSign {
  const SyntaxNode* own = nullptr;
  /// The root of the run of operators that it belongs to.
  const SyntaxNode* outermost = nullptr;
};

/// `own` is null unless the innermost node at the sign is an operator.
OperatorAtSign operatorAt(const SyntaxTree& tree, Position sign) {
  OperatorAtSign found;
  for (const auto [node, depth] : tree.namedNodes()) {
    if (sign < node->range.start || node->range.end <= sign) continue;
    if (found.own == nullptr) found.outermost = node;
    found.own = isOperator(*node) ? node : nullptr;
  }
  return found;
}

/// Writes an expression with each of its groups in brackets.
class GroupingWriter {
 public:
  GroupingWriter(const SourceText& text, const SyntaxTree& tree) : text_(text), tree_(tree) {}

  /// Recurses once for each operator, so `kMostOperators` also bounds the depth.
  std::string write(const SyntaxNode& node) {
    ++operators_;
    const std::string_view sign = node.is(Node::Attribute) ? "=" : signOf(tree_.tokenOf(node));
    std::string written(node.is(Node::Prefix) ? sign : "");
    bool first = true;
    for (const SyntaxNode& child : tree_.childrenOf(node)) {
      if (child.is(Node::MissingOperand, Node::Unexpected, Node::StrayCloser)) continue;
      if (!std::exchange(first, false)) written += fmt::format(" {} ", sign);
      written += isOperator(child) && operators_ < kMostOperators ? "(" + write(child) + ")"
                                                                  : excerpt(child.range);
    }
    return written;
  }

 private:
  std::string excerpt(Range range) const {
    const std::string_view line = text_.line(range.start.line).substr(range.start.column);
    const size_t length =
        range.end.line == range.start.line ? range.end.column - range.start.column : line.size();
    const size_t shown = byteColumn(line, static_cast<uint32_t>(std::min(length, kLongestOperand)),
                                    ColumnUnit::Utf8);
    return std::string(line.substr(0, shown)) +
           (shown < length || range.end.line != range.start.line ? "..." : "");
  }

  const SourceText& text_;
  const SyntaxTree& tree_;
  size_t operators_ = 0;
};

}  // namespace

std::optional<HoverInfo> describeGrouping(const Document& document, const ClassifiedToken& sign) {
  const ReparsedUnit unit = document.reparse(sign.start.line);
  const auto [own, outermost] = operatorAt(unit.tree(), sign.start);
  if (own == nullptr) return std::nullopt;
  const bool prefix = own->is(Node::Prefix);
  return HoverInfo{
      GroupingWriter(document.text(), unit.tree()).write(*outermost),
      {fmt::format(
          "{} {} has precedence {}. Lower binds more tightly, and equals group to the right.",
          prefix ? "Prefix" : "Infix", sign.text,
          prefix ? prefixPrecedence(sign.text) : infixPrecedence(sign.text))}};
}

}  // namespace polyasm::monogram
