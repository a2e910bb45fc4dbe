#include "analysis/dialects/whitespace/assembler/operand_values.h"

#include <fmt/core.h>

#include <limits>
#include <utility>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/whitespace/assembler/certainty.h"
#include "analysis/dialects/whitespace/assembler/expander.h"
#include "analysis/dialects/whitespace/machine/encoder.h"
#include "lexer/support/ascii.h"
#include "lexer/support/integer.h"

namespace polyasm::whitespace {
namespace {

constexpr unsigned kWordBits = 64;

[[noreturn]] void refuse(const Literal& literal, Code code, std::string_view complaint) {
  throw Finding{literal.place, code, fmt::format("{} {}", quote(literal.text), complaint)};
}

bool fitsIn(unsigned bits, const Integer& integer) {
  const uint64_t bound = uint64_t{1} << (bits - 1);
  return integer.magnitude < bound || (integer.sign == '-' && integer.magnitude == bound);
}

std::u32string codePointsOf(std::string_view text) {
  std::u32string points;
  for (; !text.empty(); text.remove_prefix(firstCharacter(text).bytes))
    points += firstCharacter(text).value;
  return points;
}

}  // namespace

Literal OperandValues::literalOf(const SyntaxNode& operand) {
  const StatementReader& reader = file_.reader;
  const TokenView& token = reader.tree().tokenOf(operand);
  const Literal written{kindOf(operand), token.text, reader.placeOf(token)};
  if (!operand.is(Node::Constant)) return written;

  const ValueType type = operand.payload.as<ConstantSyntax>().type;
  if (const Variable* variable = definitions_.variableNamed(token.text, type, reader.flavour())) {
    if (variable->type != type) {
      refuse(written, Code::BadOperand,
             type == ValueType::String ? "holds a number, not a string"
                                       : "holds a string, not a number");
    }
    emitter_.countExpandedText(written.place, variable->value.text.size());
    return variable->value;
  }
  Finding unknown = unexpandedWord(reader, token, Code::UndefinedConstant, definitions_);
  if (unknown.code == Code::UndefinedConstant &&
      firstCharacter(token.text).bytes == token.text.size())
    unknown.message += "; if this is a character, put it in quotes";
  throw Finding(std::move(unknown));
}

Number OperandValues::numberOf(const Literal& literal) {
  if (literal.kind == Node::Number) return integerOf(literal);
  if (literal.kind == Node::BadValue || literal.kind == Node::BareCharacter)
    return {bareCharacterOf(literal)};
  if (literal.kind == Node::SigilVariable) return {definitions_.addressOf(literal.text.substr(1))};
  if (literal.kind != Node::Character) refuse(literal, Code::BadOperand, "is not a number");
  const std::u32string text = textOf(literal);
  if (text.size() != 1) refuse(literal, Code::CharacterLength, "is not one character");
  return {literal.text.starts_with('-') ? -int64_t{text[0]} : int64_t{text[0]}};
}

uint64_t OperandValues::countOf(const Literal& literal) {
  const Number number = numberOf(literal);
  const auto* count = std::get_if<int64_t>(&number.value);
  if (count == nullptr ? literal.text.starts_with('-') : *count < 0)
    refuse(literal, Code::NumberOutOfRange, "is a count, which cannot be negative");
  return count == nullptr ? kHugeMagnitude : *count;
}

Number OperandValues::integerOf(const Literal& literal) {
  const Flavour& flavour = file_.reader.flavour();
  const Integer integer = readInteger(literal.text, flavour.traits);
  if (integer.flaw != Integer::Flaw::None) refuse(literal, Code::BadNumber, "is not a number");
  if (integer.radix == 10 && integer.hasLeadingZero() && integer.magnitude > 1 &&
      flavour.isGeneric() && ByteSet("01").spans(integer.digits)) {
    refuse(literal, Code::LeadingZero,
           R"(may be decimal or binary; remove the leading zeros, or put "0b" before them)");
  }
  if (flavour.bits != 0 && !fitsIn(flavour.bits, integer)) return {cutToWidth(literal, integer)};
  if (fitsIn(kWordBits, integer)) {
    return {static_cast<int64_t>(integer.sign == '-' ? 0 - integer.magnitude : integer.magnitude),
            exactEncodingOf(integer)};
  }
  const auto big = emitter_.addBigNumber(literal.text, integer);
  if (!big) {
    refuse(literal, Code::NumberOutOfRange,
           fmt::format("has more than the limit of {} digits", kMaxExactDigits));
  }
  return {*big, exactEncodingOf(integer)};
}

int64_t OperandValues::cutToWidth(const Literal& literal, const Integer& integer) const {
  const Flavour& flavour = file_.reader.flavour();
  const int64_t most = std::numeric_limits<int64_t>::max() >> (kWordBits - flavour.bits);
  if (file_.rules.saturates && file_.modes().declared)
    return integer.sign == '-' ? -most - 1 : most;
  // `#ffffffff` gives the bits of a signed number.
  if ((integer.needs & kHashHexadecimal) != 0 && integer.magnitude >> flavour.bits == 0)
    return static_cast<int64_t>(integer.magnitude) - 2 * (most + 1);
  refuse(literal, Code::NumberOutOfRange,
         fmt::format("does not fit in the {} bits that the {} flavour gives a number{}",
                     flavour.bits, flavour.id, file_.modes().declared ? "" : kDeclareFlavour));
}

int64_t OperandValues::bareCharacterOf(const Literal& literal) const {
  if (file_.reader.flavour().isGeneric()) {
    const Character first = firstCharacter(literal.text);
    if (first.valid && first.bytes == literal.text.size()) return first.value;
    if (literal.text == "\\s") return ' ';
    if (literal.text == "\\t") return '\t';
    if (literal.text == "\\n") return '\n';
  }
  refuse(literal, Code::BadOperand, "is not a number");
}

std::u32string OperandValues::textOf(const Literal& literal) const {
  const bool declared = file_.modes().declared;
  const Flavour& flavour = file_.reader.flavour();
  // Other assemblers read the syntax of the one that lowers strings, and keep their case.
  const std::string text =
      declared && file_.rules.lowersStrings ? foldCase(literal.text) : std::string(literal.text);
  const bool isQuoted = literal.kind == Node::String || literal.kind == Node::Character;
  if (!isQuoted && (literal.kind != Node::Text || text.starts_with('\'')))
    refuse(literal, Code::BadOperand, "is not a string");
  const Quoted quoted = isQuoted ? readQuoted(text, flavour) : Quoted{codePointsOf(text), true};

  if (!quoted.closed && (literal.kind == Node::String || quoted.value.size() != 1))
    refuse(literal, Code::UnclosedString, "lacks its closing quote");
  const bool rawBackslash =
      flavour.has(kRawStrings) && !declared && text.find('\\') != std::string::npos;
  if (rawBackslash || (quoted.hasUnknownEscape &&
                       !(declared && flavour.grammar.otherEscapes == OtherEscapes::Ignored))) {
    refuse(literal, Code::BadEscape,
           declared ? fmt::format("has an escape that the {} flavour lacks", flavour.id)
                    : fmt::format("has an escape on which assemblers differ{}", kDeclareFlavour));
  }
  if (quoted.value.find(kReplacementCharacter) != std::u32string::npos &&
      literal.text.find("\uFFFD") == std::string_view::npos)
    refuse(literal, Code::BadEncoding, "holds something that is no Unicode character");
  return quoted.value;
}

}  // namespace polyasm::whitespace
