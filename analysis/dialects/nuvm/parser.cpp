#include "analysis/dialects/nuvm/parser.h"

#include <fmt/core.h>

#include <bit>
#include <optional>
#include <string>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/nuvm/operands.h"
#include "analysis/dialects/nuvm/symbols.h"
#include "analysis/dialects/nuvm/word_reader.h"

namespace polyasm::nuvm {
namespace {

struct State {
  /// The label of the procedure that is under way.
  NameId procedure;
  /// How many came so far; back to 0 at `.code`, so that adding one leaves the code alone.
  uint32_t constants : 29;
  bool inConstants : 1;
  bool inCode : 1;
  /// The last statement stood outside its part, which is said once for a run of them.
  bool strayed : 1;
};

/// Whether the kind never starts a statement.
bool isOperand(Kind kind) {
  return kind != Kind::LabelDefinition && kind != Kind::Opcode && kind != Kind::UnknownOpcode &&
         kind != Kind::Keyword && kind != Kind::UnknownKeyword && kind != Kind::BadWord;
}

/// A bad word on a later line is an operand if it starts like one.
bool startsLikeOperand(const TokenView& word) {
  const std::string_view text = word.text;
  if (!word.is(Kind::BadWord)) return isOperand(static_cast<Kind>(word.kind));
  if (kLetters.contains(text[0]))
    return text.size() > 2 && text[1] == ':' && kDigits.contains(text[2]);
  static constexpr ByteSet kStarts = kDigits | ByteSet("@-'");
  return kStarts.contains(text[0]);
}

std::optional<Word> nearestWord(std::string_view text, Syntax syntax) {
  if (text == ".text") return Word::Code;
  if (text == ".data") return Word::Constants;
  auto spelling = nearest(text, kSpellings);
  for (const std::string_view each : kSpellings) {
    const bool shortened = text.size() > 3 && text[0] == '.' && each.starts_with(text);
    if (!spelling && shortened) spelling = each;
  }
  const auto word = spelling ? findWord(*spelling) : std::nullopt;
  return word && belongsTo(syntax, *word) ? word : std::nullopt;
}

class Parser {
 public:
  Parser(Unit& unit, State state, Syntax syntax)
      : unit_(unit), reader_(unit), state_(state), syntax_(syntax) {}

  State run() {
    while (reader_.peek() != nullptr) {
      const size_t mark = unit_.mark();
      const SourceWord head = reader_.take();
      end_ = head.last;
      const std::string_view kind = statement(head);
      if (unit_.wantsTree()) {
        unit_.node(mark, kind, {head.start, end_}, {{"text", wholeText(unit_, head)}});
      }
    }
    return state_;
  }

 private:
  /// What a statement's operands came to.
  struct Operands {
    std::optional<SourceWord> label;
    std::optional<SourceWord> countWord;
    uint32_t count = kUnknown;
  };

  /// Returns its kind in the syntax tree.
  std::string_view statement(const SourceWord& head) {
    if (head.is(Kind::LabelDefinition)) {
      label(head);
      return "label";
    }
    const auto word = head.is(Kind::Keyword, Kind::Opcode) ? findWord(head.text) : std::nullopt;
    if (!word) {
      unknown(head);
      return "unknown";
    }
    if (belongsTo(syntax_, *word)) {
      apply(head, *word, checkedOperands(head, *word));
    } else {
      unit_.report(head.range(), Severity::Error, Code::MixedSyntax,
                   fmt::format("{} is late syntax, but {}", quote(head.text), kWhyEarly));
      apply(head, *word, uncheckedOperands());
    }
    if (isPart(*word)) return "part";
    return isOpcode(*word) ? "instruction" : "constant";
  }

  NameId internLabel(const TokenView& word) {
    return unit_.intern({Space::Label, 0, toLower(labelName(word.text))});
  }

  void excuseLabel(const TokenView& word) { unit_.record(word, internLabel(word), Role::Write); }

