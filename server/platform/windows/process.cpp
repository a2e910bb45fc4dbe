#include "server/platform/native/process.h"

#include <limits>

#include "server/platform/windows/win32.h"

namespace polyasm {

bool processIsAlive(int64_t id) {
  if (id <= 0 || id > std::numeric_limits<DWORD>::max()) return true;
  HANDLE process = ::OpenProcess(SYNCHRONIZE, FALSE, static_cast<DWORD>(id));
  if (process == nullptr) return ::GetLastError() != ERROR_INVALID_PARAMETER;
  const bool hasEnded = ::WaitForSingleObject(process, 0) == WAIT_OBJECT_0;
  ::CloseHandle(process);
  return !hasEnded;
}

}  // namespace polyasm
