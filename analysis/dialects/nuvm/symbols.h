// How the parser describes nuvm's names to the rules that resolve and check them.
#pragma once

#include <cstdint>
#include <limits>

#include "analysis/names/names.h"
#include "lexer/dialects/nuvm/vocabulary.h"

namespace polyasm::nuvm {

enum class Space : NameSpace {
  /// In lower case. `.procedure` annotates its label with the number of locals, and the detail of
  /// a definition is whether the parser took it for the start of a procedure. A hidden write
  /// marks a label that a faulty word may be meant to define or use.
  Label,
  /// Named by the index in decimal. The detail of a definition is its keyword, or `kUnknown`.
  Constant,
  Global,
  /// In the scope of the procedure's label.
  Local,
  /// A part of the module, defined by its keyword; `.globals-count` has its number as the detail.
  /// Read by the first of a run of constants or instructions that stand outside it.
  Part,
};

/// The detail where a mistake in the source leaves it open.
inline constexpr uint32_t kUnknown = std::numeric_limits<uint32_t>::max();
/// The detail of the use of a constant by `.entry-point`.
inline constexpr uint32_t kAsEntryPoint = 1;

/// The name in what is meant for a label, whatever else is wrong with the word.
inline std::string_view labelName(std::string_view word) {
  if (word.starts_with('@')) word.remove_prefix(1);
  return word.substr(0, word.find(':'));
}

inline NameKey partKey(Word part) { return {Space::Part, static_cast<ScopeId>(part)}; }
inline NameKey firstConstantKey() { return {Space::Constant, 0, "0"}; }

}  // namespace polyasm::nuvm