  void label(const SourceWord& word) {
    belongIn(Word::Code, word);
    if (word.text.size() == 2 && kBanks.contains(word.text[0])) {
      unit_.report(word.range(), Severity::Warning, Code::NonPortable,
                   "this looks like a register without its index, and only the late assembler "
                   "takes it for a label");
    }
    const NameId id = internLabel(word);
    const bool startsProcedure = unit_.has(id, Role::Annotation);
    unit_.occurrence(word, id, Role::Definition, startsProcedure ? 1 : 0);
    if (startsProcedure) state_.procedure = id;
    unit_.outline({startsProcedure ? SymbolKind::Function : SymbolKind::Label,
                   word.part(0, word.text.size() - 1), word.range(),
                   static_cast<uint8_t>(startsProcedure ? 2 : 3)});
  }

  /// Goes on as if a slip in a keyword were mended, so that no part or constant goes missing.
  void unknown(const SourceWord& head) {
    if (isForeignComment(head.text)) return reader_.skipLine();
    if (const TokenView* next = reader_.peek(); next != nullptr && next->text == ":") {
      takeOperand();
      return excuseLabel(head);
    }
    if (head.is(Kind::BadWord) && kLetters.contains(head.text[0]) &&
        labelName(head.text) != head.text) {
      excuseLabel(head);
    }
    const bool stray = isOperand(static_cast<Kind>(head.kind));
    const auto meant = stray ? std::nullopt : nearestWord(head.text, syntax_);
    if (!head.flawed) reportUnknown(head, meant);
    if (head.is(Kind::LabelReference)) unit_.occurrence(head, internLabel(head), Role::Read);

    const Operands operands = uncheckedOperands();
    if (meant && !isOpcode(*meant)) return apply(head, *meant, operands);
    if (operands.label) unit_.occurrence(*operands.label, internLabel(*operands.label), Role::Read);
    if (state_.inConstants && head.text.starts_with('.')) constant(head, kUnknown);
  }

  void reportUnknown(const SourceWord& head, std::optional<Word> meant) {
    if (isOperand(static_cast<Kind>(head.kind))) {
      unit_.report(head.range(), Severity::Error, Code::SurplusOperand,
                   "no instruction or keyword takes this operand");
      return;
    }
    const bool keyword = head.is(Kind::UnknownKeyword);
    Diagnostic& found = unit_.report(
        head.range(), Severity::Error, keyword ? Code::UnknownKeyword : Code::UnknownMnemonic,
        fmt::format("{} is not {}{}", quote(head.text), keyword ? "a keyword" : "an opcode",
                    didYouMean(meant ? std::optional(spellingOf(*meant)) : std::nullopt)));
    if (meant) found.suggest(spellingOf(*meant));
  }

  /// Whether an operand comes next. An unknown or bad word counts as one only on the same line.
  bool operandFollows(bool lookBelow) {
    if (const TokenView* next = reader_.peek()) {
      return !next->is(Kind::LabelDefinition, Kind::Opcode, Kind::Keyword) &&
             !isForeignComment(next->text);
    }
    const auto below = lookBelow ? reader_.peekBelow() : std::nullopt;
    return below && startsLikeOperand(*below);
  }

  /// Whether the line ends in a word such as `loop:` or `add` where `@loop` or `@add` is due.
  bool misspeltLabelFollows(const Parameter& parameter) {
    const TokenView* next = reader_.peek();
    return parameter.takesLabel() && next != nullptr &&
           next->is(Kind::LabelDefinition, Kind::Opcode) && reader_.nextIsLast();
  }

  SourceWord takeOperand() {
    const SourceWord word = reader_.take();
    end_ = word.last;
    if (unit_.wantsTree()) unit_.leaf("operand", word.range(), {{"text", wholeText(unit_, word)}});
    return word;
  }

  Operands uncheckedOperands() {
    Operands operands;
    while (operandFollows(true)) {
      if (const TokenView* next = reader_.peek(); next != nullptr && next->is(Kind::UnknownKeyword))
        break;
      const SourceWord word = takeOperand();
      if (word.is(Kind::LabelReference)) operands.label = word;
    }
    return operands;
  }

