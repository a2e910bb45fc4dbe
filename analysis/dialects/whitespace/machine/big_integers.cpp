#include "analysis/dialects/whitespace/machine/big_integers.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <deque>
#include <limits>
#include <utility>
#include <vector>

#include "analysis/dialects/whitespace/machine/fault.h"
#include "lexer/support/ascii.h"
#include "lexer/support/hash.h"

namespace polyasm::whitespace {
namespace {

using Big = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                          boost::multiprecision::et_off>;
using Limb = boost::multiprecision::limb_type;

constexpr size_t kLeastBytesBetweenCollections = size_t{1} << 18U;

size_t bitsIn(const Big& number) {
  const size_t top = number.backend().size() - 1;
  return top * std::numeric_limits<Limb>::digits + std::bit_width(number.backend().limbs()[top]);
}

size_t bytesOf(const Big& number) {
  return sizeof(Big) + number.backend().capacity() * sizeof(Limb);
}

Big divideFloored(Op op, const Big& left, const Big& right) {
  Big quotient;
  Big remainder;
  divide_qr(left, right, quotient, remainder);
  const bool roundedUp = !remainder.is_zero() && left.sign() != right.sign();
  if (op == Op::Div) return roundedUp ? quotient - 1 : std::move(quotient);
  return roundedUp ? remainder + right : std::move(remainder);
}

Big apply(Op op, const Big& left, const Big& right) {
  switch (op) {
    case Op::Add: return left + right;
    case Op::Sub: return left - right;
    case Op::Mul: return left * right;
    case Op::And: return left & right;
    case Op::Or: return left | right;
    default: return divideFloored(op, left, right);
  }
}

}  // namespace

struct BigIntegers::Pool {
  /// `spare` holds the result if the value is a word.
  const Big& read(Value value, Big&& spare = {}) const {
    if (!value.isWord()) return numbers[value.bigIndex()];
    spare = value.word();
    return spare;
  }

  Value keep(Big&& number) {
    using Words = std::numeric_limits<int64_t>;
    if (bitsIn(number) <= Words::digits) {
      const auto small = number.convert_to<int64_t>();
      if (Value::fitsWord(small)) return Value::ofWord(small);
    }
    if (unused.empty()) {
      marked.push_back(false);
      numbers.emplace_back();
      unused.push_back(static_cast<uint32_t>(numbers.size() - 1));
    }
    const uint32_t index = unused.back();
    unused.pop_back();
    bytes += bytesOf(number);
    numbers[index] = std::move(number);
    return Value::ofBig(index);
  }

  void requireWithinLimit(const Big& number) const {
    if (bitsIn(number) <= limits.integerBits) return;
    throw Fault{FaultKind::IntegerLimit,
                fmt::format("an integer is past the limit of {} bits", limits.integerBits)};
  }

  Limits limits;
  std::deque<Big> numbers;
  std::vector<bool> marked;
  /// The indexes that are free.
  std::vector<uint32_t> unused;
  size_t bytes = 0;
  size_t collectAt = 0;
  size_t markCalls = 0;
};

BigIntegers::BigIntegers(const Limits& limits) : pool_(std::make_unique<Pool>()) {
  pool_->limits = limits;
}

BigIntegers::BigIntegers(const BigIntegers& other) : pool_(std::make_unique<Pool>(*other.pool_)) {}

BigIntegers& BigIntegers::operator=(const BigIntegers& other) {
  if (this != &other) pool_ = std::make_unique<Pool>(*other.pool_);
  return *this;
}

BigIntegers::~BigIntegers() = default;

Value BigIntegers::valueOf(int64_t number) {
  return Value::fitsWord(number) ? Value::ofWord(number) : pool_->keep(Big(number));
}

Value BigIntegers::valueOf(const BigNumber& number) {
  Big big;
  // The highest bit comes first, so the limbs are allocated once.
  auto place = static_cast<unsigned>(number.bits.size());
  for (const uint8_t bit : number.bits) {
    --place;
    if (bit != 0) bit_set(big, place);
  }
  return pool_->keep(number.negative ? -big : std::move(big));
}

void BigIntegers::requireWithinLimit(Value value) const {
  if (!value.isWord()) pool_->requireWithinLimit(pool_->numbers[value.bigIndex()]);
}

Value BigIntegers::calculate(Op op, Value left, Value right) {
  Big result = apply(op, pool_->read(left), pool_->read(right));
  pool_->requireWithinLimit(result);
  return pool_->keep(std::move(result));
}

Value BigIntegers::parse(bool negative, std::string_view digits, unsigned radix) {
  // So many digits fit a word in any radix up to 16.
  constexpr size_t kDigitsAtOnce = 15;
  Big number;
  for (size_t at = 0; at < digits.size(); at += kDigitsAtOnce) {
    uint64_t scale = 1;
    uint64_t chunk = 0;
    for (const char digit : digits.substr(at, kDigitsAtOnce)) {
      scale *= radix;
      chunk = chunk * radix + alphanumericValue(digit);
    }
    number *= scale;
    number += chunk;
    pool_->requireWithinLimit(number);
  }
  return pool_->keep(negative ? -number : std::move(number));
}

bool BigIntegers::isNegative(Value value) const {
  return value.isWord() ? value.word() < 0 : pool_->numbers[value.bigIndex()].sign() < 0;
}

int BigIntegers::compare(Value left, Value right) const {
  return pool_->read(left).compare(pool_->read(right));
}

size_t BigIntegers::hash(Value value) const {
  if (value.isWord()) return TextHash()({reinterpret_cast<const char*>(&value), sizeof value});
  const auto& number = pool_->numbers[value.bigIndex()].backend();
  return TextHash()({reinterpret_cast<const char*>(number.limbs()), number.size() * sizeof(Limb)});
}

std::string BigIntegers::decimal(Value value) const {
  return value.isWord() ? std::to_string(value.word()) : pool_->numbers[value.bigIndex()].str();
}

std::string BigIntegers::describe(Value value, size_t mostBits) const {
  const size_t bits = bitsIn(pool_->read(value));
  return bits <= mostBits ? decimal(value) : fmt::format("an integer of {} bits", bits);
}

size_t BigIntegers::bytes() const { return pool_->bytes + pool_->unused.size() * sizeof(Big); }

bool BigIntegers::wantsCollection() const { return pool_->bytes > pool_->collectAt; }

void BigIntegers::mark(Value value) {
  ++pool_->markCalls;
  if (!value.isWord()) pool_->marked[value.bigIndex()] = true;
}

void BigIntegers::sweep() {
  Pool& pool = *pool_;
  pool.unused.clear();
  pool.bytes = 0;
  for (uint32_t index = 0; index < pool.numbers.size(); ++index) {
    if (pool.marked[index]) {
      pool.bytes += bytesOf(pool.numbers[index]);
    } else {
      // Assigning 0 would keep the limbs.
      Big().swap(pool.numbers[index]);
      pool.unused.push_back(index);
    }
  }
  pool.marked.assign(pool.marked.size(), false);
  const size_t work = std::exchange(pool.markCalls, 0) + pool.numbers.size();
  if (pool.bytes > pool.limits.bigIntegerBytes) {
    throw Fault{FaultKind::BigIntegerMemoryLimit,
                fmt::format("the big integers in use are past the limit of {} bytes",
                            pool.limits.bigIntegerBytes)};
  }
  // Waiting in proportion to the work of a collection keeps its cost for each allocation constant.
  pool.collectAt = pool.bytes + std::max({kLeastBytesBetweenCollections, pool.bytes / 4, work});
}

}  // namespace polyasm::whitespace
