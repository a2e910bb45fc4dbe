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
const Occurrence* countOfBank(const NameEntry& entry, NameId owner, const NameIndex& names) {
  return names.earliest(owner, entry.isIn(Space::Global) ? Role::Definition : Role::Annotation);
}

Resolution resolveRegister(const NameEntry& entry, NameId owner, const NameIndex& names) {
  const Occurrence* count = countOfBank(entry, owner, names);
  const bool beyond = count != nullptr && readInteger(entry.text).magnitude >= count->detail;
  return {NameId::None, beyond ? kBeyondCount : 0};
}

NameCheckResult checkLabel(const Occurrence& occurrence, const NameEntry& entry) {
  if (occurrence.role != Role::Definition) {
    const bool fine = entry.isDefined() || entry.resolution.note == kExcused;
    return {Style::None, fine ? Code::None : Code::UndefinedLabel};
  }
  const bool startsProcedure = entry.has(Role::Annotation);
  NameCheckResult result;
  if (occurrence.previous != OccurrenceId::None) {
    result = {Style::None, Code::DuplicateLabel, Severity::Warning};
  } else if (!startsProcedure && !entry.isUsed()) {
    result = {Style::None, Code::UnusedLabel, Severity::Hint};
  }
  result.reparse = startsProcedure != (occurrence.detail != 0);
  return result;
}

NameCheckResult checkConstant(const Occurrence& occurrence, const NameEntry& entry,
                              const NameIndex& names) {
  if (occurrence.role == Role::Definition) return {};
  const bool isEntryPoint = occurrence.detail == kAsEntryPoint;
  if (entry.resolution.note == kBeyondCount) {
    if (isEntryPoint) return {Style::None, Code::BadEntryPoint};
    return {Style::None, Code::UndefinedConstant, Severity::Warning};
  }
  if (!isEntryPoint || !entry.isDefined()) return {};
  const uint32_t type = names.definitionOf(occurrence.name)->detail;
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
  Explainer(const Occurrence& occurrence, const Document& document, Diagnostic& diagnostic)
      : occurrence_(occurrence),
        document_(document),
        names_(document.names()),
        entry_(names_[occurrence.name]),
        diagnostic_(diagnostic) {}

  std::string message() {
    switch (static_cast<Space>(entry_.space)) {
      case Space::Label: return label();
      case Space::Constant: return constant();
      case Space::Part: return part();
      case Space::Global:
      case Space::Local: break;
    }
    return variable();
  }

 private:
  void pointTo(const Occurrence* place, std::string_view why) {
    diagnostic_.related.push_back({document_.rangeOf(*place), std::string(why)});
  }

  std::string label() {
    std::string spelling = document_.text().slice(diagnostic_.range);
    std::erase_if(spelling, [](char each) { return each == '@' || each == ':'; });
    const std::string name = quote(spelling);
    if (occurrence_.code == Code::UndefinedLabel) return fmt::format("there is no label {}", name);
    if (occurrence_.code == Code::UnusedLabel) return fmt::format("label {} is never used", name);
    pointTo(names_.definitionOf(occurrence_.name), "first defined here");
    return fmt::format("label {} is already defined (case plays no part), and the last one wins",
                       name);
  }

  std::string constant() {
    if (const Occurrence* found = names_.definitionOf(occurrence_.name)) {
      pointTo(found, "the constant is here");
      return fmt::format("the entry point should be a procedure, but constant {} is {}",
                         entry_.text, quote(spellingOf(static_cast<Word>(found->detail))));
    }
    const auto index = static_cast<uint32_t>(readInteger(entry_.text).magnitude);
    return fmt::format("there is no constant {}; the module has {}, counted from 0", entry_.text,
                       constantCount(names_, index));
  }

  std::string variable() {
    const bool global = entry_.isIn(Space::Global);
    const NameId owner =
        global ? names_.find(partKey(Word::GlobalsCount)) : static_cast<NameId>(entry_.scope);
    const Occurrence* count = countOfBank(entry_, owner, names_);
    pointTo(count, "the count is declared here");
    return fmt::format("there is no {} {}; the {} declares {}, counted from 0",
                       global ? "global" : "local", entry_.text, global ? "module" : "procedure",
                       count->detail);
  }

  std::string part() {
    const auto word = static_cast<Word>(entry_.scope);
    const std::string keyword = quote(spellingOf(word));
    if (occurrence_.code == Code::DuplicatePart) {
      pointTo(names_.definitionOf(occurrence_.name), "first given here");
      return fmt::format("a module has only one {}", keyword);
    }
    pointTo(names_.definitionOf(occurrence_.name), "that part starts here");
    return fmt::format("{} belong under {}",
                       word == Word::Code ? "labels and instructions" : "constants", keyword);
  }

  const Occurrence& occurrence_;
  const Document& document_;
  const NameIndex& names_;
  const NameEntry& entry_;
  Diagnostic& diagnostic_;
};

}  // namespace

Resolution resolveName(NameId id, Lookup& lookup) {
  const NameIndex& names = lookup.names();
  const NameEntry& entry = names[id];
  if (entry.isDefined()) return {id};
  switch (static_cast<Space>(entry.space)) {
    case Space::Constant:
      // A module with no constants at all is told just that.
      return {NameId::None, lookup.defined(firstConstantKey()) == NameId::None ? 0 : kBeyondCount};
    case Space::Global:
      return resolveRegister(entry, lookup.watch(partKey(Word::GlobalsCount)), names);
    case Space::Local:
      if (entry.scope == 0) break;
      return resolveRegister(entry, lookup.watch(static_cast<NameId>(entry.scope)), names);
    case Space::Label: return {NameId::None, entry.has(Role::Write) ? kExcused : 0};
    case Space::Part: break;
  }
  return {};
}

NameCheckResult checkName(const Occurrence& occurrence, const NameIndex& names) {
  const NameEntry& entry = names[occurrence.name];
  switch (static_cast<Space>(entry.space)) {
    case Space::Label: return checkLabel(occurrence, entry);
    case Space::Constant: return checkConstant(occurrence, entry, names);
    case Space::Part:
      if (occurrence.role == Role::Read) {
        return {Style::None, entry.isDefined() ? Code::MisplacedPart : Code::None};
      }
      return {Style::None,
              occurrence.previous == OccurrenceId::None ? Code::None : Code::DuplicatePart};
    case Space::Global:
    case Space::Local: break;
  }
  if (entry.resolution.note != kBeyondCount) return {};
  return {Style::None, Code::UndeclaredRegister, Severity::Warning};
}

void explainName(const Occurrence& occurrence, const Document& document, Diagnostic& diagnostic) {
  diagnostic.message = Explainer(occurrence, document, diagnostic).message();
}

const Occurrence* winningDefinition(const Occurrence& use, const NameIndex& names) {
  const Occurrence* last = nullptr;
  names.forEachOccurrence(use.name, Role::Definition, [&](OccurrenceId id) { last = &names[id]; });
  return last;
}

}  // namespace polyasm::nuvm
