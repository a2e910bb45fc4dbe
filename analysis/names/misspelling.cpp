#include "analysis/names/misspelling.h"

#include <string>

#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

constexpr size_t kLongestMisspeltName = 64;

/// Whether `matches` holds for some misspelling of `name`. The likelier ones are tried first.
template <class Matches>
bool anyMisspelling(std::string_view name, Matches matches) {
  if (name.size() > kLongestMisspeltName) return false;
  std::string text;
  const auto with = [&](size_t at, size_t dropped, std::string_view added) {
    text.assign(name).replace(at, dropped, added);
    return text != name && matches(text);
  };
  if (with(0, name.size(), toLower(name)) || with(0, name.size(), toUpper(name))) return true;
  for (size_t at = 0; at < name.size(); ++at) {
    if (at > 0 && with(at - 1, 2, std::string{name[at], name[at - 1]})) return true;
    if (with(at, 1, {})) return true;
  }
  const auto withAnyCharacter = [&](size_t at, size_t dropped) {
    text.assign(name).replace(at, dropped, 1, ' ');
    for (char typed = '!'; typed <= '~'; ++typed) {
      text[at] = typed;
      if ((dropped == 0 || typed != name[at]) && matches(text)) return true;
    }
    return false;
  };
  // From the end, where names are mostly typed into.
  for (size_t at = name.size() + 1; at-- > 0;) {
    if (withAnyCharacter(at, 0) || (at < name.size() && withAnyCharacter(at, 1))) return true;
  }
  return false;
}

const Occurrence* definitionOneSlipFrom(const NameKey& key, const NameIndex& names,
                                        bool evenIfUsed) {
  const Occurrence* found = nullptr;
  anyMisspelling(key.text, [&](std::string_view text) {
    const NameId id = names.find({key.space, key.scope, text});
    if (id != NameId::None && (evenIfUsed || !names[id].isUsed())) found = names.definitionOf(id);
    return found != nullptr;
  });
  return found;
}

}  // namespace

bool areOneSlipApart(std::string_view left, std::string_view right) {
  return anyMisspelling(left, [&](std::string_view text) { return text == right; });
}

const Occurrence* similarDefinition(const NameKey& key, const NameIndex& names) {
  return definitionOneSlipFrom(key, names, true);
}

const Occurrence* misspeltDefinition(const NameKey& key, const NameIndex& names) {
  return definitionOneSlipFrom(key, names, false);
}

}  // namespace polyasm
