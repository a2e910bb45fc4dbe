// Gathers the bytes of a stream.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>

namespace polyasm {

/// Calls `readSome` until it fills nothing, or `maxBytes` have been read. `expectedBytes` only
/// sizes the first buffer.
std::string readToEnd(const std::function<size_t(std::span<char>)>& readSome, size_t expectedBytes,
                      size_t maxBytes);

}  // namespace polyasm
