// Runs the built program over real pipes.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace polyasm::test {

struct User {
  uid_t id = 0;
  gid_t group = 0;
  std::vector<gid_t> otherGroups;
};

struct Launch {
  std::vector<std::string> arguments;
  /// The whole environment, as `NAME=value`.
  std::vector<std::string> environment;
  std::filesystem::path folder = ".";
  /// Whether standard output is a terminal instead of a pipe.
  bool terminal = false;
  /// Limits in bytes, on the address space and on the files that it writes; 0 for none.
  size_t memory = 0;
  size_t fileSize = 0;
  /// Empty for polyasm.
  std::string program;
  /// The limit on the stack in bytes, as `ulimit -s` sets it, up to the hard limit; 0 to inherit
  /// it.
  size_t stack = 0;
  /// Whether the three standard streams are set not to block.
  bool nonBlocking = false;
  /// Who runs the program. Only root can choose.
  std::optional<User> user;
};

/// Any wait throws after a minute, so that a hang fails its test. Ends with its owner.
class ChildProcess {
 public:
  explicit ChildProcess(const Launch& launch = {});
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  ~ChildProcess();

  pid_t id() const { return id_; }

  /// Reads nothing meanwhile. Bytes that the child no longer takes are lost.
  void write(std::string_view bytes) const;
  /// Waits until the child has taken all that was written.
  void awaitInputRead() const;
  /// Waits for more output or errors. False once both have ended.
  bool readMore();
  void closeInput();
  void closeOutput();

  /// The exit status, or 128 plus the signal. Reads nothing meanwhile.
  int wait();
  /// Reads all that is left, then waits.
  int finish();

  /// What has been read and not yet taken away by the test.
  std::string output;
  std::string errors;

 private:
  pid_t id_ = -1;
  bool ended_ = false;
  int input_ = -1;
  int output_ = -1;
  int errors_ = -1;
};

}  // namespace polyasm::test
