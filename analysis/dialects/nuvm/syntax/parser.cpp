#include "analysis/dialects/nuvm/syntax/parser.h"

#include <fmt/core.h>

#include <optional>
#include <string>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/common/syntax/lone_returns.h"
#include "analysis/dialects/nuvm/syntax/nodes.h"
#include "analysis/dialects/nuvm/syntax/operand_checker.h"
#include "analysis/dialects/nuvm/syntax/word_reader.h"

namespace polyasm::nuvm {
namespace {

/// Whether the token is of a kind that never starts a statement.
bool isOperand(const TokenView& token) {
  return token.is(Kind::Register, Kind::LabelReference, Kind::Decimal, Kind::Hexadecimal,
                  Kind::Real, Kind::String);
}

bool isRegisterLike(std::string_view text) {
  return text.size() > 2 && text[1] == ':' && kDigits.contains(text[2]);
}

/// Whether the token is an operand, or a bad word that starts like one, such as `L:1,`.
bool startsLikeOperand(const TokenView& token) {
  if (!token.is(Kind::BadWord)) return isOperand(token);
  const std::string_view text = token.text;
  if (kLetters.contains(text[0])) return isRegisterLike(text);
  static constexpr ByteSet kStarts = kDigits | ByteSet("@-'");
  return kStarts.contains(text[0]);
}

/// Whether a bad word has a name and a colon, and is no faulty register.
bool looksLikeLabel(const TokenView& token) {
  return token.is(Kind::BadWord) && token.text.find(':') != std::string_view::npos &&
         !isRegisterLike(token.text);
}

/// The operation that an unknown word is most likely a slip for.
std::optional<Operation> nearestOperation(std::string_view word, SyntaxVersion version) {
  // Other assemblers give their sections these names.
  if (word == ".text") return Operation::Code;
  if (word == ".data") return Operation::Constants;
  auto spelling = nearest(word, kSpellings);
  for (const std::string_view each : kSpellings) {
    const bool abbreviates = word.size() > 3 && word[0] == '.' && each.starts_with(word);
    if (!spelling && abbreviates) spelling = each;
  }
  const auto operation = spelling ? findOperation(*spelling) : std::nullopt;
  return operation && existsIn(version, *operation) ? operation : std::nullopt;
}

Node statementKind(Operation operation) {
  switch (categoryOf(operation)) {
    case Category::Part: return Node::Part;
    case Category::Constant: return Node::Constant;
    case Category::Opcode: break;
  }
  return Node::Instruction;
}

class Parser {
 public:
  Parser(const ParseContext& context, SyntaxVersion version)
      : reported_(context.diagnostics),
        context_{context.unit,        context.tree,  inStatement_,
                 context.checkpoints, context.names, context.scratch},
        reader_(context_),
        version_(version) {}

  void parseStatements() {
    while (reader_.peek() != nullptr) {
      firstOperand_ = context_.tree.mark();
      const Word head = takeWord();
      if (head.token.is(Kind::LabelDefinition)) {
        parseLabel(head);
      } else if (const auto operation = operationOf(head.token)) {
        parseOperation(head, *operation);
      } else {
        parseUnknown(head);
      }
      reportStatement();
    }
  }

 private:
  /// Passes on the statement's warnings and its first error. One slip, such as two operands in the
  /// wrong order, often spoils several words.
  void reportStatement() {
    bool hasError = false;
    for (Diagnostic& found : inStatement_.found()) {
      if (found.severity != Severity::Error || !std::exchange(hasError, true))
        reported_.report(std::move(found));
    }
    inStatement_.found().clear();
  }

  // Statements. Each function is given the statement's first word, its *head*.

  void parseLabel(const Word& head) {
    if (head.token.text.size() == 2 && kBanks.contains(head.token.text[0])) {
      context_.diagnostics.report(head.range, Severity::Warning, Code::NonPortable,
                                  "this looks like a register without its index, and only the late "
                                  "assembler takes it for a label");
    }
    addStatement(Node::Label, head);
  }

  void parseOperation(const Word& head, Operation operation) {
    if (existsIn(version_, operation)) {
      parseOperands(head, operation);
    } else {
      reportError(head.range, Code::MixedSyntax,
                  fmt::format("{} is late syntax, but {}", quote(head.token.text), kWhyEarly));
      parseUncheckedOperands();
    }
    addStatement(statementKind(operation), head, operation);
  }

  void parseUnknown(const Word& head) {
    // A foreign comment and a detached colon are bad words, so the reader reports them.
    if (isForeignComment(head.token.text)) {
      reader_.skipLine();
      return addStatement(Node::Unknown, head);
    }
    if (const TokenView* next = reader_.peek(); next != nullptr && next->text == ":") {
      addOperand(takeWord());
      return addStatement(Node::DetachedLabel, head);
    }
    if (isOperand(head.token) && nextIs(Kind::Opcode, Kind::Keyword) && startsLine(head))
      return parseSwapped(head);
    const bool bareName =
        head.token.is(Kind::UnknownOpcode, Kind::LabelReference) && !operandFollowsOnLine();
    Guess guess{std::nullopt, bareName || looksLikeLabel(head.token)};
    if (!isOperand(head.token)) guess.operation = nearestOperation(head.token.text, version_);
    if (!head.flawed) reportUnknown(head, guess.operation);
    parseUncheckedOperands();
    addStatement(Node::Unknown, head, guess);
  }

  /// Parses `L:0 move C:1`.
  void parseSwapped(const Word& head) {
    const Word operation = takeWord();
    addOperand(operation);
    reportError(head.range, Code::SurplusOperand,
                fmt::format("no instruction or keyword takes this operand; {} comes before its own",
                            quote(operation.token.text)));
    parseUncheckedOperands();
    addStatement(Node::Unknown, head, Guess{operationOf(operation.token)});
  }

