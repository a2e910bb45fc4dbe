#include "lexer/dialects/whitespace/groups.h"

#include <array>

#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

struct GroupEntry {
  Group group;
  /// What the codes of its instructions start with.
  std::string_view code;
  std::string_view words;
};

constexpr auto kGroups = std::to_array<GroupEntry>({
    {Group::Stack, "S", "stack stk sm"},
    {Group::Arithmetic, "TS", "arith arithmetic arithmetics math calc infix am"},
    {Group::Heap, "TT", "heap memory mem ha"},
    {Group::Flow, "L", "flow flowcontrol control ctrl fc"},
    {Group::InputOutput, "TL", "io i/o"},
});

}  // namespace

std::optional<Group> groupNamed(std::string_view word) {
  std::optional<Group> found;
  for (const GroupEntry& entry : kGroups) {
    forEachWord(entry.words, [&](std::string_view each) {
      if (equalsIgnoringCase(word, each)) found = entry.group;
    });
  }
  return found;
}

std::optional<Group> groupOf(Op op) {
  const Operation& operation = operationOf(op);
  if (operation.takes == Takes::Label) return Group::Flow;
  for (const GroupEntry& entry : kGroups) {
    if (operation.code.starts_with(entry.code)) return entry.group;
  }
  return std::nullopt;
}

const Mnemonic* findGroupedMnemonic(std::string_view word, const Vocabulary& vocabulary) {
  const size_t mark = word.find_first_of("._-");
  const Mnemonic* mnemonic =
      mark == std::string_view::npos ? nullptr : vocabulary.find(word.substr(mark + 1));
  if (mnemonic == nullptr) return nullptr;
  const std::string_view prefix = word.substr(0, mark);
  // As a word of its own, `mod` is an instruction.
  const auto group = equalsIgnoringCase(prefix, "mod") ? Group::Stack : groupNamed(prefix);
  return group && group == groupOf(mnemonic->op) ? mnemonic : nullptr;
}

}  // namespace polyasm::whitespace
