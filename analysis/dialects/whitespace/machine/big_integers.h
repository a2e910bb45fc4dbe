// Arithmetic on integers of any size, and the storage of those that are no words.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "analysis/dialects/whitespace/machine/bytecode.h"
#include "analysis/dialects/whitespace/machine/options.h"
#include "analysis/dialects/whitespace/machine/value.h"

namespace polyasm::whitespace {

/// A big integer never changes, and unused ones are found by marking and sweeping, so a `Value` is
/// copied and dropped like any number. All functions take words as well.
class BigIntegers {
 public:
  explicit BigIntegers(const Limits& limits);
  /// Each `Value` means the same in a copy.
  BigIntegers(const BigIntegers& other);
  BigIntegers& operator=(const BigIntegers& other);
  ~BigIntegers();

  /// These two are for a program's operands, and accept any size.
  Value valueOf(int64_t number);
  Value valueOf(const BigNumber& number);

  /// These three throw a `Fault` for an integer past the limit. A divisor must not be 0.
  void requireWithinLimit(Value value) const;
  Value calculate(Op op, Value left, Value right);
  Value parse(bool negative, std::string_view digits, unsigned radix);

  bool isNegative(Value value) const;
  /// Below, at or above 0, as `left - right` is.
  int compare(Value left, Value right) const;
  size_t hash(Value value) const;
  std::string decimal(Value value) const;
  /// For a message: the decimal, or only the size if that would be long.
  std::string describe(Value value, size_t mostBits = 128) const;

  /// About what a copy takes.
  size_t bytes() const;

  /// Whether so much has been allocated that it is time to `mark` every value in use and `sweep`.
  bool wantsCollection() const;
  void mark(Value value);
  /// Frees what is not marked. Throws a `Fault` if the rest is past the limit.
  void sweep();

 private:
  struct Pool;
  std::unique_ptr<Pool> pool_;
};

}  // namespace polyasm::whitespace
