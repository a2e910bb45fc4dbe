// The part of binding that defines labels and refers to them.
#pragma once

#include <string>
#include <string_view>

#include "analysis/dialects/whitespace/names/bind_place.h"
#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/dialects/whitespace/syntax/nodes.h"
#include "analysis/names/bind_context.h"

namespace polyasm::whitespace {

class LabelBinder {
 public:
  LabelBinder(const BindContext& context, const Modes& modes, BindPlace& place)
      : context_(context), names_(context.names), modes_(modes), place_(place) {}

  /// `node` is the `LabelName` of `statement`.
  void define(const SyntaxNode& node, const SyntaxNode& statement);
  /// `node` is a `Target`.
  void use(const SyntaxNode& node);
  /// The word leads to a label of its name and counts as a use, but need not name one.
  void mayUse(const TokenView& word);
  /// If the word names a label, that label is reported neither as undefined nor as unused.
  void mayDefine(const TokenView& word);

 private:
  bool isLocal(std::string_view name) const;
  std::string keyOf(std::string_view name) const;
  NameId internUse(std::string_view name);
  void becomeParent(const TokenView& name, NameId id, std::string_view key);

  const BindContext& context_;
  OccurrenceCollector& names_;
  const Modes& modes_;
  BindPlace& place_;
};

}  // namespace polyasm::whitespace
