// Where in the program the binder is, as far as that matters to the names that it finds.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "analysis/dialects/whitespace/names/payloads.h"
#include "analysis/syntax/token_view.h"

namespace polyasm::whitespace {

struct BindPlace {
  BindState state;
  /// The name of the macro whose body is being bound; otherwise empty.
  std::string_view macro;
  /// The line of the last `#if k v`, which makes the rest of that line conditional.
  std::optional<uint32_t> conditionalLine;

  bool inMacro() const { return !macro.empty(); }
  /// Whether a token here may never be assembled.
  bool isOptional(const TokenView& token) const {
    return inMacro() || state.branch != NameId::None || conditionalLine == token.start.line;
  }
};

}  // namespace polyasm::whitespace
