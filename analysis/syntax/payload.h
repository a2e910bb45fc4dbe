// A slot for a small value whose type belongs to one dialect. Shared code stores and compares
// payloads, and only the dialect that made one looks inside.
//
//   struct Register { bool isSigned; friend bool operator==(Register, Register) = default; };
//   Payload payload = Register{true};
//   payload.as<Register>().isSigned;  // Asserts that the payload holds a Register.
#pragma once

#include <array>
#include <bit>
#include <cassert>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

namespace polyasm {

/// Identifies the type of a payload's value within this process.
enum class PayloadType : uint8_t { Empty };

namespace payload_types {

using Comparison = bool (*)(const std::byte*, const std::byte*);

PayloadType add(Comparison areEqual);
bool areEqual(PayloadType type, const std::byte* left, const std::byte* right);

template <class Value>
Value read(const std::byte* bytes) {
  std::array<std::byte, sizeof(Value)> own;
  std::memcpy(own.data(), bytes, sizeof(Value));
  return std::bit_cast<Value>(own);
}

template <class Value>
inline const PayloadType kTypeOf = add([](const std::byte* left, const std::byte* right) {
  return read<Value>(left) == read<Value>(right);
});

}  // namespace payload_types

/// A struct or an enumeration. Plain numbers are refused, because they do not say what they mean.
template <class Value, size_t Capacity>
concept FitsPayload = sizeof(Value) <= Capacity&& std::is_trivially_copyable_v<Value> &&
                      (std::is_class_v<Value> || std::is_enum_v<Value>);

template <size_t Capacity>
class BasicPayload {
 public:
  BasicPayload() = default;

  template <FitsPayload<Capacity> Value>
  BasicPayload(const Value& value) : type_(payload_types::kTypeOf<Value>) {
    std::memcpy(bytes_.data(), &value, sizeof(Value));
  }

  template <FitsPayload<Capacity> Value>
  bool is() const {
    return type_ == payload_types::kTypeOf<Value>;
  }

  /// An empty payload gives `Value{}`. Any other must hold a `Value`.
  template <FitsPayload<Capacity> Value>
  Value as() const {
    if (type_ == PayloadType::Empty) return Value{};
    assert(is<Value>());
    return payload_types::read<Value>(bytes_.data());
  }

  friend bool operator==(const BasicPayload& left, const BasicPayload& right) {
    // Equal values may differ in their padding, so different bytes do not settle it.
    return left.type_ == right.type_ &&
           (left.bytes_ == right.bytes_ ||
            payload_types::areEqual(left.type_, left.bytes_.data(), right.bytes_.data()));
  }

 private:
  std::array<std::byte, Capacity> bytes_{};
  PayloadType type_ = PayloadType::Empty;
};

using Payload = BasicPayload<8>;

}  // namespace polyasm
