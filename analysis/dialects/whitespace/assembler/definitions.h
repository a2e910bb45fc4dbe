// The macros, constants and variables that are in force at the place that is being assembled.
#pragma once

#include <tsl/robin_map.h>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/assembler/statement_reader.h"
#include "lexer/support/hash.h"

namespace polyasm::whitespace {

struct Macro {
  enum class Style : uint8_t {
    /// `macro m: ... $$`, which is expanded only where a statement starts.
    Dollar,
    /// `macro m [ ... ]`, which may stand for an operand too.
    Bracketed,
    /// `@define m ...` and `define m v`, which may stand for any word.
    Text,
    /// `@define m(a, b) ...`
    Function,
  };

  struct Item {
    MovedToken token;
    /// If the token is a parameter, the index of the argument that replaces it.
    std::optional<uint32_t> argument;
  };

  Style style = Style::Text;
  Signature signature;
  uint32_t parameters = 0;
  std::vector<Item> body;
  SourcePlace name;
};

/// A number, character, string or bare word, as it is written.
struct Literal {
  Node kind = Node::Number;
  std::string_view text;
  SourcePlace place;
};

struct Variable {
  ValueType type = ValueType::Integer;
  Literal value;
  /// Its file's flavour ignores letter case in names.
  bool anyCase = false;
};

/// A later definition replaces an earlier one.
class Definitions final : public NameQueries {
 public:
  // A result is null if there is no such name, and otherwise lasts until the next definition.

  const Macro* macroNamed(std::string_view name) const;
  /// The variable may be of the other type, if the flavour has one namespace for both.
  const Variable* variableNamed(std::string_view name, ValueType type,
                                const Flavour& flavour) const;

  void define(std::string_view name, Macro macro);
  void define(std::string_view name, const Variable& variable, const Flavour& flavour);

  /// The address of `*name` and `&name`. They are given out from 0, by first mention.
  int64_t addressOf(std::string_view name);

  Payload ask(const TokenView& token, NameSpace space, std::string_view name) override;

 private:
  using Variables = tsl::robin_map<std::string, Variable, TextHash, std::equal_to<>>;

  const Variable* findVariable(Space space, std::string_view key) const;

  tsl::robin_map<std::string_view, Macro, TextHash> macros_;
  Variables variables_;
  Variables stringVariables_;
  tsl::robin_map<std::string_view, int64_t, TextHash> addresses_;
};

}  // namespace polyasm::whitespace
