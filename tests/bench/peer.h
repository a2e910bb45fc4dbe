// An editor that does as little as it can, so that the time measured is the server's.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include "lexer/text/position.h"
#include "tests/harness/child_process.h"

namespace polyasm::bench {

class Peer {
 public:
  /// Starts the server, and waits for its reply to `initialize`.
  explicit Peer(const test::Launch& launch = {});

  /// Sends what has been said so far along with a request, and returns the reply.
  std::string call(std::string_view method, std::string_view params);
  /// A request about the open document; `more` is further members of its parameters.
  std::string ask(std::string_view method, std::string_view more = {});
  std::string askAt(std::string_view method, Position position);

  void open(std::string_view languageId, std::string_view extension, std::string_view text);
  void openAt(std::string uri, std::string_view languageId, std::string_view text);
  void replace(Range range, std::string_view text);
  /// Types `text` at a place, or takes it away again if the last call typed it.
  void toggle(Position at, std::string_view text);
  /// Asks for the changes in the tokens, and waits for the diagnostics too. Returns those.
  std::string awaitRepaint();

  /// The last diagnostics that have arrived since they were taken; empty if none have.
  std::string takeDiagnostics() { return std::exchange(diagnostics_, {}); }

  /// In bytes.
  double residentMemory() const;
  /// In seconds, since the server started.
  double processorTime() const;

 private:
  void say(std::string_view body);
  std::string nextMessage();

  test::ChildProcess process_;
  std::string unsent_;
  std::string uri_;
  std::string resultId_;
  std::string diagnostics_;
  bool awaitsDiagnostics_ = false;
  bool typed_ = false;
  uint64_t lastId_ = 0;
};

std::string jsonOf(Range range);

/// In bytes. `field` starts a line of the process's status, as `VmRSS:` does.
double memoryOf(const test::ChildProcess& process, std::string_view field);

}  // namespace polyasm::bench
