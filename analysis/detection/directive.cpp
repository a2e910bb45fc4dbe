#include "analysis/detection/directive.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include "analysis/diagnostics/ignore_directive.h"
#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

constexpr size_t kNowhere = std::string_view::npos;
constexpr ByteSet kBlanks(" \t");
constexpr ByteSet kWordCharacters = kLetters | kDigits | ByteSet("_");
constexpr ByteSet kIdCharacters = kWordCharacters | ByteSet("-|");

using Delimiters = std::pair<std::string_view, std::string_view>;

constexpr std::array<Delimiters, 4> kLongQuotes = {
    {{R"(""")", R"(""")"}, {"'''", "'''"}, {"```", "```"}, {"«««", "»»»"}}};
constexpr std::array<Delimiters, 5> kQuotes = {
    {{"\"", "\""}, {"'", "'"}, {"`", "`"}, {"«", "»"}, {"⫽", "⫽"}}};
constexpr std::array<Delimiters, 2> kBlockComments = {{{"/*", "*/"}, {"{-", "-}"}}};

template <size_t N>
const Delimiters* openedAt(std::string_view text, const std::array<Delimiters, N>& pairs) {
  const auto found = std::ranges::find_if(
      pairs, [&](const Delimiters& each) { return text.starts_with(each.first); });
  return found == pairs.end() ? nullptr : &*found;
}

/// The offset just past the first `closer` that no backslash hides.
size_t skipPast(std::string_view closer, std::string_view line, size_t at) {
  for (; at < line.size(); at += line[at] == '\\' ? 2 : 1) {
    if (line.substr(at).starts_with(closer)) return at + closer.size();
  }
  return kNowhere;
}

/// Follows the comments and strings of all dialects at once, from one line to the next.
class MarkerScanner {
 public:
  /// The offset just past the first `polyasm:` in a comment of the line, or `kNowhere`.
  size_t scan(std::string_view line) {
    inLineComment_ = false;
    inParentheses_ = false;
    size_t found = kNowhere;
    for (size_t at = 0; at < line.size();) {
      if (!openQuote_.empty()) {
        at = skipPast(openQuote_, line, at);
        if (at != kNowhere) openQuote_ = {};
      } else if (line.substr(at).starts_with(kDirectiveMarker)) {
        at += kDirectiveMarker.size();
        if (inComment() || inParentheses_) found = std::min(found, at);
      } else {
        at = step(line, at);
      }
    }
    return found;
  }

 private:
  bool inComment() const { return inLineComment_ || !openBlock_.empty(); }

  /// Moves past one character, or past what it opens.
  size_t step(std::string_view line, size_t at) {
    const std::string_view rest = line.substr(at);
    const bool afterWord = at > 0 && kWordCharacters.contains(line[at - 1]);
    if (const Delimiters* quotes = openedAt(rest, kLongQuotes); quotes != nullptr && !inComment()) {
      // In Whitespace assembly, `'''` is a character.
      const size_t inside = at + quotes->first.size();
      if (rest[0] != '\'' || kWordCharacters.skip(line, inside) == line.size())
        openQuote_ = quotes->second;
      return inside;
    }
    if (const Delimiters* quotes = openedAt(rest, kQuotes)) {
      const size_t inside = at + quotes->first.size();
      if (rest[0] == '\'' && afterWord && inComment()) return inside;
      const size_t end = skipPast(quotes->second, line, inside);
      // Only a double quote opens a string that goes on in the next line.
      if (end == kNowhere && rest[0] == '"' && !inComment()) openQuote_ = quotes->second;
      return end == kNowhere ? inside : end;
    }
    if (!openBlock_.empty()) {
      if (rest.starts_with(openBlock_)) return at + std::exchange(openBlock_, {}).size();
    } else if (const Delimiters* block = openedAt(rest, kBlockComments); block && !inLineComment_) {
      openBlock_ = block->second;
      return at + block->first.size();
    } else if (rest[0] == '(' || rest[0] == ')') {
      // Dauug|36 has its comments in parentheses; those after a name are a call in Monogram.
      inParentheses_ = rest[0] == '(' && !afterWord;
    } else {
      inLineComment_ |=
          rest[0] == ';' || rest[0] == '#' || rest.starts_with("//") || rest.starts_with("--");
    }
    return at + 1;
  }

  /// The closers of the string and of the block comment that are open, if any.
  std::string_view openQuote_;
  std::string_view openBlock_;
  bool inLineComment_ = false;
  bool inParentheses_ = false;
};

Directive readSettings(std::string_view line, uint32_t number, size_t at) {
  Directive directive;
  for (;;) {
    const size_t key = kBlanks.skip(line, at);
    const size_t equals = kLetters.skip(line, key);
    if (!line.substr(equals).starts_with('=')) return directive;
    at = kIdCharacters.skip(line, equals + 1);
    std::string_view value = line.substr(equals + 1, at - equals - 1);
    if (value.ends_with('-')) value.remove_suffix(1);  // It belongs to a closing `-}`.
    const auto column = static_cast<uint32_t>(equals + 1);
    const Directive::Setting setting{
        value, {{number, column}, {number, column + static_cast<uint32_t>(value.size())}}};
    const std::string_view name = line.substr(key, equals - key);
    if (name == "ignore") at = std::min(line.find_first_of(" \t", at), line.size());
    if (name == "dialect") directive.dialect = setting;
    if (name == "flavour" || name == "flavor") directive.flavour = setting;
  }
}

}  // namespace

Directive findDirective(std::string_view top) {
  if (top.find(kDirectiveMarker) == kNowhere) return {};
  MarkerScanner scanner;
  for (uint32_t number = 0; !top.empty(); ++number) {
    const std::string_view line = top.substr(0, top.find_first_of("\r\n"));
    if (const size_t settings = scanner.scan(line); settings != kNowhere) {
      const Directive directive = readSettings(line, number, settings);
      if (!directive.dialect.value.empty() || !directive.flavour.value.empty()) return directive;
    }
    top.remove_prefix(line.size());
    top.remove_prefix(top.starts_with("\r\n") ? 2 : std::min<size_t>(top.size(), 1));
  }
  return {};
}

}  // namespace polyasm
