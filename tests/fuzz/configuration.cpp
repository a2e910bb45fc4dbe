#include <string>
#include <utility>
#include <vector>
#include "server/configuration/layer.h"
#include "server/configuration/toml_value.h"
#include "tests/fuzz/fuzz.h"

namespace polyasm::fuzz {

void tryInput(std::string_view input) {
  const SourceText text{std::string(input)};
  std::vector<Diagnostic> syntaxProblems;
  const Value root = readToml(text, syntaxProblems);
  const Layer layer = readLayer(root, std::move(syntaxProblems));
  for (const Diagnostic& problem : layer.problems) {
    requireInText(text, problem.range);
    require(problem.message.find('\n') == std::string::npos, "a message is one line");
  }
  for (const FileRule& rule : layer.files) rule.glob.matches("/p/old/é/a.wsa", "/p");
}

}  // namespace polyasm::fuzz
