#include "server/configuration/layer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <optional>
#include <stdexcept>

#include "analysis/diagnostics/unknown_code.h"
#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/registry.h"
#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

using Kind = Value::Kind;
using Names = std::vector<std::string_view>;

struct Key {
  std::string_view table;
  std::string_view name;
  Kind kind;
  /// Ends the message that starts "NAME takes".
  std::string_view takes;
  bool InlayHintSettings::*hint = nullptr;
};

constexpr std::string_view kFileRules = "a list of tables, as under [[files]]";
constexpr std::string_view kFolders = "a list of folders in quotes";
constexpr std::string_view kGlobs = "a list of globs in quotes";
constexpr std::string_view kFlag = "true or false";

constexpr auto kKeys = std::to_array<Key>({
    {"", "version", Kind::Integer, "a whole number"},
    {"", "files", Kind::List, kFileRules},
    {"", "exclude", Kind::List, kGlobs},
    {"", "severity", Kind::Table, "a table of codes"},
    {"", "importRoots", Kind::List, kFolders},
    {"", "mnemonics", Kind::Table, "a table of words"},
    {"", "format", Kind::Table, "a table"},
    {"", "inlayHints", Kind::Table, "a table"},
    {"", "codeLens", Kind::Table, "a table"},
    {"files", "glob", Kind::String, "a pattern in quotes"},
    {"files", "dialect", Kind::String, "an id in quotes"},
    {"files", "flavour", Kind::String, "an id in quotes"},
    {"format", "indent", Kind::Integer, "a whole number"},
    {"format", "tabs", Kind::Boolean, kFlag},
    {"inlayHints", "numbers", Kind::Boolean, kFlag, &InlayHintSettings::numbers},
    {"inlayHints", "shifts", Kind::Boolean, kFlag, &InlayHintSettings::shifts},
    {"inlayHints", "constants", Kind::Boolean, kFlag, &InlayHintSettings::constants},
    {"inlayHints", "characters", Kind::Boolean, kFlag, &InlayHintSettings::characters},
    {"inlayHints", "stackEffects", Kind::Boolean, kFlag, &InlayHintSettings::stackEffects},
    {"inlayHints", "stackDepths", Kind::Boolean, kFlag, &InlayHintSettings::stackDepths},
    {"codeLens", "references", Kind::Boolean, kFlag},
});

/// In the order of `Severity`, followed by the word that switches a code off.
constexpr auto kSeverityNames =
    std::to_array<std::string_view>({"error", "warning", "information", "hint", "off"});

std::string placeOf(std::string_view table) {
  if (table.empty()) return "at the top, before any table";
  return table == "files" ? "under [[files]]" : fmt::format("under [{}]", table);
}

/// The nearest of the known words, or else all of them.
std::string advise(std::string_view word, std::span<const std::string_view> known) {
  const auto near = nearest(word, known);
  return near ? didYouMean(near) : fmt::format("; use {}", fmt::join(known, ", "));
}

std::string describeUnknownKey(std::string_view name, std::string_view table) {
  const auto known = std::ranges::find(kKeys, name, &Key::name);
  if (known != kKeys.end() || findCode(name) != nullptr) {
    return fmt::format("{} belongs {}", quote(name),
                       placeOf(known != kKeys.end() ? known->table : "severity"));
  }
  if (table == "severity") return describeUnknownCode(name);
  const Names here = keysOf(table);
  for (const Key& key : kKeys) {
    if (!nearest(name, here) && nearest(name, std::span(&key.name, 1))) {
      return fmt::format("{} is not a key; did you mean {}, which belongs {}?", quote(name),
                         quote(key.name), placeOf(key.table));
    }
  }
  return fmt::format("{} is not a key{}{}", quote(name), table.empty() ? "" : " " + placeOf(table),
                     advise(name, here));
}

const Value* memberOf(const Value& table, std::string_view name) {
  const auto found = std::ranges::find(table.items, name, &Value::key);
  return found == table.items.end() ? nullptr : &*found;
}

class LayerReader {
 public:
  explicit LayerReader(std::vector<Diagnostic> syntaxProblems)
      : linesAreMissing_(!syntaxProblems.empty()), layer_{.problems = std::move(syntaxProblems)} {}

