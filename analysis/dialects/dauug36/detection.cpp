#include "analysis/dialects/dauug36/detection.h"

#include <algorithm>
#include <array>
#include <span>
#include <unordered_set>

#include "analysis/dialects/common/syntax/code_sample.h"
#include "analysis/dialects/dauug36/syntax/operations.h"
#include "lexer/dialects/dauug36/lexer.h"
#include "lexer/support/word_table.h"

namespace polyasm::dauug36 {
namespace {

constexpr WordTable kTypesOfC(std::to_array<std::string_view>({"char", "short", "int", "long"}));

bool isComment(Token token) {
  return token.is(Kind::LineComment) || token.is(Kind::ParenthesisComment);
}

/// Whether the code is followed by just a `;`, which ends a statement in C and is an empty comment
/// here.
bool endsLikeC(const LexedLine& line) { return line.text.substr(line.tokens.back().end()) == ";"; }

class StatementCounter {
 public:
  void add(const LexedLine& line) {
    std::span<const Token> code = line.tokens;
    while (code.size() >= 2 && code[1].is(Kind::Colon)) code = code.subspan(2);
    // The last line may be half typed, so it does not count against a file that has others.
    if (!code.empty() && !countOwn(line, code) && (!line.terminator.empty() || own() == 0))
      ++foreign_;
  }

  ContentEvidence evidence() const {
    // A sentence can start with "signed", so a declaration outweighs stray lines only if the name
    // is used or stands in a scope. Assignments alone are the constants of any assembler.
    const bool sure = declarations_ > 0 && (usesDeclared_ || scopes_ > 0);
    const bool likely = declarations_ > 0 || (scopes_ > 0 && own() > scopes_);
    if (sure ? 2 * foreign_ <= own() + 5 * declarations_ : likely && 4 * foreign_ <= own())
      return ContentEvidence::For;
    return foreign_ > 0 ? ContentEvidence::Against : ContentEvidence::None;
  }

 private:
  int own() const { return declarations_ + scopes_ + statements_; }

  /// Returns false, and counts nothing, if the code is no statement of this language.
  bool countOwn(const LexedLine& line, std::span<const Token> code) {
    const auto has = [&](Kind kind) {
      return std::ranges::any_of(code, [&](Token each) { return each.is(kind); });
    };
    if (!code[0].is(Kind::Identifier) || has(Kind::BadCharacters) || endsLikeC(line)) return false;
    const Operation* head = findOperation(line.textOf(code[0]));
    const Shape shape = head != nullptr ? head->shape : Shape::Unknown;
    const bool hasName = code.size() > 1 && code[1].is(Kind::Identifier);
    if (shape == Shape::Declaration && hasName) {
      if (kTypesOfC.find(line.textOf(code[1]))) return false;
      for (const Token name : code.subspan(1)) {
        if (name.is(Kind::Identifier)) declared_.insert(line.textOf(name));
      }
      ++declarations_;
      return true;
    }
    if (has(Kind::UnknownSymbol)) return false;
    if (code.size() == 2 && code[1].is(Kind::DoubleColon)) {
      ++scopes_;
      return true;
    }
    if (head == nullptr && !has(Kind::Assign)) return false;
    usesDeclared_ |= std::ranges::any_of(
        code, [&](Token each) { return declared_.contains(line.textOf(each)); });
    ++statements_;
    return true;
  }

  std::unordered_set<std::string_view> declared_;
  bool usesDeclared_ = false;
  int declarations_ = 0;
  int scopes_ = 0;
  int statements_ = 0;
  int foreign_ = 0;
};

}  // namespace

ContentEvidence detect(std::string_view extension, CodeSample& sample) {
  if (extension != ".a") return ContentEvidence::None;
  if (sample.firstLine().starts_with("!<arch>") || sample.firstLine().starts_with("!<thin>"))
    return ContentEvidence::Against;
  StatementCounter counter;
  bool isBinary = false;
  sample.forEachLine(Lexer(), isComment, [&](const LexedLine& line) {
    counter.add(line);
    isBinary = line.text.find('\0') != std::string_view::npos;
    return !isBinary;
  });
  return isBinary ? ContentEvidence::Against : counter.evidence();
}

}  // namespace polyasm::dauug36
