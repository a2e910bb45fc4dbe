#include "server/platform/replace_file.h"

#include <fmt/core.h>

#include <system_error>
#include <vector>

#include "server/platform/disk.h"
#include "server/platform/windows/win32.h"

namespace polyasm {
namespace {

/// A security descriptor. It is empty if the file system has none.
using Security = std::vector<BYTE>;

Security securityOf(const std::string& path, SECURITY_INFORMATION parts) {
  const std::wstring wide = widePath(path);
  Security security;
  for (DWORD size = 0;
       ::GetFileSecurityW(wide.c_str(), parts, security.data(), size, &size) == 0;) {
    const DWORD error = ::GetLastError();
    if (error == ERROR_NOT_SUPPORTED || error == ERROR_INVALID_FUNCTION) return {};
    if (error != ERROR_INSUFFICIENT_BUFFER) throwLastError();
    security.resize(size);
  }
  return security;
}

/// Makes an empty file beside the target, and returns its path.
std::string makeDraft(const std::string& target, Security security) {
  SECURITY_ATTRIBUTES attributes{sizeof attributes, security.empty() ? nullptr : security.data()};
  for (unsigned attempt = 0;; ++attempt) {
    std::string draft = entryPath(parentOf(target),
                                  fmt::format(".polyasm-{}-{}", ::GetCurrentProcessId(), attempt));
    const OpenFile file(draft, GENERIC_WRITE, CREATE_NEW, &attributes);
    if (file) return draft;
    if (const DWORD error = ::GetLastError(); error != ERROR_FILE_EXISTS) {
      throw std::system_error(static_cast<int>(error), std::system_category(),
                              "no file can be made in its folder");
    }
  }
}

void fill(const std::string& draft, std::string_view bytes) {
  const OpenFile file(draft, GENERIC_WRITE);
  if (!file) throwLastError();
  writeAll(file.handle(), bytes);
  if (::SetEndOfFile(file.handle()) == 0 || ::FlushFileBuffers(file.handle()) == 0)
    throwLastError();
}

/// Lets `prepare` set the draft up, writes the bytes to it, and renames it. `ReplaceFileW` would do
/// much of this, but it takes several steps, between which the file is missing.
template <class Prepare>
void writeThroughDraft(const std::string& target, const Security& security, std::string_view bytes,
                       Prepare prepare) {
  const std::string draft = makeDraft(target, security);
  const std::wstring wide = widePath(draft);
  try {
    prepare(wide);
    fill(draft, bytes);
    if (::MoveFileExW(wide.c_str(), widePath(target).c_str(),
                      MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) == 0)
      throwLastError();
  } catch (...) {
    ::DeleteFileW(wide.c_str());
    throw;
  }
}

}  // namespace

void replaceFile(const std::string& path, std::string_view bytes) {
  const std::string target = identityOf(path);
  if (const OpenFile writable(target, GENERIC_WRITE); !writable) throwLastError();
  constexpr SECURITY_INFORMATION kOwners = OWNER_SECURITY_INFORMATION | GROUP_SECURITY_INFORMATION;
  Security owners = securityOf(target, kOwners);
  const Security accessList = securityOf(target, DACL_SECURITY_INFORMATION);
  writeThroughDraft(target, accessList, bytes, [&](const std::wstring& draft) {
    // The copy brings the attributes and the alternate data streams.
    if (::CopyFileW(widePath(target).c_str(), draft.c_str(), FALSE) == 0) throwLastError();
    // Only a privileged user may give a file away. The list keeps everyone's access regardless.
    if (!owners.empty()) ::SetFileSecurityW(draft.c_str(), kOwners, owners.data());
  });
}

void writeFile(const std::string& path, std::string_view bytes) {
  if (isRegularFile(path)) return replaceFile(path, bytes);
  if (isPresent(path) || isLink(path)) {
    const OpenFile file(path, GENERIC_WRITE);
    if (!file) throwLastError();
    return writeAll(file.handle(), bytes);
  }
  writeThroughDraft(absolutePath(path), {}, bytes, [](const std::wstring& /*draft*/) {});
}

}  // namespace polyasm