  Layer read(const Value& root) && {
    if (root.kind != Kind::Table) report(root.range, "the settings must be an object");
    const Value table = root.kind == Kind::Table ? checked(root, "") : Value();
    for (const Value& member : table.items) {
      if (member.key == "files") readFileRules(member);
      if (member.key == "exclude") readExclude(member);
      if (member.key == "severity") readSeverities(member);
      if (member.key == "importRoots") readImportRoots(member);
      if (member.key == "mnemonics") readMnemonics(member);
      if (member.key == "format") readFormat(checked(member, member.key));
      if (member.key == "inlayHints") readInlayHints(checked(member, member.key));
      if (member.key == "codeLens") readCodeLens(checked(member, member.key));
    }
    if (const Value* version = memberOf(table, "version")) readVersion(*version);
    std::ranges::stable_sort(layer_.problems, {}, &Diagnostic::range);
    layer_.problems.resize(std::min(layer_.problems.size(), kMaxConfigurationProblems));
    return std::move(layer_);
  }

 private:
  void report(Range range, std::string message) {
    layer_.problems.push_back({range, Severity::Error, Code::BadConfiguration, std::move(message)});
  }

  /// The table without the members whose key or kind of value is wrong.
  Value checked(Value table, std::string_view name) {
    std::erase_if(table.items, [&](const Value& member) {
      const auto key = std::ranges::find_if(
          kKeys, [&](const Key& each) { return each.table == name && each.name == member.key; });
      if (key == kKeys.end()) {
        report(member.keyRange, describeUnknownKey(member.key, name));
      } else if (member.kind != key->kind) {
        report(member.range, fmt::format("{} takes {}", quote(member.key), key->takes));
      }
      return key == kKeys.end() || member.kind != key->kind;
    });
    return table;
  }

  void readVersion(const Value& version) {
    if (version.number < 1) report(version.range, "versions count from 1");
    if (version.number <= kConfigurationVersion) return;
    layer_.problems.clear();  // They may be valid in the newer version.
    report(version.range,
           fmt::format("version {} of the configuration needs a newer polyasm; this one knows "
                       "version {}, and applies what it understands",
                       version.number, kConfigurationVersion));
  }

  void readFileRules(const Value& list) {
    for (const Value& entry : list.items) {
      if (entry.kind == Kind::Table) {
        readFileRule(entry);
      } else {
        report(entry.range, fmt::format("\"files\" takes {}", kFileRules));
      }
    }
  }

  void readFileRule(const Value& written) {
    const Value entry = checked(written, "files");
    const Value* glob = memberOf(entry, "glob");
    const Value* dialect = memberOf(entry, "dialect");
    const Value* flavour = memberOf(entry, "flavour");
    // A key that seems to be missing may be one that has been reported already.
    if (!linesAreMissing_ && entry.items.size() == written.items.size()) {
      if (glob == nullptr) {
        report(entry.range, "this entry of \"files\" needs a glob");
      } else if (dialect == nullptr && flavour == nullptr) {
        report(glob->range, fmt::format("{} needs a dialect or a flavour", quote(glob->text)));
      }
    }
    const DeclaredDialect declared = readDeclared(dialect, flavour);
    if (glob == nullptr) return;
    auto pattern = readGlob(*glob);
    if (pattern && declared.dialect != nullptr)
      layer_.files.push_back({std::move(*pattern), declared});
  }

  std::optional<Glob> readGlob(const Value& written) {
    try {
      return Glob(written.text);
    } catch (const std::invalid_argument& error) {
      report(written.range, fmt::format("{} is not a glob: {}", quote(written.text), error.what()));
      return std::nullopt;
    }
  }

  void readExclude(const Value& list) {
    for (const Value& item : list.items) {
      if (item.kind != Kind::String) {
        report(item.range, fmt::format("\"exclude\" takes {}", kGlobs));
      } else if (item.text.starts_with('!')) {
        report(item.range,
               "\"exclude\" cannot include files again; write \\! for a name that starts with !");
      } else if (auto glob = readGlob(item)) {
        layer_.exclude.push_back({std::move(*glob), item.text, item.range.start.line});
      }
    }
  }

