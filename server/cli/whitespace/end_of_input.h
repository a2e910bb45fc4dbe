// The words by which the user chooses what a read does at the end of input.
#pragma once

#include <stdexcept>
#include <string_view>

#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm {

/// An empty `word` leaves it to the flavour. Throws `std::runtime_error` for an unknown one.
inline whitespace::EndOfInput chooseEndOfInput(std::string_view word,
                                               const whitespace::Flavour& flavour) {
  using whitespace::EndOfInput;
  if (word.empty()) return flavour.endOfInput;
  if (word == "stop") return EndOfInput::Stop;
  if (word == "keep") return EndOfInput::KeepCell;
  if (word == "0") return EndOfInput::StoreZero;
  if (word == "-1") return EndOfInput::StoreMinusOne;
  throw std::runtime_error("eof must be stop, keep, 0 or -1");
}

}  // namespace polyasm
