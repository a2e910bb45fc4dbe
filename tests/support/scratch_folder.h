// Temporary folders for tests.
#pragma once

#include <filesystem>
#include <string_view>

namespace polyasm::test {

/// A new, empty folder that is removed with its owner.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const std::filesystem::path& path() const { return path_; }
  /// Makes the folders on the way, and returns the file's full path.
  std::filesystem::path write(const std::filesystem::path& name, std::string_view bytes) const;

 private:
  std::filesystem::path path_;
};

}  // namespace polyasm::test
