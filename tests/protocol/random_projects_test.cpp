// Seeded random projects, of which some files are open and edited and others change on disk.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <random>
#include <set>

#include "tests/harness/project.h"
#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

namespace fs = std::filesystem;

/// Each line of a file has at most one name, and only names have this letter.
constexpr char kNameLetter = 'z';

struct Language {
  std::string extension;
  std::string firstLine;
  /// `{}` stands for a digit.
  Strings lines;
  Strings rareLines;
  std::string (*includeLine)(const fs::path& fromRoot, const fs::path& fromFolder, bool variant);
};

const Language kWhitespace{
    ".wsa",
    "push 1",
    {"z{}:", "z{}:", "call z{}", "call z{}", "jmp z{}", "macro zm{}: dup $$", "zm{}", "end"},
    {"push", "doub", "include \"nowhere.wsa\""},
    [](const fs::path& fromRoot, const fs::path& fromFolder, bool variant) {
      return fmt::format("include \"{}\"", (variant ? fromFolder : fromRoot).string());
    }};

const Language kAsm{".asm",
                    "(write 1)",
                    {"(function z{} () 1)", "(var z{} 1)", "(z{})", "(write z{})", "(set! z{} 2)"},
                    {"(write 1]", "(import 'nowhere)"},
                    [](const fs::path& fromRoot, const fs::path& /*fromFolder*/, bool variant) {
                      if (variant) return fmt::format("(import \"{}\")", fromRoot.string());
                      std::string module = fs::path(fromRoot).replace_extension().string();
                      std::ranges::replace(module, '/', '.');
                      return fmt::format("(import '{})", module);
                    }};

struct NamePlace {
  std::string file;
  int line;
  int column;
};

struct Counts {
  int renamesAcrossFiles = 0;
  std::set<std::string> codes;
};

std::string describe(const Json& line, const Json& column, const Json& diagnostic) {
  return fmt::format("{}:{} {} {}", line.dump(), column.dump(), diagnostic["code"].dump(),
                     diagnostic["message"].dump());
}

Strings describeAll(const Json& diagnostics) {
  Strings shown;
  for (const Json& each : diagnostics) {
    const Json& start = each["range"]["start"];
    shown.push_back(
        describe(start["line"].get<int>() + 1, start["character"].get<int>() + 1, each));
  }
  return shown;
}

class Trial {
 public:
  Trial(const Language& language, unsigned seed, Counts& counts)
      : language_(language), random_(seed), counts_(counts) {
    roots_ = below(2) == 0 ? Strings{"p"} : Strings{"p", "q"};
    for (const std::string& root : roots_) {
      // Each root has a file of this name, which the other's includes must not find.
      names_.push_back(fmt::format("{}/base{}", root, language.extension));
      for (size_t count = 2 + below(4); count > 0; --count) {
        const auto folder = std::array{"", "util/", "src/", "src/deep/"}[below(4)];
        names_.push_back(fmt::format("{0}/{1}{0}{2}{3}", root, folder, count, language.extension));
      }
    }
    for (const std::string& name : names_) project_.folder.write(name, randomText(name));
    start(project_);
  }

  void runRound() {
    std::set<std::string> changedOnDisk;
    for (size_t steps = 1 + below(5); steps > 0; --steps) takeStep(changedOnDisk);
    // A rename must see the changes on disk before anybody reports them.
    checkRename();
    for (size_t steps = below(3); steps > 0; --steps) takeStep(changedOnDisk);
    for (const std::string& name : changedOnDisk) project_.announceChange(name);
    checkDiagnostics();
  }

 private:
  size_t below(size_t limit) { return random_() % limit; }

  template <class Items>
  const auto& anyOf(const Items& items) {
    return items[below(items.size())];
  }

  void start(Project& project) const {
    Json folders = Json::array();
    for (const std::string& root : roots_) folders.push_back(project.workspaceFolder(root));
    project.startWith({{"workspaceFolders", folders}, {"capabilities", pullingClient()}});
  }

  /// Any file of the same root may be included, so there are diamonds and cycles.
  std::string randomText(const fs::path& name) {
    std::string text = language_.firstLine + "\n";
    for (size_t count = below(4); count > 0; --count) {
      const fs::path target = anyOf(names_);
      if (*target.begin() != *name.begin() || (target <= name && below(4) != 0)) continue;
      text += language_.includeLine(target.lexically_relative(*name.begin()),
                                    target.lexically_relative(name.parent_path()), below(2) == 0);
      text += '\n';
    }
    for (size_t count = 1 + below(5); count > 0; --count) {
      const std::string& line = anyOf(below(12) == 0 ? language_.rareLines : language_.lines);
      text += fmt::format(fmt::runtime(line + "\n"), below(5));
    }
    return text;
  }

  bool exists(const std::string& name) const {
    return project_.isOpen(name) || fs::exists(project_.folder.path() / name);
  }

