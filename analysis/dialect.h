// The registry of dialects.
#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace polyasm {

class Language;

struct Dialect {
  std::string_view id;
  std::vector<std::string_view> languageIds;
  /// Lower case, with the dot. A file so named is the dialect's whatever it holds.
  std::vector<std::string_view> extensions;
  /// Whether a file that no extension settles is the dialect's. `extension` is lower case.
  bool (*recognises)(std::string_view extension, std::string_view text);
  /// Variants that a user may declare; most dialects have none.
  std::vector<std::string_view> flavours;
  /// `flavour` is one of `flavours`, or empty if none was declared.
  std::unique_ptr<Language> (*makeLanguage)(std::string_view flavour);
  bool hasIncludes = false;
  /// A file that includes another holds one of these words, and lends it its own names. Empty
  /// where an included file does not see its includer's.
  std::vector<std::string_view> includerWords;
  /// Extensions that declare a flavour, each with that flavour.
  std::vector<std::pair<std::string_view, std::string_view>> flavourExtensions;
};

std::span<const Dialect> dialects();

std::vector<std::string_view> dialectIds();

/// Null if there is no dialect with that id.
const Dialect* findDialect(std::string_view id);

}  // namespace polyasm
