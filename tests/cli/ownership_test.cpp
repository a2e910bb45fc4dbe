// format --write keeps who may use a file, or leaves the file alone.
#include <doctest/doctest.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <cstdint>
#include <filesystem>

#include "tests/harness/run.h"
#include "tests/harness/sample_texts.h"
#include "tests/skipping.h"
#include "tests/support/files.h"

namespace polyasm::test {
namespace {

namespace fs = std::filesystem;

const char* const kAcl = "system.posix_acl_access";
const User kRoot;
const User kColleague{5002, 5002, {6000}};

/// The list "user::rw- user:5002:rw- group::--- mask::rw- other::---", as Linux stores it.
std::string colleagueAcl() {
  constexpr uint32_t kNobody = ~0U;
  constexpr uint32_t kReadWrite = 6U << 16U;
  const std::array<uint32_t, 11> words = {
      2,  kReadWrite | 1U, kNobody, kReadWrite | 2U, 5002, 4, kNobody, kReadWrite | 16U, kNobody,
      32, kNobody};
  return {reinterpret_cast<const char*>(words.data()), sizeof words};
}

bool setAttribute(const fs::path& path, const char* name, std::string_view value) {
  if (::setxattr(path.c_str(), name, value.data(), value.size(), 0) == 0) return true;
  reportSkipped(fmt::format("the file system does not take the attribute {}", name));
  return false;
}

std::string attributeOf(const fs::path& path, const char* name) {
  std::array<char, 256> value{};
  const ssize_t size = ::getxattr(path.c_str(), name, value.data(), value.size());
  return size < 0 ? "none" : std::string(value.data(), size);
}

bool canChangeUser() {
  const ScratchFolder probe;
  if (::chown(probe.path().c_str(), 5001, 6000) == 0) return true;
  reportSkipped("only root can run the program as other users");
  return false;
}

/// An unformatted file in a folder that anyone may write to.
struct SharedFile {
  SharedFile() { fs::permissions(folder.path(), fs::perms::all); }

  void give(uid_t owner, gid_t group, mode_t mode) const {
    REQUIRE(::chown(path.c_str(), owner, group) == 0);
    REQUIRE(::chmod(path.c_str(), mode) == 0);
  }

  Outcome formatAs(const std::optional<User>& user) const {
    return run(
        {.arguments = {"format", "--write", "a.a36"}, .folder = folder.path(), .user = user});
  }

  /// As in "5001:6000 660".
  std::string ownership() const {
    struct stat status {};
    REQUIRE(::stat(path.c_str(), &status) == 0);
    return fmt::format("{}:{} {:o}", status.st_uid, status.st_gid, status.st_mode & ALLPERMS);
  }

  void checkRefused(std::string_view reason) const {
    const std::string before = ownership();
    const Outcome outcome = formatAs(kColleague);
    CHECK(outcome.status == 2);
    CHECK_MESSAGE(outcome.complainsOf(reason), outcome.errors);
    CHECK(readSource(path) == kUntidy);
    CHECK(ownership() == before);
    CHECK(std::distance(fs::directory_iterator(folder.path()), fs::directory_iterator()) == 1);
  }

  ScratchFolder folder;
  fs::path path = folder.write("a.a36", kUntidy);
};

TEST_CASE("the owner and the group are kept as far as the user may") {
  if (!canChangeUser()) return;
  struct Case {
    User user;
    uid_t owner;
    gid_t group;
    mode_t mode;
    std::string after;
  };
  for (const Case& each : {Case{kRoot, 5001, 6000, 06750, "5001:6000 6750"},
                           Case{kColleague, 5001, 6000, 0660, "5002:6000 660"},
                           Case{kColleague, 5002, 6000, 06770, "5002:6000 6770"},
                           Case{kColleague, 5002, 7000, 0644, "5002:5002 644"}}) {
    const SharedFile file;
    file.give(each.owner, each.group, each.mode);
    CHECK(file.formatAs(each.user).status == 0);
    CHECK(file.ownership() == each.after);
    CHECK(readSource(file.path) == kTidy);
  }
}

TEST_CASE("a file is left alone if another owner or group would change who may use it") {
  if (!canChangeUser()) return;
  const SharedFile file;
  file.give(5002, 7000, 0660);
  file.checkRefused("its group cannot be kept");
  file.give(5001, 6000, 0760);
  file.checkRefused("that user would lose access");
  file.give(5001, 6000, 04770);
  file.checkRefused("set-user-ID");
  file.give(5002, 7000, 02755);
  file.checkRefused("set-group-ID");
  file.give(5001, 6000, 0640);
  file.checkRefused("Permission denied");
}

TEST_CASE("a file with an access control list is left alone if its owner would change") {
  if (!canChangeUser()) return;
  const SharedFile file;
  file.give(5002, 6000, 0660);
  if (!setAttribute(file.path, kAcl, colleagueAcl())) return;
  file.give(5001, 6000, 0660);
  file.checkRefused("access control list");
}

TEST_CASE("extended attributes and the access control list are kept") {
  const SharedFile file;
  if (!setAttribute(file.path, "user.origin", "vendor") ||
      !setAttribute(file.path, kAcl, colleagueAcl()))
    return;
  CHECK(file.formatAs(std::nullopt).status == 0);
  CHECK(readSource(file.path) == kTidy);
  CHECK(attributeOf(file.path, "user.origin") == "vendor");
  CHECK(attributeOf(file.path, kAcl) == colleagueAcl());
}

TEST_CASE("a file does not gain the default access control list of its folder") {
  const SharedFile file;
  if (!setAttribute(file.folder.path(), "system.posix_acl_default", colleagueAcl())) return;
  CHECK(file.formatAs(std::nullopt).status == 0);
  CHECK(attributeOf(file.path, kAcl) == "none");
}

TEST_CASE("format --write says that other hard links keep the old text") {
  const SharedFile file;
  fs::create_hard_link(file.path, file.folder.path() / "snapshot");
  CHECK(file.formatAs(std::nullopt).complainsOf("the other hard links to a.a36 keep the old text"));
  CHECK(readSource(file.path) == kTidy);
  CHECK(readSource(file.folder.path() / "snapshot") == kUntidy);
}

}  // namespace
}  // namespace polyasm::test
