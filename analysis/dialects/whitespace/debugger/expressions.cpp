#include "analysis/dialects/whitespace/debugger/expressions.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <stdexcept>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/machine/fault.h"
#include "analysis/dialects/whitespace/machine/interpreter.h"
#include "lexer/dialects/whitespace/literal.h"
#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace::debug {
namespace {

constexpr ByteSet kSpacing(" \t\r\n");
constexpr ByteSet kWordBytes = ~(kSpacing | ByteSet("[]<>=!'"));
/// Ends the search if names stand for each other.
constexpr int kMostAliases = 64;

/// A sign comes before any that is its start.
constexpr std::array<std::pair<std::string_view, Relation>, 6> kRelationSigns = {
    {{"==", Relation::Equal},
     {"!=", Relation::Unequal},
     {"<=", Relation::LessOrEqual},
     {">=", Relation::GreaterOrEqual},
     {"<", Relation::Less},
     {">", Relation::Greater}}};

template <class Ordered>
bool relates(Ordered left, Relation relation, Ordered right) {
  switch (relation) {
    case Relation::Equal: return left == right;
    case Relation::Unequal: return left != right;
    case Relation::Less: return left < right;
    case Relation::LessOrEqual: return left <= right;
    case Relation::Greater: return left > right;
    default: return left >= right;
  }
}

/// A range that holds each word which is so related to `word`.
Condition rangeOfRelated(Relation relation, int64_t word) {
  using Words = std::numeric_limits<int64_t>;
  const auto between = [](int64_t first, int64_t last) {
    return Condition{static_cast<uint64_t>(first),
                     static_cast<uint64_t>(last) - static_cast<uint64_t>(first)};
  };
  switch (relation) {
    case Relation::Equal: return between(word, word);
    case Relation::Unequal: return between(word, word).opposite();
    case Relation::Less: return between(word, Words::max()).opposite();
    case Relation::LessOrEqual: return between(Words::min(), word);
    case Relation::Greater: return between(Words::min(), word).opposite();
    default: return between(word, Words::max());
  }
}

/// The last definition before the scope, or else the first one. Null if it has no value.
const NamedValue* findConstant(std::string_view name, const NameScope& scope) {
  const uint32_t statement = scope.map.statementAt(scope.address);
  for (int aliases = 0; aliases < kMostAliases; ++aliases) {
    const NamedValue* found = nullptr;
    const std::string folded = foldCase(name);
    for (const NamedValue& each : scope.map.program().values) {
      if ((found == nullptr || each.firstStatement <= statement) &&
          (each.anyCase ? foldCase(each.name) == folded : each.name == name))
        found = &each;
    }
    if (found == nullptr || found->form != NamedValue::Form::OtherName) return found;
    name = found->text;
  }
  return nullptr;
}

class ExpressionReader {
 public:
  explicit ExpressionReader(std::string_view text) : rest_(text) { advance(0); }

  bool atEnd() const { return rest_.empty(); }
  bool atCharacter() const { return rest_.starts_with('\''); }
  void requireEnd() const {
    if (!atEnd()) refuse("the end");
  }

  [[noreturn]] void refuse(std::string_view expected) const {
    throw std::runtime_error(
        fmt::format("expected {}, but found {}", expected, atEnd() ? "the end" : quote(rest_)));
  }

  bool take(std::string_view sign) {
    if (!rest_.starts_with(sign)) return false;
    advance(sign.size());
    return true;
  }

  std::string_view takeWord() { return advance(kWordBytes.skip(rest_)); }

  std::optional<Relation> takeRelation() {
    for (const auto& [sign, relation] : kRelationSigns) {
      if (take(sign)) return relation;
    }
    return std::nullopt;
  }

  Operand takeOperand(const NameScope& scope) {
    Operand operand;
    std::string_view word = takeWord();
    for (; (word == "stack" || word == "heap") && take("["); word = takeWord())
      operand.lookups.push_back(word == "stack" ? Area::Stack : Area::Heap);
    std::reverse(operand.lookups.begin(), operand.lookups.end());
    operand.number = word.empty() ? takeCharacter() : numberOf(word, scope);
    for (size_t open = operand.lookups.size(); open > 0; --open) {
      if (!take("]")) refuse(R"("]")");
    }
    return operand;
  }

  /// The rest of the text.
  Comparison takeComparison(Operand left, const NameScope& scope) {
    const std::optional<Relation> relation = takeRelation();
    if (!relation) refuse("one of == != < <= > >=");
    Comparison comparison{std::move(left), *relation, takeOperand(scope)};
    requireEnd();
    return comparison;
  }

  Numeral takeCharacter() {
    if (!atCharacter()) refuse("a number, a constant, stack[n] or heap[n]");
    const size_t closer = rest_.find('\'', rest_.starts_with("'\\") ? 3 : 2);
    const std::string_view literal =
        advance(closer == std::string_view::npos ? rest_.size() : closer + 1);
    const Quoted quoted = readQuoted(literal, flavours().front());
    if (!quoted.closed || quoted.value.size() != 1)
      throw std::runtime_error(quote(literal) + " is not one character in quotes");
    return Numeral(std::to_string(uint32_t{quoted.value.front()}));
  }

 private:
  /// Takes so many bytes, and drops the blanks after them.
  std::string_view advance(size_t bytes) {
    const std::string_view taken = rest_.substr(0, bytes);
    rest_.remove_prefix(kSpacing.skip(rest_, bytes));
    return taken;
  }

