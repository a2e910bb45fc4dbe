// A walk ignores exactly the files that `git check-ignore` does.
#include <doctest/doctest.h>

#include <cstdlib>
#include <filesystem>
#include <random>
#include <sstream>

#include "tests/harness/run.h"
#include "tests/harness/walked_files.h"

namespace polyasm::test {
namespace {

namespace fs = std::filesystem;
using namespace std::string_literals;

/// Runs git without the user's or the system's configuration.
Outcome git(const fs::path& folder, Strings arguments, std::string_view input = {}) {
  const char* searchPath = std::getenv("PATH");
  arguments.insert(arguments.begin(), "git");
  Outcome outcome = run({.arguments = arguments,
                         .environment = {"PATH="s + (searchPath != nullptr ? searchPath : ""),
                                         "GIT_CONFIG_NOSYSTEM=1"},
                         .folder = folder,
                         .program = "/usr/bin/env"},
                        input);
  // check-ignore exits with 1 if it ignores nothing.
  REQUIRE_MESSAGE(outcome.status <= 1, outcome.errors);
  return outcome;
}

/// Those of the files that git does not ignore.
PathSet keptByGit(const fs::path& repository, PathSet files) {
  std::string input;
  for (const std::string& file : files) input += "./" + file + '\0';
  std::istringstream ignored(git(repository, {"check-ignore", "-z", "--stdin"}, input).output);
  for (std::string file; std::getline(ignored, file, '\0');) files.erase(file.substr(2));
  return files;
}

struct Repository : ScratchFolder {
  Repository() { git(path(), {"init", "--quiet"}); }

  void add(const std::string& file) {
    write(file, "");
    files.insert(file);
  }

