#include "analysis/dialects/nuvm/name_rules.h"

#include <fmt/core.h>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/nuvm/symbols.h"
#include "analysis/document.h"
#include "lexer/dialects/nuvm/literal.h"

namespace polyasm::nuvm {
namespace {

/// The note of a register whose index is past the declared count.
constexpr uint32_t kBeyondCount = 1;
/// The note of a label that a faulty word may be meant to define.
constexpr uint32_t kExcused = 2;

/// What declares how many there are of a global or local, or null.
const Mention* countOfBank(const Symbol& symbol, SymbolId owner, const NameIndex& names) {
  return names.earliest(owner, symbol.isIn(Space::Global) ? Role::Definition : Role::Annotation);
}

Resolution resolveRegister(const Symbol& symbol, SymbolId owner, const NameIndex& names) {
  const Mention* count = countOfBank(symbol, owner, names);
  const bool beyond = count != nullptr && readInteger(symbol.name).magnitude >= count->detail;
  return {SymbolId::None, beyond ? kBeyondCount : 0};
}

Verdict checkLabel(const Mention& mention, const Symbol& symbol) {
  if (mention.role != Role::Definition) {
    const bool fine = symbol.isDefined() || symbol.resolution.note == kExcused;
    return {Style::None, fine ? Code::None : Code::UndefinedLabel};
  }
  const bool startsProcedure = symbol.has(Role::Annotation);
  Verdict verdict;
  if (mention.previous != MentionId::None) {
    verdict = {Style::None, Code::DuplicateLabel, Severity::Warning};
  } else if (!startsProcedure && !symbol.isUsed()) {
    verdict = {Style::None, Code::UnusedLabel, Severity::Hint};
  }
  verdict.reparse = startsProcedure != (mention.detail != 0);
  return verdict;
}

Verdict checkConstant(const Mention& mention, const Symbol& symbol, const NameIndex& names) {
  if (mention.role == Role::Definition) return {};
  const bool entry = mention.detail == kAsEntryPoint;
  if (symbol.resolution.note == kBeyondCount) {
    if (entry) return {Style::None, Code::BadEntryPoint};
    return {Style::None, Code::UndefinedConstant, Severity::Warning};
  }
  if (!entry || !symbol.isDefined()) return {};
  const uint32_t type = names.definitionOf(mention.symbol)->detail;
  if (type == kUnknown || type == static_cast<uint32_t>(Word::Procedure)) return {};
  return {Style::None, Code::BadEntryPoint, Severity::Warning};
}

/// The constants are numbered without gaps, so their count is the first index that is missing.
uint32_t constantCount(const NameIndex& names, uint32_t missing) {
  uint32_t count = 0;
  while (count < missing) {
    const uint32_t middle = count + (missing - count) / 2;
    if (names.definitionOf(names.find({Space::Constant, 0, std::to_string(middle)})) != nullptr) {
      count = middle + 1;
    } else {
      missing = middle;
    }
  }
  return count;
}

class Explainer {
 public:
  Explainer(const Mention& mention, const Document& document, Diagnostic& diagnostic)
      : mention_(mention),
        document_(document),
        names_(document.names()),
        symbol_(names_[mention.symbol]),
        diagnostic_(diagnostic) {}

  std::string message() {
    switch (static_cast<Space>(symbol_.space)) {
      case Space::Label: return label();
      case Space::Constant: return constant();
      case Space::Part: return part();
      case Space::Global:
      case Space::Local: break;
    }
    return variable();
  }

 private:
  void pointTo(const Mention* place, std::string_view why) {
    diagnostic_.related.push_back({document_.rangeOf(*place), std::string(why)});
  }

  std::string label() {
    std::string spelling = document_.text().slice(diagnostic_.range);
    std::erase_if(spelling, [](char each) { return each == '@' || each == ':'; });
    const std::string name = quote(spelling);
    if (mention_.code == Code::UndefinedLabel) return fmt::format("there is no label {}", name);
    if (mention_.code == Code::UnusedLabel) return fmt::format("label {} is never used", name);
    pointTo(names_.definitionOf(mention_.symbol), "first defined here");
    return fmt::format("label {} is already defined (case plays no part), and the last one wins",
                       name);
  }

