#include "analysis/dialect_choice.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "analysis/wording.h"
#include "lexer/ascii.h"
#include "lexer/decode.h"

namespace polyasm {
namespace {

constexpr std::string_view kMarker = "polyasm:";
constexpr ByteSet kBlanks(" \t");
constexpr ByteSet kIdCharacters = kLetters | kDigits | ByteSet("-_|");

struct Setting {
  std::string_view value;
  Range range;
};

struct Directive {
  Setting dialect;
  Setting flavour;
};

/// The dialect is not known yet, so any of their ways to open a comment will do.
bool opensComment(std::string_view text) {
  return text.find_first_of(";#(") != std::string_view::npos ||
         std::ranges::any_of(std::initializer_list<std::string_view>{"//", "--", "/*", "{-"},
                             [&](auto opener) { return text.find(opener) != std::string::npos; });
}

Directive readSettings(std::string_view line, uint32_t number, size_t at) {
  Directive directive;
  for (;;) {
    const size_t key = kBlanks.skip(line, at);
    const size_t equals = kLetters.skip(line, key);
    if (!line.substr(equals).starts_with('=')) return directive;
    at = kIdCharacters.skip(line, equals + 1);
    std::string_view value = line.substr(equals + 1, at - equals - 1);
    if (value.ends_with('-')) value.remove_suffix(1);  // Of a closing `-}`.
    const auto column = static_cast<uint32_t>(equals + 1);
    const Setting setting{
        value, {{number, column}, {number, column + static_cast<uint32_t>(value.size())}}};
    const std::string_view name = line.substr(key, equals - key);
    if (name == "dialect") directive.dialect = setting;
    if (name == "flavour" || name == "flavor") directive.flavour = setting;
  }
}

Directive findDirective(std::string_view text) {
  for (uint32_t number = 0; number < kDirectiveLines && !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    const size_t marker = line.find(kMarker);
    if (marker != std::string_view::npos && opensComment(line.substr(0, marker))) {
      const Directive directive = readSettings(line, number, marker + kMarker.size());
      if (!directive.dialect.value.empty() || !directive.flavour.value.empty()) return directive;
    }
    text.remove_prefix(line.size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<size_t>(text.size(), 1));
  }
  return {};
}

/// Judges by the lines that a directive may be in, so that no edit further down can change it.
bool looksBinary(std::string_view text) {
  static constexpr ByteSet kControls = ByteSet::between('\0', '\x08') |
                                       ByteSet::between('\x0E', '\x19') |
                                       ByteSet::between('\x1C', '\x1F');
  size_t size = 0;
  size_t controls = 0;
  for (uint32_t lines = 0; size < text.size() && lines < kDirectiveLines; ++size) {
    controls += kControls.contains(text[size]) ? 1 : 0;
    lines += text[size] == '\n' || (text[size] == '\r' && !text.substr(size).starts_with("\r\n"))
                 ? 1
                 : 0;
  }
  return controls >= 8 && 20 * controls > size && !looksWide(text);
}

std::string extensionOf(std::string_view path) {
  const size_t dot = path.find_last_of("./\\");
  return dot == std::string_view::npos || path[dot] != '.' ? "" : toLower(path.substr(dot));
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

Diagnostic badSetting(const Setting& setting, std::string_view what,
                      const std::vector<std::string_view>& known) {
  std::string message = fmt::format("{} is not {}", quote(setting.value), what);
  message += known.empty() ? ", which has none" : fmt::format("; use {}", fmt::join(known, ", "));
  return {setting.range, Severity::Warning, Code::BadDirective, message};
}

}  // namespace

DialectChoice chooseDialect(const DialectClues& clues) {
  const std::string_view text = clues.text.substr(0, kChoiceBytes);
  const Directive directive = findDirective(text);
  const std::string extension = extensionOf(clues.path);

  DialectChoice choice;
  const auto consider = [&](Basis basis, const Dialect* dialect) {
    if (choice.dialect != nullptr) return;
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
  if (choice.dialect == nullptr && looksBinary(text)) {
    choice.basis = Basis::Content;
    return choice;
  }
  consider(Basis::Extension, listing(&Dialect::extensions, extension));
  consider(Basis::Includer, clues.includer);
  if (choice.dialect == nullptr) {
    consider(Basis::Content,
             firstDialect([&](const Dialect& each) { return each.recognises(extension, text); }));
  }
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

}  // namespace polyasm
