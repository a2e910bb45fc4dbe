#include "analysis/syntax/payload.h"

namespace polyasm::payload_types {
namespace {

// Both are filled in before `main` starts, and only read afterwards.
constinit std::array<Comparison, 256> comparisons{};
constinit size_t typeCount = 1;

}  // namespace

PayloadType add(Comparison areEqual) {
  comparisons.at(typeCount) = areEqual;
  return static_cast<PayloadType>(typeCount++);
}

bool areEqual(PayloadType type, const std::byte* left, const std::byte* right) {
  return comparisons[static_cast<size_t>(type)](left, right);
}

}  // namespace polyasm::payload_types
