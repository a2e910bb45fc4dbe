#include "analysis/syntax/payload.h"

#include <doctest/doctest.h>

namespace polyasm::test {
namespace {

enum class Side : uint8_t { Left, Right };
enum class Size : uint8_t { Small, Large };

struct Padded {
  uint8_t small = 0;
  uint32_t large = 0;

  friend bool operator==(const Padded&, const Padded&) = default;
};

static_assert(!std::is_constructible_v<Payload, uint32_t>, "a plain number says nothing");

}  // namespace

TEST_CASE("payload: a value comes back, and an empty payload gives the default") {
  CHECK(Payload(Padded{1, 2}).as<Padded>() == Padded{1, 2});
  CHECK(Payload().as<Padded>() == Padded{});
}

TEST_CASE("payload: values of different types differ, though their bytes are equal") {
  CHECK(Payload(Side::Right) != Payload(Size::Large));
  CHECK(Payload(Side::Left) != Payload());
  CHECK_FALSE(Payload(Side::Right).is<Size>());
}

TEST_CASE("payload: padding plays no part in equality") {
  const auto withPadding = [](int filler) {
    Padded value;
    std::memset(static_cast<void*>(&value), filler, sizeof value);
    value.small = 1;
    value.large = 2;
    return Payload(value);
  };
  CHECK(withPadding(0x00) == withPadding(0xFF));
  CHECK(withPadding(0x00) != Payload(Padded{1, 3}));
}

}  // namespace polyasm::test
