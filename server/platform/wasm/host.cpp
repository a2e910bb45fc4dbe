#include "server/platform/wasm/host.h"

#include <cstring>
#include <stdexcept>

extern "C" {

/// Returns the size of the result, or the complement of that of the reason for a failure.
[[clang::import_module("polyasm"), clang::import_name("call")]] int32_t hostCall(
    const char* function, size_t functionSize, const char* path, size_t pathSize, const char* bytes,
    size_t bytesSize, size_t number);

/// Copies the result or the reason of the last call.
[[clang::import_module("polyasm"), clang::import_name("takeResult")]] void hostTakeResult(
    char* destination);
}

namespace polyasm {

std::string callHost(std::string_view function, const HostArguments& arguments) {
  const auto& [path, bytes, number] = arguments;
  const int32_t size = hostCall(function.data(), function.size(), path.data(), path.size(),
                                bytes.data(), bytes.size(), number);
  std::string result(size < 0 ? ~size : size, '\0');
  if (!result.empty()) hostTakeResult(result.data());
  if (size < 0) throw std::runtime_error(result);
  return result;
}

std::vector<int64_t> askNumbers(std::string_view function, const HostArguments& arguments) {
  const std::string bytes = callHost(function, arguments);
  std::vector<int64_t> numbers(bytes.size() / sizeof(int64_t));
  if (!numbers.empty()) std::memcpy(numbers.data(), bytes.data(), bytes.size());
  return numbers;
}

bool askWhether(std::string_view function, const HostArguments& arguments) {
  return !callHost(function, arguments).empty();
}

}  // namespace polyasm