  PathSet files;
};

struct FileCase {
  std::string gitignore;
  Strings ignored;
  Strings kept;
};

const std::vector<FileCase> kCases = {
    // Names, anchors and folders.
    {"a", {"a", "x/a", "y/a/b"}, {"ab", "ba", "A"}},
    {"/a", {"a"}, {"x/a"}},
    {"x/a", {"x/a"}, {"y/x/a"}},
    {"a/", {"a/b", "x/a/b"}, {"y/a"}},
    {"./a", {}, {"a"}},
    {"a//b", {}, {"a/b"}},
    {"/", {}, {"a", "x/a"}},
    // Wildcards.
    {"*.o", {"a.o", "x/a.o", "y.o/a"}, {"a.ob"}},
    {"x/*.o", {"x/a.o"}, {"x/y/a.o"}},
    {"x/a?b", {"x/a-b"}, {"x/a/b", "x/ab"}},
    {"**/a", {"a", "x/y/a"}, {"xa"}},
    {"**/x/a", {"x/a", "y/x/a"}, {"x/y/a"}},
    {"a/**", {"a/b", "a/x/b"}, {"x/a/b"}},
    {"a/**", {}, {"a"}},
    {"a/**/", {"a/x/b"}, {"a/b"}},
    {"a/**/b", {"a/b", "a/x/y/b"}, {"a/xb", "ab"}},
    {"a/***/b", {"a/b", "a/x/y/b"}, {"a/xb"}},
    {"x/a**b", {"x/ab", "x/axb"}, {"x/a/b"}},
    {"**", {"a", "x/a"}, {}},
    {"{a,b}", {"{a,b}"}, {"a"}},
    // Classes.
    {"[a-cx]", {"b", "x"}, {"d"}},
    {"[!a-c]", {"d"}, {"b"}},
    {"[^a]", {"d"}, {"a"}},
    {"[]a-]", {"]", "a", "-"}, {"b"}},
    {"[c-a]", {"c"}, {"a", "b"}},
    {"[a-c-e]", {"b", "-", "e"}, {"d"}},
    {R"([\]\\])", {"]", "\\"}, {"a"}},
    {"a[/x]b", {"axb"}, {"a/b", "y/axb"}},
    {"[[:digit:][:upper:]-z]", {"1", "Q", "-", "z"}, {"a"}},
    {"[[:alpha]", {"[", ":", "p"}, {"b"}},
    {"[[:vowel:]a]", {}, {"a"}},
    {"[a", {}, {"[a", "a"}},
    // Escapes, comments and blanks.
    {"#a", {}, {"#a"}},
    {R"(\#a)", {"#a"}, {}},
    {R"(\!a)", {"!a"}, {"a"}},
    {R"(a\*)", {"a*"}, {"ab"}},
    {R"(a\)", {}, {"a", "a\\"}},
    {R"(**\/a)", {"x/a", "x/y/a"}, {"a"}},
    {"a  ", {"a"}, {"a "}},
    {R"(a\  )", {"a "}, {"a", "a  "}},
    {" a", {" a"}, {"a"}},
    {"a\t", {"a\t"}, {"a"}},
    // Encodings and line ends.
    {"\xEF\xBB\xBF"s + "a\r\nb \r\nc\r", {"a", "b", "c"}, {}},
    {"a\rb", {"a\rb"}, {"a", "b"}},
    {"a\0b"s, {"a"}, {"ab"}},
    {"é*", {"été"}, {"ete"}},
    {"a?", {"ab"}, {"aé"}},
    {"a??", {"aé"}, {"ab"}},
    // Negation.
    {R"(*.o
!keep.o)",
     {"a.o"},
     {"keep.o", "x/keep.o"}},
    {R"(!keep.o
*.o)",
     {"keep.o"},
     {}},
    {R"(x/
!x/keep)",
     {"x/keep"},
     {}},
    {R"(/*
!/x
/x/*
!/x/y)",
     {"a", "x/a"},
     {"x/y/a"}},
};

TEST_CASE("each rule of gitignore(5) is read as git reads it") {
  Repository repository;
  PathSet expected;
  for (size_t i = 0; i < kCases.size(); ++i) {
    const std::string folder = std::to_string(i) + "/";
    repository.write(folder + ".gitignore", kCases[i].gitignore);
    for (const std::string& name : kCases[i].ignored) repository.add(folder + name);
    for (const std::string& name : kCases[i].kept)
      repository.add(*expected.insert(folder + name).first);
  }
  CHECK(difference(keptByGit(repository.path(), repository.files), expected) == "");
  CHECK(difference(walkedFiles(repository.path()), expected) == "");
}

TEST_CASE("the named classes hold the bytes that git gives them") {
  Repository repository;
  for (const std::string name : {"alnum", "alpha", "blank", "cntrl", "digit", "graph", "lower",
                                 "print", "punct", "space", "upper", "xdigit"}) {
    repository.write(name + "/.gitignore", "x[[:" + name + ":]]");
    for (char byte = 1; byte < 127; ++byte) {
      if (byte != '/') repository.add(name + "/x" + byte);
    }
  }
  CHECK(difference(walkedFiles(repository.path()),
                   keptByGit(repository.path(), repository.files)) == "");
}

TEST_CASE("random ignore files are read as git reads them") {
  const Strings pieces = {"a",   "a",   "b",    "b",    "*",    "*",    "/",          "/", "?",
                          "/**", "**/", "/**/", "[ab]", "[!a]", "[a-]", "[",          "]", "\\",
                          " ",   "\\ ", "!",    "#",    "é",    "-",    "[[:alpha:]]"};
  const Strings folders = {"", "a/", "b/", "a/a/", "a/b/", "b/ab/", "a/b/a/"};
  const Strings names = {"aa", "ba", "bb", "-", "é", "a ", "]"};
  std::mt19937 random(1);
  const auto randomLine = [&] {
    std::string line;
    for (size_t count = 1 + random() % 4; count > 0; --count)
      line += pieces[random() % pieces.size()];
    // Some versions of git let the first wildcard cross folders in `a**/b`, against their manual.
    const size_t wildcard = line.find_first_of("*?[\\");
    if (wildcard != std::string::npos && wildcard > 0 && line[wildcard - 1] != '/' &&
        line.compare(wildcard, 2, "**") == 0)
      line.insert(wildcard, "/");
    return (random() % 4 == 0 ? "!" : "") + line + (random() % 8 == 0 ? "\r\n" : "\n");
  };

  Repository repository;
  for (int round = 0; round < 120; ++round) {
    const std::string root = std::to_string(round) + "/";
    for (const std::string& folder : folders) {
      std::string gitignore;
      for (size_t count = folder.empty() ? 5 : random() % 3; count > 0; --count)
        gitignore += randomLine();
      repository.write(fs::path(root) / folder / ".gitignore", gitignore);
      for (const std::string& name : names) {
        if (random() % 2 == 0) repository.add((fs::path(root) / folder / name).string());
      }
    }
  }
  const PathSet kept = keptByGit(repository.path(), repository.files);
  CHECK(kept.size() > repository.files.size() / 5);
  CHECK(kept.size() < repository.files.size() * 4 / 5);
  CHECK(difference(walkedFiles(repository.path()), kept) == "");
}

