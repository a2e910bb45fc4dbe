#include "server/configuration/glob.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "lexer/support/unicode.h"
#include "server/platform/path.h"

namespace polyasm {
namespace {

std::u32string charactersOf(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) {
    const Character first = firstCharacter(text);
    characters += first.value;
    text.remove_prefix(first.bytes);
  }
  return characters;
}

bool startsWithRoot(std::u32string_view pattern) {
  std::string start;
  for (const char32_t each : pattern.substr(0, 3))
    start += each < 0x80 ? static_cast<char>(each) : '?';
  return isAbsolute(start);
}

bool negates(char32_t character) { return character == '!' || character == '^'; }

/// Just after the character, escape or class that starts at `at`.
size_t endOfPiece(std::u32string_view pattern, size_t at) {
  if (pattern[at] == '\\') {
    if (at + 1 == pattern.size()) throw std::invalid_argument("it ends in a backslash");
    return at + 2;
  }
  if (pattern[at] != '[') return at + 1;
  const size_t firstMember = at + (at + 1 < pattern.size() && negates(pattern[at + 1]) ? 2 : 1);
  const size_t closer = pattern.find(']', firstMember + 1);
  if (closer == std::u32string_view::npos) throw std::invalid_argument("a [ is not closed");
  return closer + 1;
}

/// Where the first pair of braces and its own commas are; empty if there is none.
std::vector<size_t> firstBraces(std::u32string_view pattern) {
  std::vector<size_t> marks;
  size_t depth = 0;
  for (size_t at = 0; at < pattern.size(); at = endOfPiece(pattern, at)) {
    if (pattern[at] == '{' && ++depth == 1) marks.push_back(at);
    if (pattern[at] == ',' && depth == 1) marks.push_back(at);
    if (pattern[at] != '}') continue;
    if (depth == 0) throw std::invalid_argument("a } closes nothing");
    if (--depth > 0) continue;
    marks.push_back(at);
    return marks;
  }
  if (depth > 0) throw std::invalid_argument("a { is not closed");
  return marks;
}

std::vector<std::u32string> expandBraces(std::u32string whole) {
  std::vector<std::u32string> expanded;
  std::vector<std::u32string> pending{std::move(whole)};
  while (!pending.empty()) {
    const std::u32string pattern = std::move(pending.back());
    pending.pop_back();
    const std::vector<size_t> marks = firstBraces(pattern);
    if (marks.empty()) expanded.push_back(pattern);
    for (size_t i = 1; i < marks.size(); ++i) {
      pending.push_back(pattern.substr(0, marks.front()) +
                        pattern.substr(marks[i - 1] + 1, marks[i] - marks[i - 1] - 1) +
                        pattern.substr(marks.back() + 1));
    }
    if (expanded.size() + pending.size() > kMaxGlobAlternatives) {
      throw std::invalid_argument(
          fmt::format("its braces stand for more than {} patterns", kMaxGlobAlternatives));
    }
  }
  return expanded;
}

}  // namespace

Glob::Glob(std::string_view pattern) {
  if (pattern.empty()) throw std::invalid_argument("it is empty");
  if (pattern.size() > kMaxGlobBytes)
    throw std::invalid_argument(fmt::format("it is longer than {} bytes", kMaxGlobBytes));
  for (std::u32string& each : expandBraces(charactersOf(withInternalRoot(std::string(pattern)))))
    alternatives_.push_back(compile(std::move(each)));
}

Glob::Alternative Glob::compile(std::u32string pattern) {
  if (pattern.starts_with(U"../")) throw std::invalid_argument("it leads out of its folder");
  if (pattern.find('/') == std::u32string::npos) pattern.insert(0, U"**/");
  if (pattern.ends_with('/')) pattern += U"**";
  if (pattern.starts_with(U"./")) pattern.erase(0, 2);

  Alternative alternative{startsWithRoot(pattern)};
  for (size_t at = 0; at < pattern.size();) {
    const std::u32string_view rest = std::u32string_view(pattern).substr(at);
    const bool startsName = at == 0 || pattern[at - 1] == '/';
    size_t length = endOfPiece(rest, 0);
    Step step;
    if (startsName && rest.starts_with(U"**/")) {
      step.kind = Step::Kind::Folders;
      length = 3;
    } else if (rest.starts_with(U"**")) {
      step.kind = Step::Kind::Anything;
      length = 2;
    } else if (rest.front() == '*') {
      step.kind = Step::Kind::WithinName;
    } else if (rest.front() == '?') {
      step.negated = true;
    } else if (rest.front() == '[') {
      step = compileClass(rest.substr(1, length - 2));
    } else {
      step.ranges.emplace_back(rest[length - 1], rest[length - 1]);
    }
    alternative.steps.push_back(std::move(step));
    at += length;
  }
  return alternative;
}

Glob::Step Glob::compileClass(std::u32string_view members) {
  Step step{.negated = negates(members.front())};
  if (step.negated) members.remove_prefix(1);
  while (!members.empty()) {
    const size_t last = members.size() > 2 && members[1] == '-' ? 2 : 0;
    if (members[last] < members.front()) throw std::invalid_argument("a range runs backwards");
    step.ranges.emplace_back(members.front(), members[last]);
    members.remove_prefix(last + 1);
  }
  return step;
}

bool Glob::Step::accepts(char32_t character) const {
  const bool listed = std::ranges::any_of(ranges, [&](const auto& range) {
    return range.first <= character && character <= range.second;
  });
  return negated ? !listed && character != '/' : listed;
}

bool Glob::fits(const std::vector<Step>& steps, std::u32string_view path) {
  // `reached[n]` says whether the steps so far can match exactly the first n characters.
  std::vector<bool> reached(path.size() + 1);
  reached[0] = true;
  for (const Step& step : steps) {
    std::vector<bool> next = reached;
    next[0] = reached[0] && step.kind != Step::Kind::Character;
    bool begun = false;
    for (size_t at = 0; at < path.size(); ++at) {
      begun |= reached[at];
      const bool slash = path[at] == '/';
      switch (step.kind) {
        case Step::Kind::Character: next[at + 1] = reached[at] && step.accepts(path[at]); break;
        case Step::Kind::WithinName: next[at + 1] = reached[at + 1] || (next[at] && !slash); break;
        case Step::Kind::Folders: next[at + 1] = reached[at + 1] || (begun && slash); break;
        case Step::Kind::Anything: next[at + 1] = reached[at + 1] || begun; break;
      }
    }
    reached = std::move(next);
    if (std::find(reached.begin(), reached.end(), true) == reached.end()) return false;
  }
  return reached.back();
}

bool Glob::matches(std::string_view path, std::string_view folder) const {
  const std::u32string whole = charactersOf(path);
  std::u32string prefix = charactersOf(folder);
  if (!prefix.ends_with('/')) prefix += '/';
  return std::ranges::any_of(alternatives_, [&](const Alternative& each) {
    if (each.absolute) return fits(each.steps, whole);
    if (folder.empty()) {
      return !each.steps.empty() && each.steps.front().kind == Step::Kind::Folders &&
             fits(each.steps, whole);
    }
    return whole.starts_with(prefix) && fits(each.steps, whole.substr(prefix.size()));
  });
}

}  // namespace polyasm