  static Numeral numberOf(std::string_view word, const NameScope& scope) {
    if (const NamedValue* constant = findConstant(word, scope)) {
      if (constant->form == NamedValue::Form::Integer) return Numeral(constant->text);
      throw std::runtime_error(quote(word) + " holds a string, not a number");
    }
    const Integer integer = readInteger(word, 0);
    const std::optional<std::string> decimal = exactValue(integer);
    if (decimal) return Numeral(*decimal);
    throw std::runtime_error(quote(word) + (integer.flaw == Integer::Flaw::None
                                                ? " has too many digits"
                                                : " is not a number or a constant"));
  }

  std::string_view rest_;
};

std::optional<Value> valueOfOperand(const Operand& operand, MachineState& state) {
  Value value = operand.number.valueIn(state);
  for (const Area area : operand.lookups) {
    const std::optional<Value> content = readCell(area, value, state);
    if (!content) return std::nullopt;
    value = *content;
  }
  return value;
}

Value requireValue(const Operand& operand, MachineState& state) {
  if (const std::optional<Value> value = valueOfOperand(operand, state)) return *value;
  throw std::runtime_error(
      fmt::format("there is no such item: the stack has {}", countOf(state.stack.size(), "item")));
}

Numeral requireNumeral(const Operand& operand, MachineState& state) {
  if (operand.lookups.empty()) return operand.number;
  const Value value = requireValue(operand, state);
  if (std::optional<Numeral> numeral = Numeral::of(value, state)) return std::move(*numeral);
  throw std::runtime_error(showValue(value, state) + " is too large to be used here");
}

}  // namespace

bool Comparison::holds(MachineState& state) const {
  try {
    // Each test makes its big integers anew, and the program may never collect them.
    if (!left.number.word() || !right.number.word()) collectIfDue(state);
    const std::optional<Value> first = valueOfOperand(left, state);
    const std::optional<Value> second = valueOfOperand(right, state);
    if (!first || !second) return false;
    if (first->isWord() && second->isWord())
      return relates(first->word(), relation, second->word());
    return relates(state.integers.compare(*first, *second), relation, 0);
  } catch (const Fault&) {
    return false;  // The program is past a limit, and will meet that fault itself.
  }
}

std::optional<Guard> Comparison::asGuard() const {
  const std::optional<int64_t>& index = left.number.word();
  const std::optional<int64_t>& bound = right.number.word();
  if (!index || !bound || left.lookups.size() != 1 || !right.lookups.empty()) return std::nullopt;
  return Guard{left.lookups.front() == Area::Heap, *index, rangeOfRelated(relation, *bound)};
}

bool HitCondition::holdsFor(uint64_t hit) const {
  return isMultiple ? hit % count == 0 : relates(hit, relation, count);
}

Comparison parseComparison(std::string_view text, const NameScope& scope) {
  ExpressionReader reader(text);
  return reader.takeComparison(reader.takeOperand(scope), scope);
}

HitCondition parseHitCondition(std::string_view text) {
  ExpressionReader reader(text);
  HitCondition condition{.isMultiple = reader.take("%")};
  if (const auto relation = condition.isMultiple ? std::nullopt : reader.takeRelation()) {
    condition.relation = *relation;
  } else {
    reader.take("=");
  }
  const std::string_view digits = reader.takeWord();
  if (!kDigits.spans(digits) || !reader.atEnd() ||
      std::from_chars(digits.data(), digits.data() + digits.size(), condition.count).ec !=
          std::errc() ||
      (condition.relation == Relation::Equal && condition.count == 0))
    throw std::runtime_error(quote(text) + R"( is no hit count, such as "5", ">= 5" or "% 5")");
  return condition;
}

std::string evaluate(std::string_view text, const NameScope& scope, MachineState& state) {
  ExpressionReader name(text);
  if (const NamedValue* constant = findConstant(name.takeWord(), scope);
      constant != nullptr && constant->form == NamedValue::Form::String && name.atEnd())
    return fmt::format("\"{}\"", constant->text);

  ExpressionReader reader(text);
  Operand operand = reader.takeOperand(scope);
  if (reader.atEnd()) return showValue(requireValue(operand, state), state);
  const Comparison comparison = reader.takeComparison(std::move(operand), scope);
  requireValue(comparison.left, state);
  requireValue(comparison.right, state);
  return comparison.holds(state) ? "true" : "false";
}

Numeral evaluateNumber(std::string_view text, const NameScope& scope, MachineState& state) {
  ExpressionReader reader(text);
  const Operand operand = reader.takeOperand(scope);
  // An editor offers the value as it is shown, such as `72 'H'`, and only the number may be
  // changed.
  if (reader.atCharacter()) reader.takeCharacter();
  reader.requireEnd();
  return requireNumeral(operand, state);
}

Cell evaluateCell(std::string_view text, const NameScope& scope, MachineState& state) {
  ExpressionReader reader(text);
  Operand index = reader.takeOperand(scope);
  reader.requireEnd();
  if (index.lookups.empty()) throw std::runtime_error(quote(text) + " is not stack[n] or heap[n]");
  const Area area = index.lookups.back();
  index.lookups.pop_back();
  return {area, requireNumeral(index, state)};
}

}  // namespace polyasm::whitespace::debug
