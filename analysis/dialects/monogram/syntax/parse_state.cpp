#include "analysis/dialects/monogram/syntax/parse_state.h"

#include <utility>

namespace polyasm::monogram {

Diagnostic& ParseState::error(Range range, Code code, std::string message) {
  in.skipBadCharacters();
  return errors.firstOnLine(range, code, std::move(message));
}

Diagnostic& ParseState::error(Diagnostic found) {
  Diagnostic& reported = error(found.range, found.code, {});
  return reported = std::move(found);
}

void ParseState::offerToAppend(Diagnostic& found, std::string title, std::string text) const {
  if (endOfUnclosedString != in.end())
    found.fixes.push_back({std::move(title), {{{in.end(), in.end()}, std::move(text)}}});
}

}  // namespace polyasm::monogram
