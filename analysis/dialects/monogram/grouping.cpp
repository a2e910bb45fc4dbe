#include "analysis/dialects/monogram/grouping.h"

#include <fmt/core.h>
#include <algorithm>
#include "analysis/dialects/monogram/signs.h"
#include "analysis/document.h"
#include "analysis/dump/tree_dump.h"

namespace polyasm::monogram {
namespace {

constexpr size_t kLongestOperand = 30;
constexpr size_t kMostOperators = 40;

class Grouping {
 public:
  Grouping(const Document& document, uint32_t line)
      : text_(document.text()), nodes_(syntaxAround(document, line)) {}

  /// The index of the operator whose sign starts here, and of the outermost one of its expression.
  std::optional<std::pair<size_t, size_t>> find(Position sign) const {
    std::optional<std::pair<size_t, size_t>> found;
    size_t outermost = 0;
    const SyntaxNode* parent = nullptr;
    for (size_t i = 0; i < nodes_.size(); ++i) {
      const SyntaxNode& node = nodes_[i];
      if (sign < node.range.start || node.range.end <= sign) continue;
      if (parent == nullptr || parent->kind != "operator") outermost = i;
      found = node.kind == "operator" ? std::optional(std::pair(i, outermost)) : std::nullopt;
      parent = &node;
    }
    return found;
  }

  const SyntaxNode& operator[](size_t index) const { return nodes_[index]; }

  /// Recurses once for each operator, so `budget` also bounds the depth.
  std::string show(size_t index, size_t& budget, bool outermost = false) const {
    const SyntaxNode& node = nodes_[index];
    if (node.kind != "operator" || budget == 0) return excerpt(node.range);
    --budget;
    std::string shown = node["syntax"] == "prefix" ? std::string(node["name"]) : "";
    for (size_t child = index + 1; child < nodes_.size() && nodes_[child].depth > node.depth;
         ++child) {
      if (nodes_[child].depth > node.depth + 1) continue;
      if (child > index + 1) shown += fmt::format(" {} ", node["name"]);
      shown += show(child, budget);
    }
    return outermost ? shown : "(" + shown + ")";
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
  std::vector<SyntaxNode> nodes_;
};

}  // namespace

std::optional<HoverInfo> describeGrouping(const Document& document, const ClassifiedToken& sign) {
  const Grouping grouping(document, sign.range.start.line);
  const auto found = grouping.find(sign.range.start);
  if (!found) return std::nullopt;
  const bool prefix = grouping[found->first]["syntax"] == "prefix";
  size_t budget = kMostOperators;
  return HoverInfo{
      grouping.show(found->second, budget, true),
      {fmt::format(
          "{} {} has precedence {}. Lower binds more tightly, and equals group to the right.",
          prefix ? "Prefix" : "Infix", sign.text,
          prefix ? prefixPrecedence(sign.text) : infixPrecedence(sign.text))}};
}

}  // namespace polyasm::monogram
