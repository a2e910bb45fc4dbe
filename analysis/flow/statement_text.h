// Finds out what surrounds a statement in the text, so that it can be joined with the next one or
// removed cleanly.
#pragma once

#include <memory>
#include <optional>

#include "analysis/document.h"
#include "analysis/incremental/reparsed_unit.h"

namespace polyasm {

class StatementText {
 public:
  /// `separator` is what stands between the statements of one line.
  StatementText(const Document& document, std::optional<TokenKind> separator);

  /// Where the next code starts, passing over comments and separators.
  std::optional<Position> codeAfter(Position position) const;
  /// The whole statement that starts with `start`, such as a macro's call with its arguments. The
  /// statements must be asked for in the order of the text.
  Range whole(Range start);
  /// What to delete with these statements: their lines if they have them to themselves, and
  /// otherwise one separator.
  Range removalOf(Range statements) const;

 private:
  bool isCode(Token token) const;

  const Document& document_;
  std::span<const TokenClass> classes_;
  std::optional<TokenKind> separator_;
  /// The unit that was parsed last, and its statements that have not been passed yet.
  std::unique_ptr<ReparsedUnit> unit_;
  Siblings statements_{nullptr, kNoNode};
};

}  // namespace polyasm
