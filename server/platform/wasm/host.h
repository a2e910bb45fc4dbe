// Calls into the JavaScript that runs the WebAssembly; host/instance.cjs is the other side. Only
// the files of this folder use it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace polyasm {

/// Which of these a function takes is up to it.
struct HostArguments {
  std::string_view path;
  std::string_view bytes;
  size_t number = 0;
};

/// Returns the function's bytes. If it throws, this throws `std::runtime_error` with the reason.
std::string callHost(std::string_view function, const HostArguments& arguments = {});

/// The same for a function that gives a list of integers.
std::vector<int64_t> askNumbers(std::string_view function, const HostArguments& arguments = {});

/// The same for a function that gives yes or no.
bool askWhether(std::string_view function, const HostArguments& arguments = {});

}  // namespace polyasm
