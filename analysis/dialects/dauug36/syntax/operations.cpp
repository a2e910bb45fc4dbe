#include "analysis/dialects/dauug36/syntax/operations.h"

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

constexpr Operation shift(std::string_view name, bool confirmed, std::string_view syntax,
                          Direction direction) {
  return {name, Shape::Infix, confirmed, Availability::User, syntax, direction};
}

constexpr Operation declaration(std::string_view name, std::string_view syntax,
                                Signedness signedness) {
  return {name,   Shape::Declaration, kConfirmed, Availability::User,
          syntax, Direction::None,    signedness};
}

constexpr auto kOperations = std::to_array<Operation>({
    {"a", Shape::Symbolic, kConfirmed, Availability::User, "d = x + y"},
    {"aw", Shape::Symbolic, kUnconfirmed, Availability::User, "<wrap> d = x + y"},
    {"ac", Shape::Symbolic, kConfirmed, Availability::User, "d = x ++ y"},
    {"awc", Shape::Symbolic, kUnconfirmed, Availability::User, "<wrap> d = x ++ y"},
    {"s", Shape::Symbolic, kConfirmed, Availability::User, "d = x - y"},
    {"sw", Shape::Symbolic, kUnconfirmed, Availability::User, "<wrap> d = x - y"},
    {"sc", Shape::Symbolic, kConfirmed, Availability::User, "d = x -- y"},
    {"swc", Shape::Symbolic, kUnconfirmed, Availability::User, "<wrap> d = x -- y"},
    {"rs", Shape::Symbolic, kConfirmed, Availability::User, "d = x ~- y"},
    {"rsw", Shape::Symbolic, kUnconfirmed, Availability::User, "<wrap> d = x ~- y"},
    {"rsc", Shape::Symbolic, kConfirmed, Availability::User, "d = x ~-- y"},
    {"rswc", Shape::Symbolic, kUnconfirmed, Availability::User, "<wrap> d = x ~-- y"},
    {"and", Shape::Infix, kConfirmed, Availability::User, "d = x and y"},
    {"or", Shape::Infix, kUnconfirmed, Availability::User, "d = x or y"},
    {"xor", Shape::Infix, kConfirmed, Availability::User, "d = x xor y"},
    {"nand", Shape::Infix, kUnconfirmed, Availability::User, "d = x nand y"},
    {"nor", Shape::Infix, kUnconfirmed, Availability::User, "d = x nor y"},
    {"xnor", Shape::Infix, kUnconfirmed, Availability::User, "d = x xnor y"},
    {"lanr", Shape::Infix, kConfirmed, Availability::User, "d = x lanr y"},
    {"ranl", Shape::Infix, kUnconfirmed, Availability::User, "d = x ranl y"},
    {"lonr", Shape::Infix, kUnconfirmed, Availability::User, "d = x lonr y"},
    {"ronl", Shape::Infix, kUnconfirmed, Availability::User, "d = x ronl y"},
    {"nl", Shape::Infix, kUnconfirmed, Availability::User, "d = x nl y"},
    {"nr", Shape::Infix, kUnconfirmed, Availability::User, "d = x nr y"},
    {"xl", Shape::Infix, kUnconfirmed, Availability::User, "d = x xl y"},
    {"xr", Shape::Infix, kUnconfirmed, Availability::User, "d = x xr y"},
    {"igf", Shape::Infix, kConfirmed, Availability::User, "d = x igf y"},
    {"igt", Shape::Infix, kConfirmed, Availability::User, "d = x igt y"},
    {"imp", Shape::Symbolic, kConfirmed, Availability::User, "d = CONSTANT"},
    {"imn", Shape::Symbolic, kConfirmed, Availability::User, "d = CONSTANT"},
    {"imh", Shape::Symbolic, kConfirmed, Availability::User, "d = CONSTANT"},
    {"imb", Shape::Symbolic, kConfirmed, Availability::User, "d = CONSTANT"},
    {"cmp", Shape::Compare, kConfirmed, Availability::User, "cmp x - y"},
    {"crf", Shape::Alone, kConfirmed, Availability::User, "crf"},
    {"max", Shape::Infix, kConfirmed, Availability::User, "d = x max y"},
    {"min", Shape::Infix, kUnconfirmed, Availability::User, "d = x min y"},
    {"nudge", Shape::Infix, kUnconfirmed, Availability::User, "d = x nudge y"},
    {"ham2", Shape::Infix, kConfirmed, Availability::User, "d = x ham2 y"},
    {"nop", Shape::Alone, kConfirmed, Availability::User, "nop"},
    {"nolist", Shape::Alone, kUnconfirmed, Availability::User, "nolist"},
    {"stun", Shape::Infix, kUnconfirmed, Availability::User, "d = x stun y"},
    {"un.a", Shape::Infix, kUnconfirmed, Availability::User, "d = x un.a y"},
    {"un.b", Shape::Infix, kUnconfirmed, Availability::User, "d = x un.b y"},
    {"un.g", Shape::Infix, kUnconfirmed, Availability::User, "d = x un.g y"},
    {"dsl", Shape::Infix, kConfirmed, Availability::User, "d = x dsl y"},
    {"mh", Shape::Infix, kConfirmed, Availability::User, "d = x mh y"},
    {"mhns", Shape::Infix, kUnconfirmed, Availability::User, "d = x mhns y"},
    {"ml", Shape::Infix, kUnconfirmed, Availability::User, "d = x ml y"},
    {"mhl", Shape::Infix, kUnconfirmed, Availability::User, "d = x mhl y"},
    {"mhl0", Shape::Infix, kConfirmed, Availability::User, "d = x mhl0 y"},
    {"mhl1", Shape::Infix, kConfirmed, Availability::User, "d = x mhl1 y"},
    {"mhl2", Shape::Infix, kConfirmed, Availability::User, "d = x mhl2 y"},
    {"mhl3", Shape::Infix, kConfirmed, Availability::User, "d = x mhl3 y"},
    {"mhl4", Shape::Infix, kConfirmed, Availability::User, "d = x mhl4 y"},
    {"mhl5", Shape::Infix, kConfirmed, Availability::User, "d = x mhl5 y"},
    {"pat", Shape::Infix, kConfirmed, Availability::User, "d = x pat y"},
    {"pit", Shape::Infix, kUnconfirmed, Availability::User, "d = x pit y"},
    {"pait", Shape::Infix, kConfirmed, Availability::User, "d = x pait y"},
    {"swiz", Shape::Infix, kUnconfirmed, Availability::User, "d = x swiz y"},
    {"txor", Shape::Infix, kConfirmed, Availability::User, "d = x txor y"},
    shift("asl", kConfirmed, "d = x asl y", Direction::Left),
    shift("asr", kConfirmed, "d = x asr y", Direction::Right),
    shift("lsl", kConfirmed, "d = x lsl y", Direction::Left),
    shift("lsr", kUnconfirmed, "d = x lsr y", Direction::Right),
    shift("rol", kUnconfirmed, "d = x rol y", Direction::Left),
    {"mix", Shape::Infix, kConfirmed, Availability::User, "d = x mix y"},
    {"xim", Shape::Infix, kConfirmed, Availability::User, "d = x xim y"},
    {"ld", Shape::Prefix, kConfirmed, Availability::User, "d = ld x"},
    {"addld", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"ldsto", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"sto", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"sto2", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"jump", Shape::Jump, kConfirmed, Availability::User, "jump LABEL"},
    {"call", Shape::Call, kConfirmed, Availability::User, "call SCOPE"},
    {"return", Shape::Return, kConfirmed, Availability::User, "return"},
    {"revert", Shape::Return, kUnconfirmed, Availability::User, "revert"},
    {"yield", Shape::Alone, kConfirmed, Availability::User, "yield"},
    {.name = "pvio",
     .shape = Shape::Infix,
     .confirmed = kConfirmed,
     .syntax = "d = x pvio COMMAND",
     .advice = R"(instructions such as "clock" and "putc" took its place)",
     .removed = true},
    {"memset", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"clock", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"openr", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"openw", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"openm", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"close", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"unlink", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"getc", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"getw", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"putc", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"putw", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"lenc", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"lenw", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"dec", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"sdec", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"hex", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"oct", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"tet", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"seteof", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"setidl", Shape::Unknown, kUnconfirmed, Availability::User, ""},
    {"nsleep", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"addrdm", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"rdm", Shape::Prefix, kUnconfirmed, Availability::Privileged, "d = rdm x"},
    {"rwdm", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"wdm", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"wdm2", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"rcm1", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"rcm2", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"wcm", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"rpt", Shape::Prefix, kConfirmed, Availability::Privileged, "d = rpt x"},
    {"wpt", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"npcall", Shape::Call, kUnconfirmed, Availability::Privileged, "npcall TARGET"},
    {"pcall", Shape::Call, kConfirmed, Availability::Privileged, "pcall TARGET"},
    {"npriv", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"priv", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"setup", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"user", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"peek", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"poke", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"halt", Shape::Alone, kConfirmed, Availability::Privileged, "halt"},
    {"hijack", Shape::Unknown, kUnconfirmed, Availability::Internal, ""},
    {"xoob", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"jany", Shape::IndirectJump, kConfirmed, Availability::Privileged, "jany x"},
    {"timer", Shape::Update, kConfirmed, Availability::Privileged, "timer x"},
    {"xany", Shape::Unknown, kUnconfirmed, Availability::Privileged, ""},
    {"ham1", Shape::Prefix, kConfirmed, Availability::Macro, "d = ham1 x"},
    {"popc", Shape::Prefix, kConfirmed, Availability::Macro, "d = popc x"},
    {"lfsr", Shape::Prefix, kConfirmed, Availability::Macro, "d = lfsr x"},
    {"psl", Shape::Prefix, kUnconfirmed, Availability::Macro, "d = psl x"},
    {.name = "ror",
     .availability = Availability::Proposed,
     .advice = R"("rol" also rotates right)"},
    declaration("unsigned", "unsigned NAME...", Signedness::Unsigned),
    declaration("signed", "signed NAME...", Signedness::Signed),
    declaration("u.", "u. NAME...", Signedness::Unsigned),
    declaration("s.", "s. NAME...", Signedness::Signed),
    {"keep", Shape::Keep, kConfirmed, Availability::User, "keep NAME..."},
    {"emit", Shape::Emit, kConfirmed, Availability::User, "emit OPCODE FIELD FIELD FIELD"},
    {"opcode", Shape::Opcode, kUnconfirmed, Availability::User, "d = opcode NAME"},
    {"scope", Shape::Unknown, kUnconfirmed, Availability::Proposed, ""},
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

bool isListKeyword(std::string_view word) {
  const Operation* operation = findOperation(word);
  return operation != nullptr &&
         (operation->shape == Shape::Declaration || operation->shape == Shape::Keep);
}

const Operation* nearestOperation(std::string_view word, MnemonicPlace place) {
  const bool inValue = place == MnemonicPlace::InValue;
  std::vector<std::string_view> candidates;
  for (const Operation& operation : kOperations) {
    const bool fits = operation.shape == Shape::Unknown ||
                      (operation.shape != Shape::Symbolic && operation.yieldsValue() == inValue);
    if (fits && operation.isAvailable()) candidates.push_back(operation.name);
  }
  const auto name = nearest(word, candidates);
  return name ? findOperation(*name) : nullptr;
}

std::string explainRemoval(const Operation& operation) {
  return quote(operation.name).append(" was removed in August 2025; ").append(operation.advice);
}

std::string explainPrivilege(std::string_view name) {
  return quote(name) + " is privileged, which makes the whole program privileged";
}

}  // namespace polyasm::dauug36