  Operands checkedOperands(const SourceWord& head, Word word) {
    const auto parameters = parametersOf(word, syntax_);
    OperandChecker checker(unit_, word, syntax_, state_.procedure);
    Operands operands;
    size_t taken = 0;
    // A bad word, or one of the wrong kind, may be several operands run together or a piece of one.
    bool countable = true;
    for (; taken < parameters.size() &&
           (operandFollows(true) || misspeltLabelFollows(parameters[taken]));
         ++taken) {
      const SourceWord operand = takeOperand();
      const bool fits = !operand.flawed && accepts(parameters[taken], operand);
      countable = countable && fits;
      if (!fits && parameters[taken].takesLabel()) excuseLabel(operand);
      if (operand.is(Kind::LabelReference)) operands.label = operand;
      if (const auto count = checker.check(operand, parameters[taken])) {
        operands.count = *count;
        operands.countWord = operand;
      }
    }
    if (taken < parameters.size() && countable) {
      unit_.report(
          head.range(), Severity::Error, Code::MissingOperand,
          fmt::format("{} takes {}; the next must be {}", quote(head.text),
                      countOf(parameters.size(), "operand"), describe(parameters[taken], syntax_)));
    }
    if (countable) {
      surplus(head, parameters.size());
    } else {
      while (operandFollows(false) && !reader_.peek()->is(Kind::UnknownKeyword)) reader_.skip();
    }
    return operands;
  }

  void surplus(const SourceWord& head, size_t expected) {
    bool countable = true;
    std::optional<Range> range;
    // An unknown word here is more likely the next statement than one operand too many.
    while (operandFollows(false) &&
           !reader_.peek()->is(Kind::UnknownOpcode, Kind::UnknownKeyword)) {
      const SourceWord word = takeOperand();
      countable = countable && !word.flawed;
      range = Range{range ? range->start : word.start, word.last};
    }
    if (!range || !countable) return;
    unit_.report(
        *range, Severity::Error, Code::SurplusOperand,
        fmt::format("{} takes {}", quote(head.text),
                    expected == 0 ? "no operand" : "only " + countOf(expected, "operand")));
  }

  void apply(const SourceWord& head, Word word, const Operands& operands) {
    if (operands.label) {
      const bool procedure = word == Word::Procedure;
      unit_.occurrence(*operands.label, internLabel(*operands.label),
                       procedure ? Role::Annotation : Role::Read, procedure ? operands.count : 0);
    }
    if (isPart(word)) return part(head, word, operands);
    if (isOpcode(word)) return belongIn(Word::Code, head);
    unit_.paint(head, Style::Type);
    belongIn(Word::Constants, head);
    if (!state_.inCode) constant(head, static_cast<uint32_t>(word));
  }

  void part(const SourceWord& head, Word word, const Operands& operands) {
    unit_.record(head, unit_.intern(partKey(word)), Role::Definition,
                 word == Word::GlobalsCount ? operands.count : 0);
    if (word == Word::EntryPoint && operands.countWord) {
      const NameId entry = unit_.intern({Space::Constant, 0, std::to_string(operands.count)});
      unit_.occurrence(*operands.countWord, entry, Role::Read, kAsEntryPoint);
      unit_.paint(*operands.countWord, Style::Constant);
    }
    if (word == Word::Constants || word == Word::Code)
      unit_.outline({SymbolKind::Section, head.range(), head.range(), 1});
    if (word == Word::Constants) state_ = {NameId::None, state_.constants, true, false, false};
    if (word == Word::Code) state_ = {state_.procedure, 0, false, true, false};
  }

  void constant(const SourceWord& head, uint32_t type) {
    const std::string index = std::to_string(state_.constants++);
    unit_.occurrence(head, unit_.intern({Space::Constant, 0, index}), Role::Definition, type);
    if (unit_.wantsTree())
      unit_.outline({SymbolKind::Constant, head.range(), {head.start, end_}, 0, "C:" + index});
  }

  void belongIn(Word part, const SourceWord& head) {
    const bool inside = part == Word::Code ? state_.inCode : state_.inConstants;
    if (!inside && !state_.strayed) unit_.record(head, unit_.intern(partKey(part)), Role::Read);
    state_.strayed = !inside;
  }

  Unit& unit_;
  WordReader reader_;
  State state_;
  Syntax syntax_;
  /// Of the last word taken.
  Position end_;
};

}  // namespace

ParseState parseStatements(Unit& unit, ParseState state, Syntax syntax) {
  return std::bit_cast<ParseState>(Parser(unit, std::bit_cast<State>(state), syntax).run());
}

}  // namespace polyasm::nuvm