  void reportUnknown(const Word& head, std::optional<Operation> meant) {
    if (isOperand(head.token)) {
      reportError(head.range, Code::SurplusOperand, "no instruction or keyword takes this operand");
      return;
    }
    const bool keyword = head.token.is(Kind::UnknownKeyword);
    const auto suggestion = meant ? std::optional(spellingOf(*meant)) : std::nullopt;
    Diagnostic& found =
        reportError(head.range, keyword ? Code::UnknownKeyword : Code::UnknownMnemonic,
                    fmt::format("{} is not {}{}", quote(head.token.text),
                                keyword ? "a keyword" : "an opcode", didYouMean(suggestion)));
    if (suggestion) found.suggest(*suggestion);
  }

  // Operands

  void parseOperands(const Word& head, Operation operation) {
    const auto parameters = parametersOf(operation, version_);
    OperandChecker checker(context_, operation, version_);
    // An unsuitable word may be several operands run together, or a piece of one. After it, nothing
    // is said about the number of operands.
    bool countable = true;
    for (const Parameter& parameter : parameters) {
      if (!operandFollows() && !damagedReferenceFollows(parameter)) {
        if (countable) reportMissing(head, parameters.size(), parameter);
        return;
      }
      const Word operand = takeWord();
      countable = countable && suits(operand, parameter);
      addOperand(operand, checker.check(operand, parameter));
    }
    if (countable) return parseSurplusOperands(head, parameters.size());
    while (operandFollowsOnLine() && !nextIs(Kind::UnknownKeyword)) reader_.skip();
  }

  void reportMissing(const Word& head, size_t expected, const Parameter& next) {
    reportError(head.range, Code::MissingOperand,
                fmt::format("{} takes {}; the next must be {}", quote(head.token.text),
                            countOf(expected, "operand"), describeParameter(next, version_)));
  }

  void parseSurplusOperands(const Word& head, size_t expected) {
    std::optional<Range> surplus;
    bool flawed = false;
    // An unknown word here is more likely the next statement than one operand too many.
    while (operandFollowsOnLine() && !nextIs(Kind::UnknownOpcode, Kind::UnknownKeyword)) {
      const Word operand = takeWord();
      addOperand(operand);
      flawed = flawed || operand.flawed;
      surplus = Range{surplus ? surplus->start : operand.range.start, operand.range.end};
    }
    if (!surplus || flawed) return;
    reportError(*surplus, Code::SurplusOperand,
                fmt::format("{} takes {}", quote(head.token.text),
                            expected == 0 ? "no operand" : "only " + countOf(expected, "operand")));
  }

  /// For a statement that has had its error, and whose parameters are not known.
  void parseUncheckedOperands() {
    while (operandFollows() && !nextIs(Kind::UnknownKeyword)) {
      const Word operand = takeWord();
      const bool isLabel = operand.token.is(Kind::LabelReference);
      addOperand(operand, {isLabel ? Node::LabelReference : Node::BadOperand});
    }
  }

  // Looking ahead

  template <class... Kinds>
  bool nextIs(Kinds... kinds) {
    const TokenView* next = reader_.peek();
    return next != nullptr && next->is(kinds...);
  }

  bool startsLine(const Word& word) const {
    return context_.unit.lineOf(word.token).tokens.front().begin() == word.range.start.column;
  }

  /// On the same line, any word is an operand unless it surely starts a statement.
  bool operandFollowsOnLine() {
    const TokenView* next = reader_.peek();
    return next != nullptr && !next->is(Kind::LabelDefinition, Kind::Opcode, Kind::Keyword) &&
           !isForeignComment(next->text);
  }

  /// On a later line, a word is an operand only if it looks like one.
  bool operandFollows() {
    if (reader_.peek() != nullptr) return operandFollowsOnLine();
    const auto below = reader_.peekBelow();
    return below && startsLikeOperand(*below);
  }

  /// Whether the line ends in a word such as `loop:` or `add`, where `@loop` or `@add` is due.
  bool damagedReferenceFollows(const Parameter& parameter) {
    return parameter.takesLabel() && nextIs(Kind::LabelDefinition, Kind::Opcode) &&
           reader_.nextIsLast();
  }

  // Building

  Word takeWord() {
    const Word word = reader_.take();
    lastWordEnd_ = word.range.end;
    return word;
  }

  void addOperand(const Word& word, const CheckedOperand& operand = {}) {
    context_.tree.leaf(operand.kind, word.token, operand.payload).range = word.range;
  }

  /// The operands that were added since the head become the statement's children.
  void addStatement(Node kind, const Word& head, Payload payload = {}) {
    context_.tree.parent(firstOperand_, kind, head.token, {head.range.start, lastWordEnd_},
                         payload);
  }

  Diagnostic& reportError(Range range, Code code, std::string message) {
    return context_.diagnostics.report(range, Severity::Error, code, std::move(message));
  }

  DiagnosticSink& reported_;
  DiagnosticSink inStatement_;
  /// Reports to `inStatement_`.
  ParseContext context_;
  WordReader reader_;
  SyntaxVersion version_;
  SyntaxBuilder::Mark firstOperand_;
  Position lastWordEnd_;
};

}  // namespace

void parseUnit(const ParseContext& context, SyntaxVersion version) {
  Parser(context, version).parseStatements();
  reportSwallowedLines(context, {static_cast<TokenKind>(Kind::Comment)}, "#");
}

}  // namespace polyasm::nuvm
