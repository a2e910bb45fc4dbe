// What a host needs in order to drive a server: bytes in, bytes out, and work in short steps.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace polyasm {

/// A server that touches no stream and never waits. Its host owns the streams and the clock.
class Service {
 public:
  using Time = std::chrono::steady_clock::time_point;
  static constexpr std::chrono::seconds kTickInterval{1};

  virtual ~Service() = default;

  /// False while too much is queued, and once the client has finished.
  virtual bool wantsInput() const = 0;
  virtual void receive(std::string_view bytes) = 0;
  virtual void endInput() = 0;

  /// Handles one message or does a short piece of work. Returns false if there was nothing to do.
  /// The host reads before each step, so that a cancellation can overtake what is queued.
  virtual bool step() = 0;
  /// When to take another step, even if no input comes.
  virtual std::optional<Time> wakeTime() const { return std::nullopt; }
  /// Called in each `kTickInterval`, unless output is waiting. A step follows.
  virtual void tick() {}
  /// Called when there is nothing to do and all output is written.
  virtual void rest() {}

  /// The bytes for the client. The host removes those that it takes.
  virtual std::string& output() = 0;

  /// Whether the client will send no more.
  virtual bool clientHasFinished() const = 0;
  /// The host stops when this process is gone.
  virtual std::optional<int64_t> clientProcessId() const { return std::nullopt; }
  /// What the process should exit with, if it stopped now.
  virtual int exitStatus() const = 0;
};

}  // namespace polyasm
