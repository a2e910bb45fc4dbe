// Reads one file statement by statement, with the editor's tokens and the editor's parser. A macro
// is expanded by putting its tokens in front of the rest of the text, so a statement may begin in a
// macro's body and end after the call.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/assembler/lowered_program.h"
#include "analysis/dialects/whitespace/syntax/parser.h"

namespace polyasm::whitespace {

/// A token that can be read again somewhere else.
struct MovedToken {
  std::string_view text;
  TokenKind kind = 0;
  /// It touches the token before it, as the `dup` of `2dup` does.
  bool glued = false;
  SourcePlace place;
};

class StatementReader {
 public:
  /// `names` says what the macros and variables are at the place that is being read.
  StatementReader(const Document& document, NameQueries& names);
  StatementReader(const StatementReader&) = delete;
  StatementReader& operator=(const StatementReader&) = delete;

  const Document& document() const { return document_; }
  const Modes& modes() const { return modes_; }
  const Flavour& flavour() const { return *modes_.flavour; }

  /// Goes to the next token, over any number of lines. Returns false at the end of the text.
  bool advance();
  /// Goes to the token that starts there.
  void moveTo(Position start);
  /// Parses what starts at the next token. Null for a delimiter. The node lasts until the next
  /// call.
  const SyntaxNode* parse();
  void skipLine();
  /// Whether the unit is one line as it is written, whose reading has depended on no other.
  bool readsOneWrittenLine() const;

  Cursor& cursor() { return *cursor_; }
  const SyntaxTree& tree() const { return tree_; }
  std::span<const TokenView> tokens() const { return unit_.tokens(); }
  /// The first token of the statement that was parsed last.
  TokenIndex statementStart() const { return statementStart_; }
  /// What the parser has reported. The caller clears the list.
  std::vector<Diagnostic>& diagnostics() { return diagnostics_.found(); }

  /// Puts `replacement` in place of the tokens from `first` up to the cursor, and goes back to the
  /// token `resume`, which is not after `first`. This ends the life of all indexes.
  void replace(TokenIndex resume, TokenIndex first, std::span<const MovedToken> replacement);
  static bool isExpanded(const TokenView& token) { return token.start.column >= kExpandedColumns; }
  MovedToken lift(const TokenView& token) const;

  SourcePlace placeOf(const TokenView& token) const;
  SourcePlace placeOf(const SyntaxNode& node) const { return placeOf(tree_.tokenOf(node)); }
  /// For a range that the parser has just reported.
  SourcePlace placeOf(Range range) const;
  /// As much of the last statement as is written on one line with its first token.
  SourcePlace placeOfStatement() const;

 private:
  /// The parser knows tokens by their positions. An expanded token is given the line of the call,
  /// and a column of its own from here on, where no real line reaches.
  static constexpr uint32_t kExpandedColumns = kMaxTextBytes + 2;

  void beginUnit(uint32_t line);

  const Document& document_;
  NameQueries& names_;
  Modes modes_;
  Unit unit_;
  SyntaxTree tree_{unit_};
  SyntaxBuilder builder_{tree_};
  DiagnosticSink diagnostics_;
  std::optional<Cursor> cursor_;
  std::optional<StatementParser> parser_;
  TokenIndex statementStart_ = 0;
  bool isSpliced_ = false;
  uint32_t freeColumn_ = kExpandedColumns;
  /// By `TokenIndex`. Only the entries of expanded tokens mean anything.
  std::vector<SourcePlace> origins_;
  /// These two keep their memory between calls of `replace`.
  std::vector<TokenView> splicedTokens_;
  std::vector<SourcePlace> splicedOrigins_;
};

}  // namespace polyasm::whitespace
