// Bounds the parser's recursion. Brackets, forms, elements and interpolations each count as a
// level.
#pragma once

#include "analysis/dialects/monogram/syntax/parse_state.h"

namespace polyasm::monogram {

/// Counts one level for as long as it lives. Past `kMaxNesting` it reports the error, skips the
/// rest of the unit and ends the stream, and the caller must not read the construct.
class NestingLevel {
 public:
  /// `opener` has just been taken.
  NestingLevel(ParseState& state, const TokenView& opener) : state_(state) {
    ++state_.depth;
    if (!isAllowed()) giveUp(opener);
  }
  NestingLevel(const NestingLevel&) = delete;
  NestingLevel& operator=(const NestingLevel&) = delete;
  ~NestingLevel() { --state_.depth; }

  bool isAllowed() const { return state_.depth <= kMaxNesting; }

 private:
  void giveUp(const TokenView& opener);

  ParseState& state_;
};

}  // namespace polyasm::monogram
