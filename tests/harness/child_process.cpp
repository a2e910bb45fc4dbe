#include "tests/harness/child_process.h"

#include <fcntl.h>
#include <grp.h>
#include <poll.h>
#include <pty.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <span>
#include <stdexcept>
#include <system_error>
#include <thread>
#include <utility>

#include "tests/harness/port.h"

namespace polyasm::test {
namespace {

using namespace std::chrono_literals;

constexpr std::chrono::milliseconds kPatience = 60s;

struct Channel {
  int reader = -1;
  int writer = -1;
};

void require(bool succeeded) {
  if (!succeeded) throw std::system_error(errno, std::generic_category());
}

Channel makeChannel(bool terminal = false) {
  std::array<int, 2> ends{};
  require((terminal ? ::openpty(&ends[0], &ends[1], nullptr, nullptr, nullptr)
                    : ::pipe(ends.data())) == 0);
  for (const int end : ends) ::fcntl(end, F_SETFD, FD_CLOEXEC);
  return {ends[0], ends[1]};
}

void limit(decltype(RLIMIT_AS) resource, size_t bytes) {
  const rlimit both{bytes, bytes};
  if (bytes != 0) ::setrlimit(resource, &both);
}

void limitStack(size_t bytes) {
  rlimit stack{};
  if (bytes == 0 || ::getrlimit(RLIMIT_STACK, &stack) != 0) return;
  stack.rlim_cur = std::min<rlim_t>(bytes, stack.rlim_max);
  ::setrlimit(RLIMIT_STACK, &stack);
}

bool become(const User& user) {
  return ::setgroups(user.otherGroups.size(), user.otherGroups.data()) == 0 &&
         ::setgid(user.group) == 0 && ::setuid(user.id) == 0;
}

void closeOnce(int& descriptor) {
  if (descriptor >= 0) ::close(std::exchange(descriptor, -1));
}

std::vector<char*> pointersTo(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (std::string& each : strings) pointers.push_back(each.data());
  pointers.push_back(nullptr);
  return pointers;
}

void awaitAny(std::span<pollfd> watched) {
  if (::poll(watched.data(), watched.size(), static_cast<int>(kPatience.count())) <= 0) {
    throw std::runtime_error("the program neither reads nor writes");
  }
}

template <class Condition>
void await(Condition holds) {
  const auto deadline = std::chrono::steady_clock::now() + kPatience;
  while (!holds()) {
    if (std::chrono::steady_clock::now() > deadline) throw std::runtime_error("the program hangs");
    std::this_thread::sleep_for(1ms);
  }
}

void readInto(std::string& text, int& descriptor) {
  std::array<char, 65536> buffer;
  const ssize_t count = ::read(descriptor, buffer.data(), buffer.size());
  if (count <= 0) return closeOnce(descriptor);
  text.append(buffer.data(), count);
}

}  // namespace

ChildProcess::ChildProcess(const Launch& launch) {
  std::vector<std::string> arguments = launch.arguments;
  arguments.insert(arguments.begin(), launch.program.empty() ? programUnderTest() : launch.program);
  std::vector<std::string> environment = launch.environment;
  // By default a sanitizer exits with 1, which a test may expect for other reasons.
  environment.insert(environment.end(), {"ASAN_OPTIONS=exitcode=99", "UBSAN_OPTIONS=exitcode=99"});
  const Channel in = makeChannel();
  const Channel out = makeChannel(launch.terminal);
  const Channel err = makeChannel();

  if (launch.nonBlocking) {
    for (const int theirs : {in.reader, out.writer, err.writer})
      ::fcntl(theirs, F_SETFL, O_NONBLOCK);
  }

  std::signal(SIGPIPE, SIG_IGN);
  id_ = ::fork();
  require(id_ >= 0);
  if (id_ == 0) {
    std::signal(SIGPIPE, SIG_DFL);
    ::dup2(in.reader, STDIN_FILENO);
    ::dup2(out.writer, STDOUT_FILENO);
    ::dup2(err.writer, STDERR_FILENO);
    limit(RLIMIT_AS, launch.memory);
    limit(RLIMIT_FSIZE, launch.fileSize);
    limitStack(launch.stack);
    if (::chdir(launch.folder.c_str()) != 0) ::_exit(127);
    if (launch.user) {
      // The user may have no access to the folders that hold the program.
      const int program = ::open(arguments[0].c_str(), O_RDONLY | O_CLOEXEC);
      if (!become(*launch.user)) ::_exit(127);
      // This fails for a script, which is then started by its path.
      ::fexecve(program, pointersTo(arguments).data(), pointersTo(environment).data());
    }
    ::execve(arguments[0].c_str(), pointersTo(arguments).data(), pointersTo(environment).data());
    ::_exit(127);
  }
  for (const int theirs : {in.reader, out.writer, err.writer}) ::close(theirs);
  input_ = in.writer;
  output_ = out.reader;
  errors_ = err.reader;
  ::fcntl(input_, F_SETFL, O_NONBLOCK);
}

ChildProcess::~ChildProcess() {
  if (!ended_) {
    ::kill(id_, SIGKILL);
    ::waitpid(id_, nullptr, 0);
  }
  closeInput();
  closeOutput();
  closeOnce(errors_);
}

void ChildProcess::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    std::array watched = {pollfd{input_, POLLOUT}};
    awaitAny(watched);
    const ssize_t count = ::write(input_, bytes.data(), bytes.size());
    if (count < 0 && errno != EAGAIN) return;
    if (count > 0) bytes.remove_prefix(count);
  }
}

void ChildProcess::awaitInputRead() const {
  await([&] {
    int unread = 0;
    require(::ioctl(input_, FIONREAD, &unread) == 0);
    return unread == 0;
  });
}

bool ChildProcess::readMore() {
  if (output_ < 0 && errors_ < 0) return false;
  std::array watched = {pollfd{output_, POLLIN}, pollfd{errors_, POLLIN}};
  awaitAny(watched);
  if (watched[0].revents != 0) readInto(output, output_);
  if (watched[1].revents != 0) readInto(errors, errors_);
  return true;
}

void ChildProcess::closeInput() { closeOnce(input_); }

void ChildProcess::closeOutput() { closeOnce(output_); }

int ChildProcess::wait() {
  int status = 0;
  await([&] { return ::waitpid(id_, &status, WNOHANG) == id_; });
  ended_ = true;
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int ChildProcess::finish() {
  while (readMore()) {
  }
  return wait();
}

}  // namespace polyasm::test
