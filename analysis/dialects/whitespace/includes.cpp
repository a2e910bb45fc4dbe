#include "analysis/dialects/whitespace/includes.h"

#include <fmt/core.h>

#include "analysis/dialects/whitespace/symbols.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

/// `"@x"` is in the library, which is the folder above a module's own, or one named `wslib`.
IncludeSearch searchForModule(const Include& include) {
  const bool library = include.spelling.starts_with('@');
  const std::string name = include.spelling.substr(library ? 1 : 0);
  IncludeSearch search{.notAbove = !library, .implicit = include.kind == kOwnModule};
  search.names = {name + ".wsf", name + "/module.wsf"};
  if (library)
    search.names = {name + "/module.wsf", "wslib/" + name + "/module.wsf", name + ".wsf"};
  if (include.kind == kImport) search.prefix = name.substr(name.find_last_of('/') + 1) + ".";
  return search;
}

}  // namespace

IncludeSearch searchForInclude(const Include& include, std::string_view extension,
                               const Flavour& flavour) {
  if (flavour.has(kModules)) return searchForModule(include);
  IncludeSearch search{.notAbove = flavour.has(kSemicolonDelimiter),
                       .conditional = include.kind == kConditionalInclude};
  for (const std::string_view folder : {"", "lib/", "libs/"}) {
    for (const std::string_view ending :
         {std::string_view(), extension, std::string_view(".wsa")}) {
      search.names.push_back(fmt::format("{}{}{}", folder, include.spelling, ending));
    }
  }
  if (flavour.has(kNamesIgnoreCase)) search.names.push_back(toLower(include.spelling) + ".wsa");
  forEachWord(flavour.libraries, [&](std::string_view library) {
    search.builtIn = search.builtIn || library == include.spelling;
  });
  return search;
}

}  // namespace polyasm::whitespace
