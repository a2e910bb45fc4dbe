#include "analysis/detection/dialect_choice.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <vector>

#include "analysis/detection/directive.h"
#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/common/syntax/code_sample.h"
#include "analysis/dialects/registry.h"
#include "lexer/support/ascii.h"
#include "lexer/text/decode.h"

namespace polyasm {
namespace {

/// The first lines of a text, which hold its directive and show whether it is binary.
struct Top {
  std::string_view text;
  /// Whether the text ended before these lines did.
  bool isCutShort = false;
};

Top topOf(std::string_view text) {
  const std::string_view start = text.substr(0, kSampleBytes);
  size_t size = 0;
  for (uint32_t lines = 0; lines < kTopLines; ++lines) {
    size = start.find_first_of("\r\n", size);
    if (size == std::string_view::npos) return {start, start.size() < kSampleBytes};
    if (lines + 1 < kTopLines) size += start.substr(size).starts_with("\r\n") ? 2 : 1;
  }
  return {start.substr(0, size)};
}

bool looksBinary(std::string_view top) {
  static constexpr ByteSet kControls = ByteSet::between('\0', '\x08') |
                                       ByteSet::between('\x0E', '\x19') |
                                       ByteSet::between('\x1C', '\x1F');
  const auto controls = static_cast<size_t>(
      std::ranges::count_if(top, [](char byte) { return kControls.contains(byte); }));
  return controls >= 8 && 20 * controls > top.size() && !looksWide(top);
}

template <class Predicate>
const Dialect* firstDialect(Predicate matches) {
  const auto found = std::ranges::find_if(dialects(), matches);
  return found == dialects().end() ? nullptr : &*found;
}

bool holds(const std::vector<std::string_view>& list, std::string_view item) {
  return std::ranges::find(list, item) != list.end();
}

const Dialect* listing(std::vector<std::string_view> Dialect::*list, std::string_view item) {
  return firstDialect([&](const Dialect& each) { return holds(each.*list, item); });
}

/// The registry's own copy of the name, which outlives the text; empty if the dialect lacks it.
std::string_view findFlavour(const Dialect& dialect, std::string_view name) {
  const auto found = std::ranges::find(dialect.flavours, name);
  return found == dialect.flavours.end() ? std::string_view() : *found;
}

Diagnostic badSetting(const Directive::Setting& setting, std::string_view what,
                      const std::vector<std::string_view>& known) {
  std::string message = fmt::format("{} is not {}", quote(setting.value), what);
  message += known.empty() ? ", which has none" : fmt::format("; use {}", fmt::join(known, ", "));
  return {setting.range, Severity::Warning, Code::BadDirective, message};
}

/// Chooses for a file whose dialect nobody has declared.
void detect(const DialectClues& clues, const std::string& extension, CodeSample& sample,
            DialectChoice& choice) {
  const auto claim = [&](Basis basis, const Dialect* dialect) {
    choice.dialect = dialect;
    choice.basis = basis;
  };
  const auto objection = ruledOutByName(clues.path);
  // A merge tool's copy keeps the extension of its original.
  const Dialect* named = objection ? nullptr : listing(&Dialect::extensions, extension);
  // Unmarked UTF-16 cannot be judged, and is kept so that the user hears of its encoding.
  if (named != nullptr &&
      (!holds(named->sharedExtensions, extension) || looksWide(sample.firstLine()) ||
       named->detect(extension, sample) != ContentEvidence::Against))
    return claim(Basis::Extension, named);
  if (clues.includer != nullptr) return claim(Basis::Includer, clues.includer);
  if (named != nullptr) {
    choice.rejection = Rejection::OtherContent;
    return;
  }
  if (objection) {
    choice.rejection = *objection;
    return;
  }
  for (const Dialect& each : dialects()) {
    const ContentEvidence evidence = each.detect(extension, sample);
    if (evidence == ContentEvidence::For) return claim(Basis::Content, &each);
    if (evidence == ContentEvidence::Against && holds(each.sharedExtensions, extension))
      choice.rejection = Rejection::OtherContent;
  }
  if (extension == ".bak") choice.rejection = Rejection::Backup;
}

}  // namespace

DialectChoice chooseDialect(const DialectClues& clues) {
  const Top top = topOf(clues.text);
  const Directive directive = findDirective(top.text);
  const std::string extension = extensionOf(clues.path);

  DialectChoice choice;
  const auto consider = [&](Basis basis, const Dialect* dialect) {
    if (choice.dialect != nullptr || dialect == nullptr) return;
    choice.dialect = dialect;
    choice.basis = basis;
  };
  consider(Basis::CommandLine, clues.dialect);
  consider(Basis::CommandLine, listing(&Dialect::flavours, clues.flavour));
  consider(Basis::Directive, findDialect(directive.dialect.value));
  if (choice.dialect == nullptr && !directive.dialect.value.empty()) {
    choice.problem = badSetting(directive.dialect, "a dialect", dialectIds());
  }
  consider(Basis::Directive, listing(&Dialect::flavours, directive.flavour.value));
  consider(Basis::ConfigurationFile, clues.configurationFile.dialect);
  consider(Basis::EditorSettings, clues.editorSettings.dialect);
  consider(Basis::LanguageId, listing(&Dialect::languageIds, clues.languageId));
  CodeSample sample(clues.text);
  if (choice.dialect == nullptr && looksBinary(top.text)) {
    choice.rejection = Rejection::Binary;
  } else if (choice.dialect == nullptr) {
    detect(clues, extension, sample, choice);
  }
  choice.linesExamined = std::max(kTopLines, sample.linesExamined());
  choice.dependsOnEnd = top.isCutShort || sample.reachedEnd();
  if (choice.dialect == nullptr) return choice;

  const auto considerFlavour = [&](Basis basis, std::string_view name) {
    if (!choice.flavour.empty()) return;
    choice.flavour = findFlavour(*choice.dialect, name);
    if (!choice.flavour.empty()) choice.flavourBasis = basis;
  };
  considerFlavour(Basis::CommandLine, clues.flavour);
  considerFlavour(Basis::Directive, directive.flavour.value);
  if (choice.flavour.empty() && !directive.flavour.value.empty() && !choice.problem) {
    choice.problem =
        badSetting(directive.flavour, fmt::format("a flavour of {}", choice.dialect->id),
                   choice.dialect->flavours);
  }
  considerFlavour(Basis::ConfigurationFile, clues.configurationFile.flavour);
  considerFlavour(Basis::EditorSettings, clues.editorSettings.flavour);
  for (const auto& [declaring, flavour] : choice.dialect->flavourExtensions) {
    if (declaring == extension) considerFlavour(Basis::Extension, flavour);
  }
  return choice;
}

DialectChoice chooseDialect(DialectClues clues, const TextReader& read) {
  for (size_t bytes = kSampleBytes / 4;; bytes *= 8) {
    const TextStart start = read(bytes);
    clues.text = start.text;
    DialectChoice choice = chooseDialect(clues);
    if (start.isWhole || !choice.dependsOnEnd) return choice;
  }
}

}  // namespace polyasm
