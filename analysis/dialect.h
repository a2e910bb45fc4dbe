// What is known of a dialect without reading any document.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace polyasm {

class CodeSample;
class Document;
class Frontend;
class Steps;
struct FlowResults;

/// What a file's content says about its being in a dialect.
enum class ContentEvidence : uint8_t { Against, None, For };

/// The user's own mnemonics, in lower case, each with one of `Dialect::teachableInstructions`.
using TaughtMnemonics = std::map<std::string, std::string>;

struct Dialect {
  std::string_view id;
  std::vector<std::string_view> languageIds;
  /// Lower case, with the dot. A file so named is the dialect's, unless the extension is also in
  /// `sharedExtensions` and the content is against it.
  std::vector<std::string_view> extensions;
  /// Those that other languages use too. One that is not in `extensions` needs evidence for it.
  std::vector<std::string_view> sharedExtensions;
  /// Judges a file that its name does not settle. `extension` is lower case.
  ContentEvidence (*detect)(std::string_view extension, CodeSample& sample);
  /// Variants that a user may declare; most dialects have none.
  std::vector<std::string_view> flavours;
  /// `flavour` is one of `flavours`, or empty if none was declared.
  std::unique_ptr<Frontend> (*makeFrontend)(std::string_view flavour);
  /// In lower case. A file that has none of these words writes no include, so it need not be parsed
  /// to find out what it includes.
  std::vector<std::string_view> includeWords;
  /// Extensions that declare a flavour, each with that flavour.
  std::vector<std::pair<std::string_view, std::string_view>> flavourExtensions;
  /// The instructions that a user may give further mnemonics; most dialects have none.
  std::vector<std::string_view> teachableInstructions;
  /// Whether a word can be such a mnemonic. Null if there are no such instructions.
  bool (*isTeachable)(std::string_view word) = nullptr;
  /// One pass of flow analysis over an analysed document; null if the dialect has none. No document
  /// of the program may be edited between its steps.
  Steps (*analyseFlow)(const Document& document, FlowResults& results) = nullptr;

  bool hasIncludes() const { return !includeWords.empty(); }
};

}  // namespace polyasm
