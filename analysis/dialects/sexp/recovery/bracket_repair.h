// Finds where a bracket is missing or surplus. Of all the single changes that balance the code, it
// chooses the one after which the indentation makes most sense.
//
//   (do (h (k x)      Closing "(h" at the end of this line puts "(m" beside it.
//       (m x))        Closing it any later would put "(m" inside it, yet no further right.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "analysis/syntax/token_view.h"

namespace polyasm::sexp {

struct BracketRepair {
  enum class Change : uint8_t { AddClosers, AddOpener, DropCloser, DropOpener };

  Change change;
  /// The brackets to add.
  std::string brackets;
  /// The token after which closers are added, before which an opener is, or which is dropped.
  TokenView token;
  /// For `AddClosers`, the outermost bracket that they close.
  TokenView opener;
};

/// `code` is whole top-level forms, without comments. Nothing if they are balanced, if no one
/// change balances them, or if finding it would take more than some milliseconds.
std::optional<BracketRepair> findBracketRepair(std::span<const TokenView> code);

}  // namespace polyasm::sexp
