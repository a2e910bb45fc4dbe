#include "analysis/diagnostics/ignore_directive.h"

#include "analysis/diagnostics/codes.h"
#include "lexer/support/ascii.h"

namespace polyasm {
namespace {

constexpr ByteSet kBlanks(" \t");
constexpr ByteSet kValueCharacters = kLetters | kDigits | ByteSet("_-|");

std::string_view valueAt(std::string_view comment, size_t at) {
  const std::string_view value = comment.substr(at, kValueCharacters.skip(comment, at) - at);
  // A last dash belongs to the `-}` that closes a comment.
  return value.substr(0, value.find_last_not_of('-') + 1);
}

/// Adds the names of the list that starts at `at`, and returns its end.
size_t readList(std::string_view comment, size_t at, std::vector<std::string_view>& names) {
  for (;;) {
    at += names.emplace_back(valueAt(comment, at)).size();
    if (!comment.substr(at).starts_with(',')) return at;
    const size_t next = kBlanks.skip(comment, at + 1);
    const std::string_view name = valueAt(comment, next);
    // After a comma and a blank, a plain word starts the reason: `ignore=unused-label, as it is…`.
    const bool isProse =
        next > at + 1 && name.find('-') == std::string_view::npos && findCode(name) == nullptr;
    if (name.empty() || isProse) return at;
    at = next;
  }
}

}  // namespace

std::vector<std::string_view> ignoredNamesIn(std::string_view comment) {
  std::vector<std::string_view> names;
  size_t at = comment.find(kDirectiveMarker);
  if (at == std::string_view::npos) return names;
  for (at += kDirectiveMarker.size();;) {
    const size_t key = kBlanks.skip(comment, at);
    const size_t keyEnd = kLetters.skip(comment, key);
    const size_t equals = kBlanks.skip(comment, keyEnd);
    if (!comment.substr(equals).starts_with('=')) return names;
    const size_t value = kBlanks.skip(comment, equals + 1);
    at = comment.substr(key, keyEnd - key) == "ignore" ? readList(comment, value, names)
                                                       : kValueCharacters.skip(comment, value);
  }
}

}  // namespace polyasm
