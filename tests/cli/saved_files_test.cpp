// Files as people save them.
#include <doctest/doctest.h>

#include <functional>
#include <nlohmann/json.hpp>

#include "lexer/support/ascii.h"
#include "lexer/text/decode.h"
#include "tests/harness/run.h"

namespace polyasm::test {
namespace {

using namespace std::string_literals;
using Json = nlohmann::json;

struct Sample {
  std::string extension;
  /// Has one error, after a character beyond the basic plane where the language allows that.
  std::string text;
  std::string comment;
};

const std::string kModule =
    R"(.version 0 0 1
.entry-point 0
.globals-count 0
.constants
.procedure @main 1
)";
const std::vector<Sample> kSamples = {
    {".a36", R"(main::
 unsigned x
 keep x
 jump nowhere
)",
     "; "},
    {".nuvm", kModule + R"(.string "😀" .int32 1x
.code
main: return L:0
)",
     "# "},
    {".wsa", R"(push 1
 dup
 push '😀' push 0b12
 end
)",
     "# "},
    {".asm", "(var a 1)\n (write \"😀\" \"\\q\")\n", "# "},
    {".mg", R"(def f(x):
 g("😀", 0b12)
enddef
)",
     "# "},
};

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

const std::vector<std::function<std::string(const std::string&)>> kForms = {
    [](const std::string& text) { return encodeLike("\xEF\xBB\xBF", text); },
    [](const std::string& text) { return encodeLike("\xFF\xFE", text); },
    [](const std::string& text) { return encodeLike("\xFE\xFF", replaced(text, "\n", "\r\n")); },
    [](const std::string& text) { return encodeLike("\xFF\xFE\0\0"s, text); },
    [](const std::string& text) { return encodeLike("\0\0\xFE\xFF"s, text); },
    [](const std::string& text) { return replaced(text, "\n", "\r\n"); },
    [](const std::string& text) { return replaced(text, "\n", "\r"); },
    [](const std::string& text) { return replaced(text, "\n ", "\n\t"); },
    [](const std::string& text) { return text.substr(0, text.size() - 1); },
};

/// Those of warnings and errors.
Json findingsIn(const ScratchFolder& folder, const std::string& name) {
  const Json file =
      Json::parse(runIn(folder, {"check", "--format", "json", name}).output)["files"].at(0);
  REQUIRE(file["dialect"].is_string());
  Json found = Json::array();
  for (const Json& each : file["diagnostics"]) {
    if (each["severity"] == "error" || each["severity"] == "warning") found.push_back(each);
  }
  return found;
}

Json findingsOf(const std::string& name, const std::string& bytes) {
  const ScratchFolder folder;
  folder.write(name, bytes);
  return findingsIn(folder, name);
}

}  // namespace

TEST_CASE("each way to save a file gives the findings of the clean one") {
  for (const Sample& sample : kSamples) {
    INFO(sample.extension);
    const Json clean = findingsOf("f" + sample.extension, sample.text);
    REQUIRE(clean.size() == 1);
    for (const auto& form : kForms)
      CHECK(findingsOf("f" + sample.extension, form(sample.text)) == clean);
    CHECK(findingsOf("mes données/À B" + toUpper(sample.extension), sample.text) == clean);
  }
}

TEST_CASE("so does each way to save an included file") {
  for (const auto& form : kForms) {
    const ScratchFolder folder;
    folder.write("à b/main.wsa", R"(include "é f.WSA"
call there
call nowhere
end
)");
    folder.write("à b/é f.WSA", form("there:\n ret\n"));
    const Json found = findingsIn(folder, "à b/main.wsa");
    REQUIRE(found.size() == 1);
    CHECK(found[0]["line"] == 3);
  }
}

TEST_CASE("a legacy code page in a comment or string does not stop the check") {
  for (const Sample& sample : kSamples) {
    INFO(sample.extension);
    const Json found = findingsOf("f" + sample.extension, sample.comment + "caf\xE9 \x93\n" +
                                                              replaced(sample.text, "😀", "\xE9"));
    const Json clean = findingsOf("f" + sample.extension,
                                  sample.comment + "café “\n" + replaced(sample.text, "😀", "é"));
    REQUIRE(found.size() == clean.size());
    CHECK(found.back() == clean.back());
  }
}

TEST_CASE("a wide encoding without its mark, or a lone CR that loses code, is named once") {
  for (const Sample& sample : kSamples) {
    INFO(sample.extension);
    const Outcome wide =
        run({{"check", "--dialect", sample.extension == ".asm" ? "asm-sexp" : "nuvm", "-"}},
            encodeLike("\xFF\xFE", sample.text).substr(2));
    CHECK(wide.lines().size() == 3);
    CHECK(wide.output.find("UTF-16") != std::string::npos);
    if (sample.extension != ".nuvm" && sample.extension != ".asm") continue;
    const Json found = findingsOf("f" + sample.extension, replaced(sample.text, "\n", " # note\r"));
    REQUIRE(found.size() == 1);
    CHECK(found[0]["code"] == "lone-carriage-return");
  }
  CHECK(findingsOf("f.mg", encodeLike("\0\0\xFE\xFF"s, "x := 1\n").substr(4)).at(0)["code"] ==
        "bad-encoding");
}

TEST_CASE("a pasted space or quote is named") {
  for (const Sample& sample : kSamples) {
    INFO(sample.extension);
    const auto says = [&](const std::string& line, std::string_view words) {
      return findingsOf("f" + sample.extension,
                        sample.text + (sample.extension == ".asm" ? "(f " + line + ")" : line))
                 .dump()
                 .find(words) != std::string::npos;
    };
    CHECK(says("“a”\n", "curly double quote"));
    // To Monogram it is white space.
    CHECK(says("return\u00A0\n", "non-breaking space") == (sample.extension != ".mg"));
  }
}

}  // namespace polyasm::test
