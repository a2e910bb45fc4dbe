#include "analysis/dialects/whitespace/disassembler/label_names.h"

#include <fmt/core.h>

#include <algorithm>
#include <climits>
#include <string_view>
#include <unordered_set>

#include "lexer/dialects/whitespace/mnemonics.h"
#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

struct LabelUses {
  bool defined = false;
  bool called = false;
  bool jumpedBackTo = false;

  std::string_view stem() const {
    if (!defined) return "undefined";
    return called ? "routine" : jumpedBackTo ? "loop" : "skip";
  }
};

/// The printable ASCII that the bits spell, from its first letter on and with `_` for each symbol.
/// Empty if they spell anything else.
std::string nameSpelledBy(std::string_view bits) {
  if (bits.size() % CHAR_BIT != 0) return {};
  std::string name;
  for (; !bits.empty(); bits.remove_prefix(CHAR_BIT)) {
    int code = 0;
    for (const char bit : bits.substr(0, CHAR_BIT)) code = 2 * code + (bit - '0');
    if (code < ' ' || code > '~') return {};
    const auto byte = static_cast<char>(code);
    if (kLetters.contains(byte)) {
      name += byte;
    } else if (!name.empty()) {
      name += kDigits.contains(byte) ? byte : '_';
    }
  }
  // In the generic flavour this prefix would define a label by itself.
  return name.starts_with("label_") ? "at_" + name : name;
}

std::vector<std::string> spelledNames(const std::vector<std::string>& labelBits) {
  std::vector<std::string> names(labelBits.size());
  std::ranges::transform(labelBits, names.begin(), nameSpelledBy);
  // Among many numbered labels, a few spell a letter by chance.
  if (2 * std::ranges::count(names, "") > std::ssize(names)) names.assign(names.size(), "");
  return names;
}

}  // namespace

std::vector<std::string> nameLabels(const DecodedProgram& program) {
  std::vector<LabelUses> uses(program.bytecode.labelCount);
  std::vector<size_t> order;
  for (const auto& [op, operand] : program.bytecode.instructions) {
    const auto* id = std::get_if<LabelId>(&operand);
    if (id == nullptr) continue;
    LabelUses& label = uses[static_cast<size_t>(*id)];
    if (op == Op::Label && !label.defined) order.push_back(static_cast<size_t>(*id));
    label.called |= op == Op::Call;
    label.jumpedBackTo |= op != Op::Label && label.defined;
    label.defined |= op == Op::Label;
  }
  for (size_t id = 0; id < uses.size(); ++id) {
    if (!uses[id].defined) order.push_back(id);
  }

  std::vector<std::string> names = spelledNames(program.labelBits);
  std::unordered_set<std::string> taken;
  size_t number = 0;
  for (const size_t id : order) {
    std::string& name = names[id];
    const std::string stem = name.empty() ? std::string(uses[id].stem()) : name;
    while (name.empty() || findMnemonic(name) != nullptr || !taken.insert(toLower(name)).second)
      name = fmt::format("{}_{}", stem == "label" ? "at" : stem, ++number);
  }
  return names;
}

}  // namespace polyasm::whitespace
