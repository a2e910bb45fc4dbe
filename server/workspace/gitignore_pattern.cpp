#include "server/workspace/gitignore_pattern.h"

#include <algorithm>
#include <array>
#include <utility>

namespace polyasm {
namespace {

using namespace std::string_view_literals;
using ByteClass = std::bitset<256>;

struct NamedClass {
  std::string_view name;
  /// Pairs of a first and a last byte.
  std::string_view ranges;
};

/// As in git, these hold only ASCII in any locale, and "space" lacks the form feed and vertical
/// tab.
constexpr auto kNamedClasses = std::to_array<NamedClass>({
    {"alnum", "09AZaz"},
    {"alpha", "AZaz"},
    {"blank", "\t\t  "},
    {"cntrl", "\x01\x1F\x7F\x7F"},
    {"digit", "09"},
    {"graph", "!~"},
    {"lower", "az"},
    {"print", " ~"},
    {"punct", "!/:@[`{~"},
    {"space", "\t\n\r\r  "},
    {"upper", "AZ"},
    {"xdigit", "09AFaf"},
});

bool consume(std::string_view& rest, std::string_view prefix) {
  if (!rest.starts_with(prefix)) return false;
  rest.remove_prefix(prefix.size());
  return true;
}

/// Takes one byte, which a backslash may escape. Returns nothing at the end of the pattern.
std::optional<char> takeByte(std::string_view& rest) {
  consume(rest, "\\");
  if (rest.empty()) return std::nullopt;
  const char byte = rest.front();
  rest.remove_prefix(1);
  return byte;
}

void addRange(ByteClass& members, unsigned char first, unsigned char last) {
  for (unsigned byte = first; byte <= last; ++byte) members.set(byte);
}

/// The name in the `[:name:]` that `rest` starts with, if it starts with one.
std::optional<std::string_view> classNameAt(std::string_view rest) {
  if (!consume(rest, "[:")) return std::nullopt;
  const size_t closer = rest.find(']');
  if (closer == std::string_view::npos || !rest.substr(0, closer).ends_with(':'))
    return std::nullopt;
  return rest.substr(0, closer - 1);
}

/// Takes what follows a `[`, up to its `]`. Returns nothing if the class is malformed.
std::optional<ByteClass> takeClass(std::string_view& rest) {
  const bool negated = consume(rest, "!") || consume(rest, "^");
  ByteClass members;
  do {  // The first member may be a `]`.
    if (const auto name = classNameAt(rest)) {
      const auto named = std::ranges::find(kNamedClasses, *name, &NamedClass::name);
      if (named == kNamedClasses.end()) return std::nullopt;
      for (size_t at = 0; at < named->ranges.size(); at += 2)
        addRange(members, named->ranges[at], named->ranges[at + 1]);
      rest.remove_prefix(name->size() + "[::]"sv.size());
      continue;
    }
    const auto first = takeByte(rest);
    const auto last = !rest.starts_with("-]") && consume(rest, "-") ? takeByte(rest) : first;
    if (!first || !last) return std::nullopt;
    // A backward range such as `z-a` still holds its first byte.
    members.set(static_cast<unsigned char>(*first));
    addRange(members, *first, *last);
  } while (!consume(rest, "]"));
  return negated ? ~members : members;
}

std::string_view withoutTrailingSpaces(std::string_view line) {
  size_t end = 0;
  for (size_t at = 0; at < line.size(); ++at) {
    if (line[at] == ' ') continue;
    if (line[at] == '\\') ++at;
    end = at + 1;
  }
  return line.substr(0, end);
}

/// Matches items against a pattern in which a star stands for any run of items, and every other
/// element for one item that it accepts. After a mismatch only the latest star needs to take more,
/// which keeps the cost at the product of the two lengths.
template <class Pattern, class Items, class IsStar, class Accepts>
bool matchesWithStars(const Pattern& pattern, const Items& items, IsStar isStar, Accepts accepts) {
  size_t next = 0;
  // The element after the latest star, or 0 if there was none, and the first item that it left.
  size_t afterStar = 0;
  size_t starEnd = 0;
  for (size_t item = 0; item < items.size();) {
    if (next < pattern.size() && isStar(pattern[next])) {
      afterStar = ++next;
      starEnd = item;
    } else if (next < pattern.size() && accepts(pattern[next], items[item])) {
      ++next;
      ++item;
    } else if (afterStar > 0) {
      next = afterStar;
      item = ++starEnd;
    } else {
      return false;
    }
  }
  return std::all_of(pattern.begin() + next, pattern.end(), isStar);
}

}  // namespace

std::optional<GitignorePattern> GitignorePattern::parse(std::string_view line) {
  if (line.starts_with('#')) return std::nullopt;
  std::string_view rest = withoutTrailingSpaces(line.substr(0, line.find('\0')));
  GitignorePattern pattern;
  pattern.text_ = rest;
  pattern.negated_ = consume(rest, "!");
  pattern.onlyFolders_ = rest.ends_with('/');
  if (pattern.onlyFolders_) rest.remove_suffix(1);
  pattern.anchored_ = rest.find('/') != std::string_view::npos;
  consume(rest, "/");
  if (rest.empty() || !pattern.compile(rest)) return std::nullopt;
  return pattern;
}

bool GitignorePattern::compile(std::string_view rest) {
  std::vector<Atom> atoms;
  while (!rest.empty()) {
    if (consume(rest, "/")) {
      addSegment(std::exchange(atoms, {}), false);
    } else if (consume(rest, "\\/")) {
      addSegment(std::exchange(atoms, {}), true);
    } else if (consume(rest, "*")) {
      atoms.push_back({Atom::Kind::Star});
    } else if (consume(rest, "?")) {
      atoms.push_back({Atom::Kind::AnyByte});
    } else if (consume(rest, "[")) {
      const auto members = takeClass(rest);
      if (!members) return false;
      atoms.push_back({Atom::Kind::Class, 0, static_cast<uint32_t>(classes_.size())});
      classes_.push_back(*members);
    } else if (const auto byte = takeByte(rest)) {
      atoms.push_back({Atom::Kind::Byte, *byte});
    } else {
      return false;
    }
  }
  addSegment(std::move(atoms), true);
  return true;
}

/// With `needsName`, a `**` must stand for at least one name: `a/**` does not match `a` itself.
void GitignorePattern::addSegment(std::vector<Atom> atoms, bool needsName) {
  const bool anyDepth =
      anchored_ && atoms.size() > 1 &&
      std::ranges::count(atoms, Atom::Kind::Star, &Atom::kind) == std::ssize(atoms);
  if (anyDepth) segments_.push_back({.anyDepth = true});
  if (!anyDepth || needsName) segments_.push_back({std::move(atoms)});
}

bool GitignorePattern::matches(std::span<const std::string> names, bool isFolder) const {
  if (onlyFolders_ && !isFolder) return false;
  return matchesWithStars(
      segments_, anchored_ ? names : names.last(1),
      [](const Segment& segment) { return segment.anyDepth; },
      [&](const Segment& segment, const std::string& name) { return matchesName(segment, name); });
}

bool GitignorePattern::matchesName(const Segment& segment, std::string_view name) const {
  return matchesWithStars(
      segment.atoms, name, [](const Atom& atom) { return atom.kind == Atom::Kind::Star; },
      [&](const Atom& atom, char byte) {
        if (atom.kind == Atom::Kind::Class)
          return classes_[atom.classIndex].test(static_cast<unsigned char>(byte));
        return atom.kind == Atom::Kind::AnyByte || atom.byte == byte;
      });
}

}  // namespace polyasm
