// The mnemonics that hold in one file: the known ones, and those that the user has taught.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "lexer/dialects/whitespace/mnemonics.h"

namespace polyasm::whitespace {

class Vocabulary {
 public:
  /// By word, in lower case.
  using Taught = std::map<std::string, Op, std::less<>>;

  /// Has only the known mnemonics.
  static const Vocabulary& plain();

  /// `word` is in lower case, and `instruction` is the name of one of `teachableOps`.
  void teach(std::string_view word, std::string_view instruction);
  const Taught& taught() const { return taught_; }

  /// Ignores letter case. A taught word outranks a known one. Null if the word is neither.
  const Mnemonic* find(std::string_view word) const;

 private:
  Taught taught_;
};

/// The instructions whose meaning does not depend on their spelling.
std::vector<Op> teachableOps();

}  // namespace polyasm::whitespace
