#include "server/configuration/configuration.h"

#include <doctest/doctest.h>

#include <nlohmann/json.hpp>
#include <set>

#include "analysis/dialects/registry.h"
#include "server/configuration/json_value.h"
#include "server/configuration/toml_value.h"
#include "tests/support/files.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {
namespace {

using Json = nlohmann::json;
using Names = std::set<std::string>;

Names namesIn(const std::vector<std::string_view>& list) { return {list.begin(), list.end()}; }

Names propertiesOf(const Json& schema) {
  CHECK(schema.at("additionalProperties") == false);
  Names names;
  for (const auto& each : schema.at("properties").items()) names.insert(each.key());
  return names;
}

bool isAccepted(const Json& settings) {
  return readLayer(readJson(settings.dump())).problems.empty();
}

TEST_CASE("globs") {
  const auto matches = [](std::string_view glob, const std::string& name) {
    return Glob(glob).matches("/p/" + name, "/p");
  };
  const std::vector<std::array<std::string, 3>> fitAndMisfit = {
      {"*.wsa", "x/y/a.wsa", "a.wsa/b"},
      {"a.s", "x/a.s", "xa.s"},
      {"./a.s", "a.s", "x/a.s"},
      {"x/*.s", "x/.s", "x/y/a.s"},
      {"x/**/a", "x/a", "x/ya"},
      {"x/**/a", "x/y/z/a", "y/x/a"},
      {"x/**", "x/y/a", "xy/a"},
      {"x/", "x/y/a", "y/x/a"},
      {"x/a?b", "x/aéb", "x/a/b"},
      {"[a-cx].s", "b.s", "d.s"},
      {"[!a-c].s", "d.s", "b.s"},
      {"[]{-].s", "-.s", "a.s"},
      {"*.{a,b{c,}}", "f.b", "f.c"},
      {"{x/a,b}", "y/b", "y/x/a"},
      {"\\*.s", "*.s", "a.s"},
      {"/p/x/*", "x/a", "y/p/x/a"},
      {"*a*a*a*a*a*a*a*a*a*a*a*b", std::string(200, 'a') + "b", std::string(200, 'a')},
  };
  for (const auto& each : fitAndMisfit) {
    CAPTURE(each[0]);
    CHECK(matches(each[0], each[1]));
    CHECK(!matches(each[0], each[2]));
  }
  CHECK(!Glob("*").matches("/pq/a", "/p"));
  CHECK(Glob("p/a").matches("/p/a", "/"));
  for (const char* bad : {"", "[a", "[]", "{a", "a}", "a\\", "[z-a]", "../a",
                          "{a,b,c,d}{a,b,c,d}{a,b,c,d}{a,b,c,d}{a,b}"}) {
    CHECK_THROWS_AS(Glob{bad}, std::invalid_argument);
  }
}

TEST_CASE("the file is laid over the editor's settings, key by key") {
  const ScratchFolder folder;
  const std::string root = folder.path().string();
  folder.write("p/.polyasm.toml", "importRoots = ['../near']\ninlayHints.numbers = true\n");
  folder.write("q/.polyasm.toml", "format.indent = 8\ninlayHints.characters = false\n");
  Configuration configuration({readLayer(readJson(R"({"format": {"indent": 3},
      "inlayHints": {"numbers": false, "shifts": false}, "importRoots": ["far", "/lib"],
      "files": [{"glob": "q/*.s", "flavour": "lime"}]})")),
                               {root}});
  const Settings inP = configuration.of(root + "/p/a").settings;
  CHECK(inP.format.indent == 3U);
  CHECK(inP.inlayHints == InlayHintSettings{.shifts = false});
  CHECK(inP.importRoots == std::vector<std::string>{root + "/near", root + "/far", "/lib"});
  const Settings inQ = configuration.of(root + "/q/a").settings;
  CHECK(inQ.format.indent == 8U);
  CHECK(inQ.inlayHints == InlayHintSettings{false, false, true, false});
  CHECK(Configuration(configuration.editor).of(root + "/q/a.s").byEditor.flavour == "lime");
  CHECK(Configuration().of("") == FileConfiguration());
}

TEST_CASE("TOML that is cut off or spoilt anywhere gives problems within its text") {
  const std::string whole =
      R"(version = 1
importRoots = [
 'a', """b"""]
[[files]]
glob = "é\n"
[format]
a.b = {c = 1e3, d = 2026-12-18T03:00:00Z}
)";
  for (size_t at = 0; at < whole.size(); ++at) {
    for (const std::string_view insert : {"", "[", "\n", "\"", "\xFF", "="}) {
      const SourceText text(whole.substr(0, at) + std::string(insert) +
                            (insert.empty() ? "" : whole.substr(at)));
      std::vector<Diagnostic> problems;
      const Value root = readToml(text, problems);
      for (const Diagnostic& each : readLayer(root, problems).problems) {
        CHECK(text.clamp(each.range.end) == each.range.end);
        CHECK(each.message.find('\n') == std::string::npos);
      }
    }
  }
}

TEST_CASE("a letter after a continued line of a TOML string is not taken for a blank") {
  for (const std::string letter : {"é", "Ж", "あ", "\uFEFC"}) {
    std::vector<Diagnostic> problems;
    const Value root = readToml(SourceText("a = \"\"\"\\\n  " + letter + "\"\"\""), problems);
    CHECK(problems.empty());
    CHECK(root.items.at(0).text == letter);
  }
}

TEST_CASE("docs/polyasm.schema.json agrees with the code") {
  const Json schema = Json::parse(readSource(POLYASM_SOURCE_DIR "/docs/polyasm.schema.json"));
  const Json& top = schema.at("properties");
  const Json& rule = top.at("files").at("items");
  CHECK(propertiesOf(schema) == namesIn(keysOf("")));
  CHECK(propertiesOf(rule) == namesIn(keysOf("files")));
  CHECK(propertiesOf(top.at("format")) == namesIn(keysOf("format")));
  CHECK(propertiesOf(top.at("inlayHints")) == namesIn(keysOf("inlayHints")));
  CHECK(propertiesOf(top.at("codeLens")) == namesIn(keysOf("codeLens")));
  CHECK(top.at("mnemonics").at("additionalProperties").at("enum").get<Names>() ==
        namesIn(findDialect("whitespace")->teachableInstructions));
  CHECK(top.at("version").at("maximum") == kConfigurationVersion);
  CHECK(top["format"]["properties"]["indent"].at("maximum") == kMaxIndent);

  Names flavours;
  for (const Dialect& each : dialects()) flavours.merge(namesIn(each.flavours));
  CHECK(rule["properties"]["dialect"].at("enum").get<Names>() == namesIn(dialectIds()));
  CHECK(rule["properties"]["flavour"].at("enum").get<Names>() == flavours);

  const Names codes = top.at("severity").at("propertyNames").at("enum");
  for (const std::string& code : namesIn(codeNames())) {
    CAPTURE(code);
    CHECK(codes.contains(code) == isAccepted({{"severity", {{code, "off"}}}}));
  }
  CHECK(codes.size() == codeNames().size() - 1);
  const Json& severities = top["severity"].at("additionalProperties").at("enum");
  CHECK(severities.size() == 5);
  for (const Json& each : severities) CHECK(isAccepted({{"severity", {{"bad-digit", each}}}}));
}

}  // namespace
}  // namespace polyasm::test
