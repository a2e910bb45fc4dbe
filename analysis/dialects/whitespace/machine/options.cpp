#include "analysis/dialects/whitespace/machine/options.h"

namespace polyasm::whitespace {

EndOfInput endOfInputIn(const Flavour& flavour) {
  if (flavour.id == "whitelips") return EndOfInput::KeepCell;
  if (flavour.id == "wsf" || flavour.id == "palaiologos" || flavour.id == "rdebath")
    return EndOfInput::StoreMinusOne;
  return EndOfInput::Stop;
}

}  // namespace polyasm::whitespace
