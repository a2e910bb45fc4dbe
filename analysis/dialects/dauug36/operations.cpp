#include "analysis/dialects/dauug36/operations.h"

#include <algorithm>
#include <array>
#include <vector>

#include "analysis/diagnostics/wording.h"
#include "lexer/support/ascii.h"
#include "lexer/support/word_table.h"

namespace polyasm::dauug36 {
namespace {

constexpr bool kConfirmed = true;
constexpr bool kUnconfirmed = false;

constexpr auto kOperations = std::to_array<Operation>({
    {"a", Shape::Symbolic, kConfirmed, Standing::User, "d = x + y"},
    {"aw", Shape::Symbolic, kUnconfirmed, Standing::User, "<wrap> d = x + y"},
    {"ac", Shape::Symbolic, kConfirmed, Standing::User, "d = x ++ y"},
    {"awc", Shape::Symbolic, kUnconfirmed, Standing::User, "<wrap> d = x ++ y"},
    {"s", Shape::Symbolic, kConfirmed, Standing::User, "d = x - y"},
    {"sw", Shape::Symbolic, kUnconfirmed, Standing::User, "<wrap> d = x - y"},
    {"sc", Shape::Symbolic, kConfirmed, Standing::User, "d = x -- y"},
    {"swc", Shape::Symbolic, kUnconfirmed, Standing::User, "<wrap> d = x -- y"},
    {"rs", Shape::Symbolic, kConfirmed, Standing::User, "d = x ~- y"},
    {"rsw", Shape::Symbolic, kUnconfirmed, Standing::User, "<wrap> d = x ~- y"},
    {"rsc", Shape::Symbolic, kConfirmed, Standing::User, "d = x ~-- y"},
    {"rswc", Shape::Symbolic, kUnconfirmed, Standing::User, "<wrap> d = x ~-- y"},
    {"and", Shape::Infix, kConfirmed, Standing::User, "d = x and y"},
    {"or", Shape::Infix, kUnconfirmed, Standing::User, "d = x or y"},
    {"xor", Shape::Infix, kConfirmed, Standing::User, "d = x xor y"},
    {"nand", Shape::Infix, kUnconfirmed, Standing::User, "d = x nand y"},
    {"nor", Shape::Infix, kUnconfirmed, Standing::User, "d = x nor y"},
    {"xnor", Shape::Infix, kUnconfirmed, Standing::User, "d = x xnor y"},
    {"lanr", Shape::Infix, kConfirmed, Standing::User, "d = x lanr y"},
    {"ranl", Shape::Infix, kUnconfirmed, Standing::User, "d = x ranl y"},
    {"lonr", Shape::Infix, kUnconfirmed, Standing::User, "d = x lonr y"},
    {"ronl", Shape::Infix, kUnconfirmed, Standing::User, "d = x ronl y"},
    {"nl", Shape::Infix, kUnconfirmed, Standing::User, "d = x nl y"},
    {"nr", Shape::Infix, kUnconfirmed, Standing::User, "d = x nr y"},
    {"xl", Shape::Infix, kUnconfirmed, Standing::User, "d = x xl y"},
    {"xr", Shape::Infix, kUnconfirmed, Standing::User, "d = x xr y"},
    {"igf", Shape::Infix, kConfirmed, Standing::User, "d = x igf y"},
    {"igt", Shape::Infix, kConfirmed, Standing::User, "d = x igt y"},
    {"imp", Shape::Symbolic, kConfirmed, Standing::User, "d = CONSTANT"},
    {"imn", Shape::Symbolic, kConfirmed, Standing::User, "d = CONSTANT"},
    {"imh", Shape::Symbolic, kConfirmed, Standing::User, "d = CONSTANT"},
    {"imb", Shape::Symbolic, kConfirmed, Standing::User, "d = CONSTANT"},
    {"cmp", Shape::Compare, kConfirmed, Standing::User, "cmp x - y"},
    {"crf", Shape::Alone, kConfirmed, Standing::User, "crf"},
    {"max", Shape::Infix, kConfirmed, Standing::User, "d = x max y"},
    {"min", Shape::Infix, kUnconfirmed, Standing::User, "d = x min y"},
    {"nudge", Shape::Infix, kUnconfirmed, Standing::User, "d = x nudge y"},
    {"ham2", Shape::Infix, kConfirmed, Standing::User, "d = x ham2 y"},
    {"nop", Shape::Alone, kConfirmed, Standing::User, "nop"},
    {"nolist", Shape::Alone, kUnconfirmed, Standing::User, "nolist"},
    {"stun", Shape::Infix, kUnconfirmed, Standing::User, "d = x stun y"},
    {"un.a", Shape::Infix, kUnconfirmed, Standing::User, "d = x un.a y"},
    {"un.b", Shape::Infix, kUnconfirmed, Standing::User, "d = x un.b y"},
    {"un.g", Shape::Infix, kUnconfirmed, Standing::User, "d = x un.g y"},
    {"dsl", Shape::Infix, kConfirmed, Standing::User, "d = x dsl y"},
    {"mh", Shape::Infix, kConfirmed, Standing::User, "d = x mh y"},
    {"mhns", Shape::Infix, kUnconfirmed, Standing::User, "d = x mhns y"},
    {"ml", Shape::Infix, kUnconfirmed, Standing::User, "d = x ml y"},
    {"mhl", Shape::Infix, kUnconfirmed, Standing::User, "d = x mhl y"},
    {"mhl0", Shape::Infix, kConfirmed, Standing::User, "d = x mhl0 y"},
    {"mhl1", Shape::Infix, kConfirmed, Standing::User, "d = x mhl1 y"},
    {"mhl2", Shape::Infix, kConfirmed, Standing::User, "d = x mhl2 y"},
    {"mhl3", Shape::Infix, kConfirmed, Standing::User, "d = x mhl3 y"},
    {"mhl4", Shape::Infix, kConfirmed, Standing::User, "d = x mhl4 y"},
    {"mhl5", Shape::Infix, kConfirmed, Standing::User, "d = x mhl5 y"},
    {"pat", Shape::Infix, kConfirmed, Standing::User, "d = x pat y"},
    {"pit", Shape::Infix, kUnconfirmed, Standing::User, "d = x pit y"},
    {"pait", Shape::Infix, kConfirmed, Standing::User, "d = x pait y"},
    {"swiz", Shape::Infix, kUnconfirmed, Standing::User, "d = x swiz y"},
    {"txor", Shape::Infix, kConfirmed, Standing::User, "d = x txor y"},
    {"asl", Shape::Infix, kConfirmed, Standing::User, "d = x asl y"},
    {"asr", Shape::Infix, kConfirmed, Standing::User, "d = x asr y"},
    {"lsl", Shape::Infix, kConfirmed, Standing::User, "d = x lsl y"},
    {"lsr", Shape::Infix, kUnconfirmed, Standing::User, "d = x lsr y"},
    {"rol", Shape::Infix, kUnconfirmed, Standing::User, "d = x rol y"},
    {"mix", Shape::Infix, kConfirmed, Standing::User, "d = x mix y"},
    {"xim", Shape::Infix, kConfirmed, Standing::User, "d = x xim y"},
    {"ld", Shape::Prefix, kConfirmed, Standing::User, "d = ld x"},
    {"addld", Shape::Unknown, kUnconfirmed, Standing::User, ""},
    {"ldsto", Shape::Unknown, kUnconfirmed, Standing::User, ""},
    {"sto", Shape::Unknown, kUnconfirmed, Standing::User, ""},
    {"sto2", Shape::Unknown, kUnconfirmed, Standing::User, ""},
    {"jump", Shape::Jump, kConfirmed, Standing::User, "jump LABEL"},
    {"call", Shape::Call, kConfirmed, Standing::User, "call SCOPE"},
    {"return", Shape::Alone, kConfirmed, Standing::User, "return"},
    {"revert", Shape::Alone, kUnconfirmed, Standing::User, "revert"},
    {"yield", Shape::Alone, kConfirmed, Standing::User, "yield"},
    {"pvio", Shape::Infix, kConfirmed, Standing::User, "d = x pvio COMMAND"},
    {"memset", Shape::Unknown, kUnconfirmed, Standing::User, ""},
    {"addrdm", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"rdm", Shape::Prefix, kUnconfirmed, Standing::Privileged, "d = rdm x"},
    {"rwdm", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"wdm", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"wdm2", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"rcm1", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"rcm2", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"wcm", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"rpt", Shape::Prefix, kConfirmed, Standing::Privileged, "d = rpt x"},
    {"wpt", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"npcall", Shape::Call, kUnconfirmed, Standing::Privileged, "npcall TARGET"},
    {"pcall", Shape::Call, kConfirmed, Standing::Privileged, "pcall TARGET"},
    {"npriv", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"priv", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"setup", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"user", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"peek", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"poke", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"halt", Shape::Alone, kConfirmed, Standing::Privileged, "halt"},
    {"hijack", Shape::Unknown, kUnconfirmed, Standing::Internal, ""},
    {"xoob", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"jany", Shape::WithRegister, kConfirmed, Standing::Privileged, "jany x"},
    {"timer", Shape::WithRegister, kConfirmed, Standing::Privileged, "timer x"},
    {"xany", Shape::Unknown, kUnconfirmed, Standing::Privileged, ""},
    {"ham1", Shape::Prefix, kConfirmed, Standing::Macro, "d = ham1 x"},
    {"popc", Shape::Prefix, kConfirmed, Standing::Macro, "d = popc x"},
    {"lfsr", Shape::Prefix, kConfirmed, Standing::Macro, "d = lfsr x"},
    {"psl", Shape::Prefix, kUnconfirmed, Standing::Macro, "d = psl x"},
    {"ror", Shape::Unknown, kUnconfirmed, Standing::Proposed, ""},
    {"unsigned", Shape::Declaration, kConfirmed, Standing::User, "unsigned NAME..."},
    {"signed", Shape::Declaration, kConfirmed, Standing::User, "signed NAME..."},
    {"u.", Shape::Declaration, kConfirmed, Standing::User, "u. NAME..."},
    {"s.", Shape::Declaration, kConfirmed, Standing::User, "s. NAME..."},
    {"keep", Shape::Keep, kConfirmed, Standing::User, "keep NAME..."},
    {"emit", Shape::Emit, kConfirmed, Standing::User, "emit OPCODE FIELD FIELD FIELD"},
    {"opcode", Shape::Opcode, kUnconfirmed, Standing::User, "d = opcode NAME"},
    {"scope", Shape::Unknown, kUnconfirmed, Standing::Proposed, ""},
});

constexpr WordTable kTable([] {
  std::array<std::string_view, kOperations.size()> names;
  std::ranges::transform(kOperations, names.begin(), &Operation::name);
  return names;
}());

}  // namespace

std::span<const Operation> operations() { return kOperations; }

const Operation* findOperation(std::string_view word) {
  auto index = kTable.find(word);
  if (!index && std::ranges::any_of(word, [](char each) { return kUpperCase.contains(each); })) {
    index = kTable.find(toLower(word));
  }
  return index ? &kOperations[*index] : nullptr;
}

const Operation* nearestOperation(std::string_view word, bool inValue) {
  std::vector<std::string_view> candidates;
  for (const Operation& operation : kOperations) {
    const bool fits = operation.shape == Shape::Unknown ||
                      (operation.shape != Shape::Symbolic && operation.yieldsValue() == inValue);
    if (fits && operation.standing <= Standing::Privileged) candidates.push_back(operation.name);
  }
  const auto name = nearest(word, candidates);
  return name ? findOperation(*name) : nullptr;
}

std::string explainPrivilege(std::string_view name) {
  return quote(name) + " is privileged, which makes the whole program privileged";
}

}  // namespace polyasm::dauug36
