#include "lexer/dialects/monogram/number.h"

#include <algorithm>
#include <vector>

#include "lexer/support/ascii.h"
#include "lexer/support/integer.h"

namespace polyasm::monogram {
namespace {

constexpr std::string_view kInfinity = "∞";
constexpr std::string_view kNullity = "⦰";
constexpr unsigned kHighestRadix = 36;
constexpr ByteSet kAlphanumeric = kLetters | kDigits | ByteSet("_");

class NumberReader {
 public:
  explicit NumberReader(std::string_view text) : text_(text) {}

  Number read() {
    number_.negative = text_[0] == '-';
    at_ = text_[0] == '-' || text_[0] == '+' ? 1 : 0;
    if (!nonFinite() && radix()) finite();
    number_.length = number_.flaw == Number::Flaw::None ? at_ : kAlphanumeric.skip(text_, at_);
    return number_;
  }

 private:
  char peek(size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }

  bool take(std::string_view piece) {
    const bool found = text_.substr(at_).starts_with(piece);
    at_ += found ? piece.size() : 0;
    return found;
  }

  bool fail(Number::Flaw flaw) {
    number_.flaw = flaw;
    number_.flawAt = at_;
    return false;
  }

  bool nonFinite() {
    const size_t start = at_;
    if (take(kInfinity) || take("0n1")) {
      number_.sort = Number::Sort::Infinity;
    } else if (take(kNullity) || take("0n0")) {
      number_.sort = Number::Sort::Nullity;
    } else if (!take("0n")) {
      return false;
    }
    const bool fraction = take(".0");
    const bool spelled = text_[start] == '0';
    const bool goesOn = ((spelled || fraction) && kDigits.contains(peek())) ||
                        (spelled && peek() == '.' && kDigits.contains(peek(1)));
    if (goesOn && peek() == '.') ++at_;
    if (goesOn || number_.sort == Number::Sort::Finite) fail(Number::Flaw::BadNonFinite);
    return true;
  }

  bool radix() {
    number_.balanced = take("0t");
    if (number_.balanced) {
      number_.radix = 3;
    } else if (take("0x")) {
      number_.radix = 16;
    } else if (take("0o")) {
      number_.radix = 8;
    } else if (take("0b")) {
      number_.radix = 2;
    } else if (const size_t digits = kDigits.contains(peek(1)) ? 2 : 1; peek(digits) == 'r') {
      number_.radix = digits == 1 ? alphanumericValue(peek())
                                  : 10 * alphanumericValue(peek()) + alphanumericValue(peek(1));
      if (number_.radix < 2 || number_.radix > kHighestRadix) return fail(Number::Flaw::BadRadix);
      at_ += digits + 1;
    }
    return true;
  }

  bool isDigit(char each) const {
    if (number_.balanced) return each == '0' || each == '1' || each == 'T';
    return (kDigits.contains(each) || kUpperCase.contains(each)) &&
           alphanumericValue(each) < number_.radix;
  }

  template <class IsDigit>
  std::string_view digits(IsDigit counts) {
    const size_t begin = at_;
    while (counts(peek()) || (at_ > begin && peek() == '_' && counts(peek(1)))) ++at_;
    return text_.substr(begin, at_ - begin);
  }

  bool finite() {
    const auto inRadix = [this](char each) { return isDigit(each); };
    number_.whole = digits(inRadix);
    if (kDigits.contains(peek())) return fail(Number::Flaw::BadDigit);
    if (number_.whole.empty() && !(peek() == '.' && isDigit(peek(1))))
      return fail(Number::Flaw::NoDigits);
    if (take(".")) {
      number_.fraction = digits(inRadix);
      if (kDigits.contains(peek())) return fail(Number::Flaw::BadDigit);
      if (number_.fraction.empty()) return fail(Number::Flaw::NoFraction);
    }
    if (!take("e") && !take("E")) return true;
    const size_t begin = at_;
    if (peek() == '-' || peek() == '+') ++at_;
    if (digits([](char each) { return kDigits.contains(each); }).empty()) {
      at_ = begin;
      return fail(Number::Flaw::NoExponent);
    }
    number_.exponent = text_.substr(begin, at_ - begin);
    return true;
  }

  std::string_view text_;
  size_t at_ = 0;
  Number number_;
};

}  // namespace

bool startsWithNumber(std::string_view text) {
  if (text[0] == '-' || text[0] == '+') text.remove_prefix(1);
  return !text.empty() &&
         (kDigits.contains(text[0]) || text.starts_with(kInfinity) || text.starts_with(kNullity));
}

Number readNumber(std::string_view text) { return NumberReader(text).read(); }

std::optional<std::string> exactValue(const Number& number) {
  if (number.flaw != Number::Flaw::None) return std::nullopt;
  if (number.sort == Number::Sort::Nullity) return "nan";
  if (number.sort == Number::Sort::Infinity) return number.negative ? "-inf" : "inf";
  std::vector<int8_t> digits;
  for (const std::string_view part : {number.whole, number.fraction}) {
    for (const char digit : part) {
      if (digit != '_')
        digits.push_back(number.balanced && digit == 'T'
                             ? int8_t{-1}
                             : static_cast<int8_t>(alphanumericValue(digit)));
    }
  }
  uint64_t magnitude = 0;
  for (const char digit : number.exponent) {
    if (kDigits.contains(digit)) magnitude = appendDigit(magnitude, 10, alphanumericValue(digit));
  }
  if (magnitude > 2 * kMaxExactDigits) return std::nullopt;
  const auto places =
      static_cast<int64_t>(number.fraction.size()) - std::ranges::count(number.fraction, '_');
  const int64_t exponent =
      static_cast<int64_t>(magnitude) * (number.exponent.starts_with('-') ? -1 : 1);
  return exactNumber(number.negative, digits, number.radix, exponent - places);
}

}  // namespace polyasm::monogram
