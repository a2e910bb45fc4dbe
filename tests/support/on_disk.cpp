#include "tests/support/on_disk.h"

#include "tests/support/files.h"

namespace polyasm::test {

OnDisk::OnDisk(const std::filesystem::path& path, std::string_view flavour)
    : index_({.forced = {nullptr, flavour}}),
      workspace_(&index_, {nullptr, flavour}),
      file_(&workspace_.open({absolutePath(path.string()), true, {}, readSource(path)})) {
  workspace_.update();
}

std::vector<Diagnostic> OnDisk::diagnostics(Severity least) const {
  std::vector<Diagnostic> found = workspace_.diagnosticsSoFar(*file_);
  std::erase_if(found, [&](const Diagnostic& each) { return each.severity > least; });
  return found;
}

void OnDisk::edit(Range range, std::string_view text) {
  workspace_.edit(*file_, range, text);
  workspace_.update();
}

}  // namespace polyasm::test
