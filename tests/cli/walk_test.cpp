// What a walk passes over, what it reads all the same, and what `which` says about it.
#include <doctest/doctest.h>

#include <filesystem>

#include "tests/harness/run.h"
#include "tests/harness/walked_files.h"
#include "tests/support/files.h"

namespace polyasm::test {
namespace {

namespace fs = std::filesystem;

struct Project : ScratchFolder {
  Project() {
    write(".git/HEAD", "");
    write(".gitignore", R"(# Products of the build.
/build/
out/**
*.tmp.a36
)");
    write(".polyasm.toml", R"(exclude = [
  "vendor",
  "src/old/",
  "*.gen.a36",
]
)");
    for (const std::string folder : {"src", "src/old", "src/vendor", "build", "out/x", ".cache"}) {
      for (const char* name : {"/a.a36", "/a.tmp.a36", "/a.gen.a36"})
        write(folder + name, kValidText);
    }
  }
};

TEST_CASE("a walk passes over what is ignored or excluded, unless --no-ignore is given") {
  const Project project;
  CHECK(walkedFiles(project.path()) == PathSet{"src/a.a36"});
  CHECK(walkedFiles(project.path() / "src") == PathSet{"a.a36"});
  CHECK(walkedFiles(project.path(), {"--no-ignore", "."}).size() == 15);
}

TEST_CASE("a named file is read, and a named folder is walked under the remaining patterns") {
  const Project project;
  for (const std::string file : {"build/a.tmp.a36", "src/old/a.gen.a36"})
    CHECK(walkedFiles(project.path(), {file}) == PathSet{file});
  for (const std::string folder : {"build", "out/x", "src/old", "src/vendor", ".cache"})
    CHECK(walkedFiles(project.path(), {folder}) == PathSet{folder + "/a.a36"});
}

TEST_CASE("format --write leaves ignored and excluded files alone") {
  const Project project;
  const std::string untidy = "return\n";
  const fs::path ignored = project.write("build/b.a36", untidy);
  const fs::path excluded = project.write("src/old/b.a36", untidy);
  CHECK(runIn(project, {"format", "--write", "."}).status == 0);
  CHECK(readSource(ignored) == untidy);
  CHECK(readSource(excluded) == untidy);
  CHECK(runIn(project, {"format", "--write", "--no-ignore", "."}).status == 0);
  CHECK(readSource(ignored) != untidy);
  CHECK(readSource(excluded) != untidy);
}

TEST_CASE("an ignored file is read when it is included") {
  const Project project;
  project.write("build/lib.wsa", "shared: ret");
  project.write("main.wsa", R"(include "build/lib.wsa"
call shared
end
)");
  CHECK(walkedFiles(project.path()) == PathSet{"main.wsa", "src/a.a36"});
}

TEST_CASE("only the nearest configuration file excludes") {
  const Project project;
  project.write("src/.polyasm.toml", R"(exclude = ["./a.a36", "{old,vendor}/**"])");
  CHECK(walkedFiles(project.path()) == PathSet{"src/a.gen.a36"});
  project.write("src/.polyasm.toml", R"(exclude = ["*"])");
  CHECK(walkedFiles(project.path(), {"src"}).empty());
}

TEST_CASE("outside a repository, ignore files count from the working directory down") {
  const ScratchFolder folder;
  folder.write(".gitignore", "a");
  folder.write("src/.gitignore", "b");
  for (const char* name : {"src/a", "src/b", "src/c"}) folder.write(name, "");
  CHECK(walkedFiles(folder.path()) == PathSet{"src/c"});
  CHECK(walkedFiles(folder.path(), {"src"}) == PathSet{"src/c"});
  CHECK(walkedFiles(folder.path() / "src") == PathSet{"a", "c"});
}

TEST_CASE("a folder whose .gitignore cannot be read is not walked") {
  const ScratchFolder folder;
  fs::resize_file(folder.write("src/.gitignore", ""), (4U << 20U) + 1);
  folder.write("src/a.a36", kBadDigitText);
  const Outcome outcome = runIn(folder, {"check", "."});
  CHECK(outcome.status == 2);
  CHECK(outcome.output.empty());
  CHECK(outcome.complainsOf("src/.gitignore: it is larger than 4 MiB"));
}

TEST_CASE("a mistake in exclude is an error at its place") {
  const ScratchFolder folder;
  for (const std::string item : {"1", R"("[a")", R"("!a")"}) {
    folder.write(".polyasm.toml", "exclude = [" + item + "]");
    CHECK(
        runIn(folder, {"check", ".polyasm.toml"}).output.starts_with(".polyasm.toml:1:12: error"));
  }
}

TEST_CASE("which says why a walk passes over a file") {
  const Project project;
  project.write("node_modules/a.a36", kValidText);
  fs::create_directory_symlink("src", project.path() / "link");
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"src/a.tmp.a36", R"(ignored by "*.tmp.a36" at .gitignore:4)"},
      {"build/a.a36", R"(the folder build is ignored by "/build/" at .gitignore:2)"},
      {"src/a.gen.a36", R"(excluded by "*.gen.a36" at .polyasm.toml:4)"},
      {"src/old/a.a36", R"(the folder src/old is excluded by "src/old/" at .polyasm.toml:3)"},
      {".cache/a.a36", "the folder .cache is hidden, as its name starts with a dot"},
      {"node_modules/a.a36", "the folder node_modules is never walked, because of its name"},
      {"link/a.a36", "the folder link is a link, which a walk does not follow"},
  };
  for (const auto& each : cases) {
    CHECK(runIn(project, {"which", each.first}).lines().back() ==
          "in a walk:     skipped (" + each.second + ")");
  }
  CHECK(runIn(project, {"which", "src/a.a36"}).output.find("in a walk") == std::string::npos);
  const Outcome outside =
      run({.arguments = {"which", "../build/a.a36"}, .folder = project.path() / "src"});
  CHECK(outside.lines().back().ends_with("at ../.gitignore:2)"));
}

}  // namespace
}  // namespace polyasm::test
