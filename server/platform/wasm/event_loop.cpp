// JavaScript cannot wait inside a call. So `serve` only keeps the service, `main` returns, and
// host/event-loop.cjs then drives the service through the functions that are exported here.
#include "server/platform/event_loop.h"

#include <algorithm>
#include <cstdlib>
#include <exception>
#include <utility>

#include "server/platform/log.h"
#include "server/platform/printable.h"
#include "server/platform/standard_streams.h"

namespace polyasm {
namespace {

std::unique_ptr<Service> served;

/// JavaScript cannot read an exception, so its reason is given here, as `main` would.
template <class Work>
auto explainingFailure(Work work) {
  try {
    return work();
  } catch (const std::exception& error) {
    writeStandardError("polyasm: " + printable(error.what()) + '\n');
    throw;
  }
}

}  // namespace

int serve(std::unique_ptr<Service> service) {
  served = std::move(service);
  return 0;
}

#define POLYASM_EXPORT(name) extern "C" [[clang::export_name(name)]]

POLYASM_EXPORT("allocate") void* allocateForHost(size_t size) { return std::malloc(size); }

POLYASM_EXPORT("isServing") bool isServing() { return served != nullptr; }

POLYASM_EXPORT("tickInterval") double tickMilliseconds() {
  return std::chrono::duration<double, std::milli>(Service::kTickInterval).count();
}

POLYASM_EXPORT("wantsInput") bool serviceWantsInput() { return served->wantsInput(); }

POLYASM_EXPORT("receive") void serviceReceive(const char* bytes, size_t size) {
  explainingFailure([&] { served->receive({bytes, size}); });
}

POLYASM_EXPORT("endInput") void serviceEndInput() { served->endInput(); }

POLYASM_EXPORT("step") bool serviceStep() {
  return explainingFailure([] { return served->step(); });
}

/// In milliseconds from now; negative if the service has no wake time.
POLYASM_EXPORT("wakeDelay") double serviceWakeDelay() {
  const auto time = served->wakeTime();
  if (!time) return -1;
  const std::chrono::duration<double, std::milli> delay = *time - std::chrono::steady_clock::now();
  return std::max(delay.count(), 0.0);
}

POLYASM_EXPORT("tick") void serviceTick() {
  explainingFailure([] { served->tick(); });
}

POLYASM_EXPORT("rest") void serviceRest() { served->rest(); }

POLYASM_EXPORT("outputSize") size_t serviceOutputSize() { return served->output().size(); }

POLYASM_EXPORT("outputData") const char* serviceOutputData() { return served->output().data(); }

POLYASM_EXPORT("dropOutput") void serviceDropOutput() { std::string().swap(served->output()); }

POLYASM_EXPORT("clientHasFinished") bool serviceClientHasFinished() {
  return served->clientHasFinished();
}

/// 0 if there is none.
POLYASM_EXPORT("clientProcessId") double serviceClientProcessId() {
  return static_cast<double>(served->clientProcessId().value_or(0));
}

/// Returns the exit status.
POLYASM_EXPORT("stop") int serviceStop(const char* reason, size_t size) {
  logDebug("stopping", {reason, size});
  return std::exchange(served, nullptr)->exitStatus();
}

}  // namespace polyasm
