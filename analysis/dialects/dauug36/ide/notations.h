// The ways to write an integer that hover shows and that refactorings offer.
#pragma once

#include <vector>

#include "analysis/ide/support/number_notation.h"
#include "lexer/dialects/dauug36/number.h"

namespace polyasm::dauug36 {

inline std::vector<Notation> integerNotations() {
  const auto in = [](std::string_view name, unsigned radix, std::string_view suffix) {
    return Notation{name, radix, "", suffix, kDigitCharacters, "~", true};
  };
  return {in("decimal", 10, ""), in("octal", 8, "`o"), in("radix 64", 64, "`t"),
          in("hexadecimal", 16, "`h"), in("binary", 2, "`b")};
}

}  // namespace polyasm::dauug36
