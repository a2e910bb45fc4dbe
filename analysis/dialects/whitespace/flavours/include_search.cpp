#include "analysis/dialects/whitespace/flavours/include_search.h"

#include <fmt/core.h>

#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

/// `"@x"` names a module of the library. That is sought in the folders above, and in `wslib` there.
IncludeSearch searchForModule(const Include& include) {
  const bool library = include.spelling.starts_with('@');
  const std::string name = include.spelling.substr(library ? 1 : 0);
  IncludeSearch search{.notAbove = !library, .implicit = include.is(Inclusion::OwnModule)};
  search.names = {name + ".wsf", name + "/module.wsf"};
  if (library)
    search.names = {name + "/module.wsf", "wslib/" + name + "/module.wsf", name + ".wsf"};
  if (include.is(Inclusion::Import)) search.prefix = name.substr(name.find_last_of('/') + 1) + ".";
  return search;
}

}  // namespace

Inclusion inclusionOf(Op op, const Flavour& flavour) {
  if (op != Op::Import) return Inclusion::Plain;
  return flavour.has(kModules) ? Inclusion::Import : Inclusion::Mutual;
}

IncludeSearch searchForInclude(const Include& include, std::string_view extension,
                               const Flavour& flavour) {
  if (flavour.has(kModules)) return searchForModule(include);
  IncludeSearch search{.notAbove = flavour.has(kIncludesOnlyBeside),
                       .allowsCycles = include.is(Inclusion::Mutual)};
  for (const std::string_view folder : {"", "lib/", "libs/"}) {
    for (const std::string_view ending :
         {std::string_view(), extension, std::string_view(".wsa")}) {
      search.names.push_back(fmt::format("{}{}{}", folder, include.spelling, ending));
    }
  }
  if (flavour.has(kLowerCaseIncludes)) search.names.push_back(toLower(include.spelling) + ".wsa");
  forEachWord(flavour.libraries, [&](std::string_view library) {
    search.builtIn = search.builtIn || library == include.spelling;
  });
  return search;
}

}  // namespace polyasm::whitespace