  DeclaredDialect readDeclared(const Value* dialect, const Value* flavour) {
    const Dialect* named = dialect != nullptr ? findDialect(dialect->text) : nullptr;
    if (dialect != nullptr && named == nullptr) {
      report(dialect->range, fmt::format("{} is not a dialect{}", quote(dialect->text),
                                         advise(dialect->text, dialectIds())));
    }
    if (flavour == nullptr) return {named};
    Names known;
    for (const Dialect& each : dialects()) {
      if (named != nullptr && named != &each) continue;
      const auto found = std::ranges::find(each.flavours, flavour->text);
      if (found != each.flavours.end()) return {&each, *found};
      known.insert(known.end(), each.flavours.begin(), each.flavours.end());
    }
    report(flavour->range,
           fmt::format("{} is not a flavour{}{}", quote(flavour->text),
                       named != nullptr ? fmt::format(" of {}", named->id) : "",
                       known.empty() ? ", which has none" : advise(flavour->text, known)));
    return {named};
  }

  void readSeverities(const Value& table) {
    for (const Value& member : table.items) {
      const CodeEntry* entry = findCode(member.key);
      const auto name = std::ranges::find(kSeverityNames, member.text);
      if (entry == nullptr) {
        report(member.keyRange, describeUnknownKey(member.key, "severity"));
      } else if (entry->code == Code::BadConfiguration) {
        report(member.keyRange, fmt::format("{} is always an error", quote(member.key)));
      } else if (member.kind != Kind::String) {
        report(member.range, fmt::format("{} takes one of \"{}\"", quote(member.key),
                                         fmt::join(kSeverityNames, "\", \"")));
      } else if (name == kSeverityNames.end()) {
        report(member.range, fmt::format("{} is not a severity{}", quote(member.text),
                                         advise(member.text, kSeverityNames)));
      } else if (*name == kSeverityNames.back()) {
        layer_.severities[entry->code] = std::nullopt;
      } else {
        layer_.severities[entry->code] = static_cast<Severity>(name - kSeverityNames.begin());
      }
    }
  }

  void readImportRoots(const Value& list) {
    for (const Value& root : list.items) {
      if (root.kind == Kind::String) {
        layer_.importRoots.push_back(root.text);
      } else {
        report(root.range, fmt::format("\"importRoots\" takes {}", kFolders));
      }
    }
  }

  void readMnemonics(const Value& table) {
    const Dialect& dialect = *std::ranges::find_if(
        dialects(), [](const Dialect& each) { return each.isTeachable != nullptr; });
    const Names& instructions = dialect.teachableInstructions;
    for (const Value& member : table.items) {
      if (!dialect.isTeachable(member.key)) {
        report(member.keyRange,
               quote(member.key) + " cannot be a mnemonic, which is one word and no directive");
      } else if (member.kind != Kind::String) {
        report(member.range, quote(member.key) + " takes the name of an instruction in quotes");
      } else if (std::ranges::count(instructions, member.text) == 0) {
        report(member.range, fmt::format("{} is not an instruction{}", quote(member.text),
                                         advise(member.text, instructions)));
      } else if (!layer_.mnemonics.emplace(toLower(member.key), member.text).second) {
        report(member.keyRange,
               quote(member.key) + " is here twice, because letter case plays no part");
      }
    }
  }

  void readFormat(const Value& table) {
    if (const Value* tabs = memberOf(table, "tabs")) layer_.format.tabs = tabs->number != 0;
    const Value* indent = memberOf(table, "indent");
    if (indent == nullptr) return;
    if (indent->number >= 1 && indent->number <= kMaxIndent) {
      layer_.format.indent = static_cast<uint32_t>(indent->number);
    } else {
      report(indent->range, fmt::format("\"indent\" takes a number from 1 to {}", kMaxIndent));
    }
  }

  void readInlayHints(const Value& table) {
    for (const Value& member : table.items) {
      layer_.inlayHints.emplace_back(std::ranges::find(kKeys, member.key, &Key::name)->hint,
                                     member.number != 0);
    }
  }

  void readCodeLens(const Value& table) {
    if (const Value* shown = memberOf(table, "references"))
      layer_.referenceLenses = shown->number != 0;
  }

  bool linesAreMissing_;
  Layer layer_;
};

}  // namespace

Layer readLayer(const Value& root, std::vector<Diagnostic> syntaxProblems) {
  return LayerReader(std::move(syntaxProblems)).read(root);
}

Names keysOf(std::string_view table) {
  Names names;
  for (const Key& key : kKeys) {
    if (key.table == table) names.push_back(key.name);
  }
  return names;
}

}  // namespace polyasm
