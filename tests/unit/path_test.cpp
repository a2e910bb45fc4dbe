// Paths as each system spells them. tests/ports/ has the tests that need such a disk.
#include "server/platform/path.h"

#include <doctest/doctest.h>

#include <array>
#include <filesystem>
#include <random>

#include "protocol/uri.h"

namespace polyasm::test {
namespace {

constexpr PathStyle kWindows = PathStyle::Windows;
constexpr PathStyle kPosix = PathStyle::Posix;

std::string onWindows(std::string_view folder, std::string_view spelt) {
  return normalPath(resolvePath(folder, spelt, kWindows), kWindows);
}

TEST_CASE("every spelling of a Windows path becomes one") {
  for (const char* spelt : {R"(c:\Büro 1\a)", "C:/Büro 1/a", "/c:/Büro 1/a", R"(\\?\C:\Büro 1\a)",
                            R"(\Büro 1\a)", R"(..\..\..\Büro 1\.\a\)", R"(c:..\Büro 1\a)"})
    CHECK(onWindows("C:/here", spelt) == "C:/Büro 1/a");
  for (const char* spelt : {R"(\\Host\Share\a)", R"(\\?\UNC\host\Share\a)", "../../a", R"(\a)"})
    CHECK(onWindows("//host/Share/here", spelt) == "//host/Share/a");
  CHECK(onWindows("C:/here", "d:a") == "D:/a");
  CHECK(onWindows("C:/here", "/d:") == "D:/");
  CHECK(onWindows("C:/here", R"(\\host\share)") == "//host/share/");
}

TEST_CASE("a drive alone is its working folder") {
  CHECK(onWindows("C:/here", entryPath(internalPath("c:", kWindows), "a")) == "C:/here/a");
}

TEST_CASE("Windows has names that no file should get") {
  for (const char* name : {"CON", "aux.ws", "Com1", "a.", "a "}) {
    CHECK_FALSE(isUsableFileName(name, kWindows));
    CHECK(isUsableFileName(name, kPosix));
  }
  for (const char* name : {"NUL", "console", "coma.ws", ".ws"})
    CHECK(isUsableFileName(name, kWindows));
  CHECK_FALSE(isUsableFileName("", kPosix));
}

TEST_CASE("elsewhere, backslashes and colons are parts of names") {
  CHECK(resolvePath("/here", R"(c:\a)", kPosix) == R"(/here/c:\a)");
  CHECK(normalPath(internalPath("//Host/c:/a", kPosix), kPosix) == "/Host/c:/a");
  CHECK_FALSE(isAbsolute("C:/a", kPosix));
}

TEST_CASE("the way up a Windows path ends at its drive or share") {
  CHECK(parentOf("C:/a/b", kWindows) == "C:/a");
  CHECK(parentOf("C:/a", kWindows) == "C:/");
  CHECK(parentOf("C:/", kWindows).empty());
  CHECK(parentOf("//host/share/a", kWindows) == "//host/share/");
  CHECK(parentOf("//host/share/", kWindows).empty());
  CHECK(relativePath("C:/a/b", "C:/c", kWindows) == "../a/b");
  CHECK(relativePath("D:/a/b", "C:/a", kWindows) == "D:/a/b");
}

TEST_CASE("a file cannot name a share on another host") {
  for (const char* spelt : {"//other/share/a", R"(\\other\share\a)", R"(\\?\UNC\other\share\a)",
                            R"(\\.\pipe\a)", R"(\\?\GLOBALROOT\a)"}) {
    CHECK(resolveOnSameHost("C:/here", spelt, kWindows).empty());
    CHECK(resolveOnSameHost("//host/share/", spelt, kWindows).empty());
  }
  CHECK(resolveOnSameHost("//host/share/", "//HOST/more/a", kWindows) == "//host/more/a");
  CHECK(resolveOnSameHost("/here", "//other/a", kPosix) == "//other/a");
}

TEST_CASE("a glob keeps its backslashes when its drive is converted") {
  CHECK(withInternalRoot(R"(/c:/a\[1\].wsa)", kWindows) == R"(C:/a\[1\].wsa)");
}

TEST_CASE("each kind of root has a URI") {
  CHECK(Uri::ofPath("/a b/c:").spelling() == "file:///a%20b/c%3A");
  CHECK(Uri::ofPath("C:/Büro 1").spelling() == "file:///C:/B%C3%BCro%201");
  CHECK(Uri::ofPath("//host/share/a").spelling() == "file://host/share/a");
  for (const char* same : {"file:///c%3A/a", "file://C:/a", "file://localhost/c:/a"})
    CHECK(Uri(same) == Uri::ofPath("C:/a"));
}

TEST_CASE("POSIX paths are treated as the standard library treats them") {
  namespace fs = std::filesystem;
  std::mt19937 random(1);
  const auto randomPath = [&] {
    std::string path = "/a";
    for (int count = static_cast<int>(random() % 6); count > 0; --count)
      path += std::array{"/a", "/b", "/..", "/.", "//c"}[random() % 5];
    return path;
  };
  const auto normal = [](const std::string& path) {
    std::string text = fs::path(path).lexically_normal();
    if (text.size() > 1 && text.ends_with('/')) text.pop_back();
    return text;
  };
  for (int round = 0; round < 500; ++round) {
    const std::string path = randomPath();
    const std::string folder = normal(randomPath());
    CAPTURE(path);
    CHECK(normalPath(path, kPosix) == normal(path));
    CHECK(parentOf(path, kPosix) == fs::path(path).parent_path().string());
    CHECK(relativePath(normal(path), folder, kPosix) ==
          fs::path(normal(path)).lexically_relative(folder).string());
  }
}

}  // namespace
}  // namespace polyasm::test
