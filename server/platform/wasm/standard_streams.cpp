#include "server/platform/standard_streams.h"

#include <stdexcept>
#include <system_error>

#include "server/platform/wasm/host.h"

namespace polyasm {
namespace {

constexpr size_t kInput = 0;
constexpr size_t kOutput = 1;
constexpr size_t kErrors = 2;

bool tryWrite(size_t stream, std::string_view bytes) {
  try {
    if (!bytes.empty()) callHost("write", {.bytes = bytes, .number = stream});
    return true;
  } catch (const std::runtime_error&) {
    return false;
  }
}

}  // namespace

bool standardInputIsTerminal() { return askWhether("isTerminal", {.number = kInput}); }

bool standardOutputIsTerminal() { return askWhether("isTerminal", {.number = kOutput}); }

bool standardErrorIsTerminal() { return askWhether("isTerminal", {.number = kErrors}); }

size_t readSomeStandardInput(std::span<char> buffer) {
  try {
    return callHost("readInput", {.number = buffer.size()}).copy(buffer.data(), buffer.size());
  } catch (const std::runtime_error& error) {
    throw std::system_error(std::make_error_code(std::errc::io_error), error.what());
  }
}

bool writeStandardOutput(std::string_view bytes) { return tryWrite(kOutput, bytes); }

bool writeStandardError(std::string_view bytes) { return tryWrite(kErrors, bytes); }

}  // namespace polyasm
