#include "server/configuration/toml_value.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <string_view>

#include "lexer/support/ascii.h"
#include "lexer/support/unicode.h"
#include "server/configuration/toml_library.h"
#include "server/platform/printable.h"

namespace polyasm {
namespace {

/// Each syntax error costs another pass over the text.
constexpr int kMaxSyntaxErrors = 20;
/// toml++ recurses once for each part of a dotted key.
constexpr std::ptrdiff_t kMaxDotsInLine = 256;

constexpr ByteSet kBlanks(" \t");
constexpr ByteSet kKeyCharacters = kLetters | kDigits | ByteSet("_-.\"' \t");

bool isHeader(std::string_view line) { return line.substr(kBlanks.skip(line, 0)).starts_with('['); }

bool startsStatement(std::string_view line) {
  return isHeader(line) || line.substr(kKeyCharacters.skip(line, 0)).starts_with('=');
}

class TomlReader {
 public:
  TomlReader(const SourceText& text, std::vector<Diagnostic>& problems)
      : text_(text), problems_(problems) {
    for (uint32_t number = 0; number < text.lineCount(); ++number)
      lines_.push_back(text.line(number));
  }

  Value read() {
    dropDeepKeys();
    for (int errors = 0; errors < kMaxSyntaxErrors; ++errors) {
      const toml::parse_result result = parseBefore(lines_.size());
      if (result) return convert(result.table(), 0);
      const Position place = positionOf(result.error().source().begin);
      report(place, result.error().description());
      dropStatement(statementAround(place.line));
    }
    return {Value::Kind::Table};
  }

 private:
  toml::parse_result parseBefore(size_t line) const {
    std::string kept;
    for (size_t number = 0; number < line; ++number) kept.append(lines_[number]) += '\n';
    return toml::parse(kept);
  }

  void report(Position place, std::string_view description) {
    const std::string_view rest = text_.line(place.line).substr(place.column);
    const Position end{place.line, place.column + (rest.empty() ? 0 : firstCharacter(rest).bytes)};
    // Drop toml++'s "Error while parsing ...:", which says less than the position does.
    if (const size_t colon = description.find(": "); colon != std::string_view::npos)
      description.remove_prefix(colon + 2);
    if (rest.empty() && description.find("control characters") != std::string_view::npos)
      description = "a string is not closed on its line";
    problems_.push_back({{place, end},
                         Severity::Error,
                         Code::BadConfiguration,
                         "this is not valid TOML: " + printable(description)});
  }

  void dropDeepKeys() {
    for (uint32_t number = 0; number < lines_.size(); ++number) {
      const std::string_view line = lines_[number];
      if (line.substr(kBlanks.skip(line, 0)).starts_with('#') ||
          std::ranges::count(line, '.') <= kMaxDotsInLine)
        continue;
      problems_.push_back({{{number, 0}, {number, static_cast<uint32_t>(line.size())}},
                           Severity::Error,
                           Code::BadConfiguration,
                           fmt::format("a line may hold at most {} dots", kMaxDotsInLine)});
      dropStatement(number);
    }
  }

  /// The first line of the statement. An unclosed list is noticed only at the next statement.
  size_t statementAround(size_t line) const {
    size_t start = line;
    for (int tries = 0; tries < kMaxSyntaxErrors && start > 0 && !parseBefore(start); ++tries) {
      do {
        --start;
      } while (start > 0 && !startsStatement(lines_[start]));
    }
    return start;
  }

  void dropStatement(size_t line) {
    const auto endsIt = isHeader(lines_[line]) ? isHeader : startsStatement;
    do {
      lines_[line++] = {};
    } while (line < lines_.size() && !endsIt(lines_[line]));
  }

  Position positionOf(toml::source_position place) const {
    const uint32_t line = std::max(place.line, 1U) - 1;
    if (line >= text_.lineCount()) return text_.end();
    return {line, byteColumn(text_.line(line), std::max(place.column, 1U) - 1, ColumnUnit::Utf32)};
  }

  Range rangeOf(const toml::source_region& region) const {
    const Position start = positionOf(region.begin);
    return {start, std::max(start, positionOf(region.end))};
  }

  Value convert(const toml::node& node, int depth) const {
    Value value{.range = rangeOf(node.source())};
    if (const auto* flag = node.as_boolean()) {
      value.kind = Value::Kind::Boolean;
      value.number = flag->get() ? 1 : 0;
    } else if (const auto* integer = node.as_integer()) {
      value.kind = Value::Kind::Integer;
      value.number = integer->get();
    } else if (const auto* string = node.as_string()) {
      value.kind = Value::Kind::String;
      value.text = string->get();
    } else if (const auto* list = node.as_array()) {
      value.kind = Value::Kind::List;
      if (depth == kMaxValueDepth) return value;
      for (const toml::node& item : *list) value.items.push_back(convert(item, depth + 1));
    } else if (const auto* table = node.as_table()) {
      value.kind = Value::Kind::Table;
      if (depth == kMaxValueDepth) return value;
      for (const auto& [key, member] : *table) {
        Value& item = value.items.emplace_back(convert(member, depth + 1));
        item.key = key.str();
        item.keyRange = rangeOf(key.source());
      }
    }
    return value;
  }

  const SourceText& text_;
  std::vector<Diagnostic>& problems_;
  /// A line that has been dropped is empty.
  std::vector<std::string_view> lines_;
};

}  // namespace

Value readToml(const SourceText& text, std::vector<Diagnostic>& problems) {
  return TomlReader(text, problems).read();
}

}  // namespace polyasm