  std::string constant() {
    if (const Mention* found = names_.definitionOf(mention_.symbol)) {
      pointTo(found, "the constant is here");
      return fmt::format("the entry point should be a procedure, but constant {} is {}",
                         symbol_.name, quote(spellingOf(static_cast<Word>(found->detail))));
    }
    const auto index = static_cast<uint32_t>(readInteger(symbol_.name).magnitude);
    return fmt::format("there is no constant {}; the module has {}, counted from 0", symbol_.name,
                       constantCount(names_, index));
  }

  std::string variable() {
    const bool global = symbol_.isIn(Space::Global);
    const SymbolId owner =
        global ? names_.find(partKey(Word::GlobalsCount)) : static_cast<SymbolId>(symbol_.scope);
    const Mention* count = countOfBank(symbol_, owner, names_);
    pointTo(count, "the count is declared here");
    return fmt::format("there is no {} {}; the {} declares {}, counted from 0",
                       global ? "global" : "local", symbol_.name, global ? "module" : "procedure",
                       count->detail);
  }

  std::string part() {
    const auto word = static_cast<Word>(symbol_.scope);
    const std::string keyword = quote(spellingOf(word));
    if (mention_.code == Code::DuplicatePart) {
      pointTo(names_.definitionOf(mention_.symbol), "first given here");
      return fmt::format("a module has only one {}", keyword);
    }
    pointTo(names_.definitionOf(mention_.symbol), "that part starts here");
    return fmt::format("{} belong under {}",
                       word == Word::Code ? "labels and instructions" : "constants", keyword);
  }

  const Mention& mention_;
  const Document& document_;
  const NameIndex& names_;
  const Symbol& symbol_;
  Diagnostic& diagnostic_;
};

}  // namespace

Resolution resolveName(SymbolId id, Lookup& lookup) {
  const NameIndex& names = lookup.names();
  const Symbol& symbol = names[id];
  if (symbol.isDefined()) return {id};
  switch (static_cast<Space>(symbol.space)) {
    case Space::Constant:
      // A module with no constants at all is told just that.
      return {SymbolId::None,
              lookup.defined(firstConstantKey()) == SymbolId::None ? 0 : kBeyondCount};
    case Space::Global:
      return resolveRegister(symbol, lookup.watch(partKey(Word::GlobalsCount)), names);
    case Space::Local:
      if (symbol.scope == 0) break;
      return resolveRegister(symbol, lookup.watch(static_cast<SymbolId>(symbol.scope)), names);
    case Space::Label: return {SymbolId::None, symbol.has(Role::Write) ? kExcused : 0};
    case Space::Part: break;
  }
  return {};
}

Verdict checkName(const Mention& mention, const NameIndex& names) {
  const Symbol& symbol = names[mention.symbol];
  switch (static_cast<Space>(symbol.space)) {
    case Space::Label: return checkLabel(mention, symbol);
    case Space::Constant: return checkConstant(mention, symbol, names);
    case Space::Part:
      if (mention.role == Role::Read) {
        return {Style::None, symbol.isDefined() ? Code::MisplacedPart : Code::None};
      }
      return {Style::None, mention.previous == MentionId::None ? Code::None : Code::DuplicatePart};
    case Space::Global:
    case Space::Local: break;
  }
  if (symbol.resolution.note != kBeyondCount) return {};
  return {Style::None, Code::UndeclaredRegister, Severity::Warning};
}

void explainName(const Mention& mention, const Document& document, Diagnostic& diagnostic) {
  diagnostic.message = Explainer(mention, document, diagnostic).message();
}

const Mention* winningDefinition(const Mention& use, const NameIndex& names) {
  const Mention* last = nullptr;
  names.forEachMention(use.symbol, Role::Definition, [&](MentionId id) { last = &names[id]; });
  return last;
}

}  // namespace polyasm::nuvm
