// A build with assertions and sanitizers does less, to stay quick.
#pragma once

namespace polyasm::test {

#ifdef NDEBUG
inline constexpr bool kIsThorough = true;
#else
inline constexpr bool kIsThorough = false;
#endif

}  // namespace polyasm::test
