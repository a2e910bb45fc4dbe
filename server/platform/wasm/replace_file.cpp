#include "server/platform/replace_file.h"

#include "server/platform/disk.h"
#include "server/platform/same_access.h"
#include "server/platform/wasm/host.h"

namespace polyasm {

void replaceFile(const std::string& path, std::string_view bytes) {
  const std::vector<int64_t> fields = askNumbers("beginDraft", {identityOf(path), bytes});
  const auto field = [&](size_t index) { return static_cast<uint64_t>(fields[index]); };
  try {
    // Node.js cannot see access control lists.
    requireSameAccess({field(0), field(1)}, {field(2), field(3)}, field(4), false);
  } catch (...) {
    callHost("dropDraft");
    throw;
  }
  callHost("commitDraft");
}

void writeFile(const std::string& path, std::string_view bytes) {
  if (isRegularFile(path) || !(isPresent(path) || isLink(path))) return replaceFile(path, bytes);
  callHost("writeInPlace", {path, bytes});
}

}  // namespace polyasm