  void takeStep(std::set<std::string>& changedOnDisk) {
    const std::string& name = anyOf(names_);
    const size_t choice = below(8);
    if (project_.isOpen(name)) {
      if (choice < 3) return project_.close(name);
      project_.change(name, randomText(name));
      if (choice < 7) return;
      project_.folder.write(name, project_.text(name));
    } else if (choice < 4 && exists(name)) {
      return project_.open(name);
    } else if (choice == 7 && name.find("base") == std::string::npos) {
      fs::remove(project_.folder.path() / name);
    } else {
      project_.folder.write(name, randomText(name));
    }
    changedOnDisk.insert(name);
  }

  /// The files as they would be if all were saved.
  Texts texts() const {
    Texts texts;
    for (const std::string& name : names_) {
      if (exists(name)) texts[name] = project_.text(name);
    }
    return texts;
  }

  static std::string show(const Texts& texts) { return Json(texts).dump(1); }

  void checkDiagnostics() {
    const Texts saved = texts();
    INFO(show(saved));
    const ScratchFolder copy;
    for (const auto& [name, text] : saved) copy.write(name, text);
    std::map<std::string, Strings> inEditor;
    const Json report = project_.client.call("workspace/diagnostic", Json::object());
    for (const Json& item : report["items"])
      inEditor[project_.nameOf(item["uri"])] = describeAll(item["items"]);

    for (const std::string& root : roots_) {
      const Json checked = Json::parse(
          run({.arguments = {"check", "--format", "json", "."}, .folder = copy.path() / root})
              .output);
      for (const Json& file : checked["files"]) {
        const std::string name = root + file["path"].get<std::string>().substr(1);
        Strings expected;
        for (const Json& each : file["diagnostics"]) {
          expected.push_back(describe(each["line"], each["column"], each));
          counts_.codes.insert(each["code"].get<std::string>());
        }
        CAPTURE(name);
        CHECK(Json(inEditor[name]) == Json(expected));
        if (project_.isOpen(name))
          CHECK(Json(describeAll(project_.diagnostics(name))) == Json(expected));
      }
    }
  }

  static std::vector<NamePlace> placesIn(const Texts& texts) {
    std::vector<NamePlace> places;
    for (const auto& [name, text] : texts) {
      int number = 0;
      for (size_t start = 0; start < text.size(); start = text.find('\n', start) + 1, ++number) {
        const size_t at = text.find_first_of({kNameLetter, '\n'}, start);
        if (text[at] == kNameLetter) places.push_back({name, number, static_cast<int>(at - start)});
      }
    }
    return places;
  }

  /// Where each name is defined, as a server says that has every file open.
  static Strings definitionsIn(Project& oracle, const Texts& texts) {
    for (const auto& [name, text] : texts) oracle.change(name, text);
    Strings found;
    for (const auto& [file, line, column] : placesIn(texts)) {
      const Json place = oracle.client.definition(line, column, oracle.uri(file));
      found.push_back(fmt::format(
          "{}:{} {}", file, line,
          place.is_null() ? "nowhere"
                          : oracle.nameOf(place[0]["uri"]) + place[0]["range"]["start"].dump()));
    }
    return found;
  }

  void checkRename() {
    const Texts before = texts();
    std::vector<NamePlace> places = placesIn(before);
    std::erase_if(places, [&](const NamePlace& place) { return !project_.isOpen(place.file); });
    if (places.empty()) return;
    const NamePlace place = anyOf(places);
    const std::string newName = fmt::format("z{}", below(10));
    INFO(show(before), place.file, ":", place.line, " to ", newName);
    const Json reply = project_.tryRename(place.file, place.line, place.column, newName);
    if (reply.contains("error")) {
      CHECK(reply["error"]["code"] == -32803);
      return;
    }
    Texts after = project_.textsAfter(reply["result"]);
    counts_.renamesAcrossFiles += after.size() > 1 ? 1 : 0;
    after.insert(before.begin(), before.end());

    Project oracle(before);
    start(oracle);
    for (const auto& [name, text] : before) oracle.open(name);
    const Strings expected = definitionsIn(oracle, before);
    CHECK(Json(definitionsIn(oracle, after)) == Json(expected));
  }

  const Language& language_;
  std::mt19937 random_;
  Counts& counts_;
  Strings roots_;
  Strings names_;
  Project project_{Texts()};
};

Counts runTrials(const Language& language) {
  const char* wanted = std::getenv("POLYASM_SEEDS");
  const unsigned seeds = wanted != nullptr ? static_cast<unsigned>(std::stoul(wanted)) : 12;
  Counts counts;
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    CAPTURE(seed);
    Trial trial(language, seed, counts);
    for (int round = 0; round < 6; ++round) trial.runRound();
  }
  CHECK(counts.renamesAcrossFiles > 0);
  for (const char* code : {"error-in-include", "cyclic-include", "missing-include"})
    CHECK_MESSAGE(counts.codes.contains(code), std::string(code));
  return counts;
}

TEST_CASE("Whitespace: in random projects, diagnostics equal check's and renames are whole") {
  const Counts counts = runTrials(kWhitespace);
  CHECK(counts.codes.contains("duplicate-label"));
  CHECK(counts.codes.contains("unreachable-code"));
}

TEST_CASE("ASM: in random projects, diagnostics equal check's and renames are whole") {
  runTrials(kAsm);
}

}  // namespace
}  // namespace polyasm::test
