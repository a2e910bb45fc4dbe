#include "server/platform/disk.h"

#include <filesystem>
#include <utility>

#include "lexer/text/decode.h"
#include "lexer/text/source_text.h"
#include "server/platform/read_file.h"

namespace polyasm {

namespace fs = std::filesystem;

FileStamp stampOf(const std::string& path) {
  std::error_code ignoredError;
  return {fs::last_write_time(path, ignoredError).time_since_epoch().count(),
          fs::file_size(path, ignoredError)};
}

bool isRegularFile(const std::string& path) {
  std::error_code meansNo;
  return path.find('\0') == std::string::npos && fs::is_regular_file(path, meansNo);
}

std::string absolutePath(std::string_view path) {
  std::error_code error;
  const fs::path whole = fs::absolute(path, error);
  std::string normal = (error ? fs::path(path) : whole).lexically_normal().string();
  if (normal.size() > 1 && normal.ends_with('/')) normal.pop_back();
  return normal;
}

std::string identityOf(const std::string& path) {
  std::error_code error;
  const fs::path real = fs::weakly_canonical(path, error);
  return error ? path : real.string();
}

std::string parentOf(const std::string& path) {
  std::string parent = fs::path(path).parent_path().string();
  return parent == path ? std::string() : parent;
}

bool isWithin(const std::string& path, const std::string& folder) {
  return path.starts_with(folder.ends_with('/') ? folder : folder + '/');
}

std::string decodeWhole(std::string bytes) {
  requireFit(bytes.size());
  return decodeSource(std::move(bytes));
}

std::string readText(const std::string& path) {
  return decodeWhole(readRegularFile(path, kMaxTextBytes + 1));
}

}  // namespace polyasm
