#include "analysis/dialects/monogram/syntax/closer_errors.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "lexer/dialects/monogram/lexer.h"

namespace polyasm::monogram {

Diagnostic neverClosed(const TokenView& opener, std::string_view due) {
  return {opener.range(), Severity::Error,
          opener.is(Kind::Open) ? Code::UnclosedBracket : Code::UnclosedBlock,
          fmt::format("{} is never closed; it lacks {}", quote(opener.text), quote(due))};
}

Diagnostic wrongCloser(const TokenView& opener, std::string_view due, const TokenView& wrong) {
  Diagnostic found{wrong.range(), Severity::Error, Code::MismatchedCloser,
                   fmt::format("{} must be closed by {}, not {}", quote(opener.text), quote(due),
                               quote(wrong.text))};
  found.related.push_back({opener.range(), "opened here"});
  found.suggest(due);
  return found;
}

}  // namespace polyasm::monogram
