// What each token means where it stands. The lexer's kind gives a first answer, and the binder and
// the name check refine it. Colours are derived from this in the handler for semantic tokens alone,
// so changing a colour never changes behaviour.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "analysis/syntax/token_view.h"

namespace polyasm {

enum class Meaning : uint8_t {
  /// Punctuation, or a token that means nothing where it stands.
  None,
  Bracket,
  Comment,
  Documentation,
  /// Code that is commented out but still read as tokens, like an expression after `#` in ASM.
  DisabledCode,

  Number,
  String,
  Regex,
  /// The marks around an expression inside a string.
  Interpolation,
  /// A symbol that is quoted, and so is data.
  QuotedSymbol,

  Operator,
  Instruction,
  /// Speaks to the assembler, and makes no code.
  Directive,
  /// A word that opens, divides or closes a construct.
  Keyword,
  /// A word of the language that declares something of a type, like `unsigned` or `.int32`.
  TypeKeyword,
  /// One of a fixed set of words, such as a processor flag.
  Flag,
  BuiltinFunction,
  BuiltinConstant,

  // Names that the program itself defines.
  Scope,
  Class,
  Function,
  Macro,
  Label,
  Variable,
  Parameter,
  Constant,
  Property,
  /// The name in an XML tag.
  Tag,
};

/// What is done with a name. Tokens that are not names have `Read`.
enum class Access : uint8_t { Read, Write, Definition };

/// One is stored for each token, so it fits a byte.
struct Classification {
  constexpr Classification(Meaning is = Meaning::None, Access how = Access::Read)
      : meaning(is), access(how) {}

  Meaning meaning : 6;
  Access access : 2;

  friend bool operator==(Classification, Classification) = default;
};

constexpr bool isComment(Meaning meaning) {
  return meaning == Meaning::Comment || meaning == Meaning::Documentation;
}

/// What holds for all tokens of one lexical kind.
struct TokenClass {
  /// The `kind` that `polyasm tokens` prints.
  std::string_view name;
  /// The meaning of such a token unless the binder gives it another.
  Meaning meaning = Meaning::None;
};

/// Makes the table for `Frontend::tokenClasses` from a function of the kinds up to `Last`.
template <auto Last, class ClassOf>
constexpr auto tabulate(ClassOf classOf) {
  std::array<TokenClass, static_cast<size_t>(Last) + 1> classes;
  for (size_t kind = 0; kind < classes.size(); ++kind) {
    classes[kind] = classOf(static_cast<decltype(Last)>(kind));
  }
  return classes;
}

/// Collects the classifications of one unit's tokens.
class Classifier {
 public:
  void classify(const TokenView& token, Meaning meaning, Access access = Access::Read) {
    found_[token.index] = {meaning, access};
  }

  // For the engine

  /// Starts a unit, and gives each of its tokens the meaning of its class.
  void begin(std::span<const TokenView> tokens, std::span<const TokenClass> classes) {
    found_.clear();
    for (const TokenView& token : tokens) found_.emplace_back(classes[token.kind].meaning);
  }
  /// One for each token.
  std::span<const Classification> found() const { return found_; }

 private:
  std::vector<Classification> found_;
};

}  // namespace polyasm