TEST_CASE("a deeper file outranks one above it, also when a walk starts below the root") {
  Repository repository;
  repository.write(".git/info/exclude", R"(*.local
*.log
)");
  repository.write(".gitignore", R"(*.o
/src/lib/old
!keep.log
)");
  repository.write("src/.gitignore", R"(!keep.o
lib/gen/
)");
  for (const std::string name : {"a", "a.o", "keep.o", "old", "gen/a", "a.local", "keep.log"})
    repository.add("src/lib/" + name);
  const PathSet kept = keptByGit(repository.path(), repository.files);
  CHECK(kept == PathSet{"src/lib/a", "src/lib/keep.log", "src/lib/keep.o"});
  CHECK(walkedFiles(repository.path()) == kept);
  CHECK(walkedFiles(repository.path(), {"src/lib/"}) == kept);
  CHECK(walkedFiles(repository.path() / "src/lib") == PathSet{"a", "keep.log", "keep.o"});

  const ScratchFolder elsewhere;
  fs::create_directory_symlink(repository.path() / "src/lib", elsewhere.path() / "link");
  CHECK(walkedFiles(elsewhere.path(), {"link"}) ==
        PathSet{"link/a", "link/keep.log", "link/keep.o"});
}

TEST_CASE("a nested repository has only its own patterns") {
  const Repository outer;
  outer.write(".gitignore", "*.o");
  git(outer.path(), {"init", "--quiet", "inner"});
  outer.write("inner/.git/info/exclude", "*.local");
  for (const char* name : {"a.o", "a.local", "inner/a.o", "inner/a.local"}) outer.write(name, "");
  CHECK(keptByGit(outer.path() / "inner", {"a.o", "a.local"}) == PathSet{"a.o"});
  CHECK(walkedFiles(outer.path()) == PathSet{"a.local", "inner/a.o"});
  CHECK(walkedFiles(outer.path(), {"inner"}) == PathSet{"inner/a.o"});
}

TEST_CASE("a linked worktree is a root, and shares the exclude file of its repository") {
  const Repository repository;
  git(repository.path(), {"-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit",
                          "--quiet", "--allow-empty", "--message", "Start"});
  git(repository.path(), {"worktree", "add", "--quiet", "tree"});
  repository.write(".gitignore", "*.o");
  repository.write(".git/info/exclude", "/src/*.local");
  for (const char* name : {"tree/src/a.o", "tree/src/a.local"}) repository.write(name, "");
  const fs::path tree = repository.path() / "tree";
  CHECK(keptByGit(tree, {"src/a.o", "src/a.local"}) == PathSet{"src/a.o"});
  CHECK(walkedFiles(tree, {"src"}) == PathSet{"src/a.o"});
}

TEST_CASE("a .gitignore that is a symbolic link is not read") {
  Repository repository;
  repository.write(".patterns", "a");
  fs::create_symlink(".patterns", repository.path() / ".gitignore");
  repository.add("a");
  CHECK(walkedFiles(repository.path()) == keptByGit(repository.path(), repository.files));
}

TEST_CASE("a pattern with many stars does not take exponential time") {
  const ScratchFolder folder;
  std::string stars;
  std::string depths;
  std::string file;
  for (int i = 0; i < 40; ++i) {
    stars += "*a";
    depths += "**/a/";
    file += "a/a/";
  }
  file += std::string(200, 'a');
  folder.write(".gitignore", stars + "b\n" + depths + "b\n");
  folder.write(file, "");
  CHECK(walkedFiles(folder.path()) == PathSet{file});
}

}  // namespace
}  // namespace polyasm::test
