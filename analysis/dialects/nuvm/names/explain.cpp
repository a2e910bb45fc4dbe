#include "analysis/dialects/nuvm/names/explain.h"

#include <fmt/core.h>

#include <cassert>
#include <string>

#include "analysis/diagnostics/wording.h"
#include "analysis/dialects/nuvm/names/name_model.h"
#include "lexer/dialects/nuvm/literal.h"

namespace polyasm::nuvm {
namespace {

/// The constants are numbered without gaps, so their count is the lowest index that is missing.
/// This finds it by bisection, given one index that is missing.
uint32_t constantCount(const NameIndex& names, uint32_t missing) {
  uint32_t count = 0;
  while (count < missing) {
    const uint32_t middle = count + (missing - count) / 2;
    if (names.definitionOf(names.find({Space::Constant, std::to_string(middle)})) != nullptr) {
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
    assert(place != nullptr);
    diagnostic_.related.push_back({document_.rangeOf(*place), std::string(why)});
  }

  std::string label() {
    // The entry's text is in lower case, so the spelling comes from the source.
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
      const auto keyword = found->payload.as<ConstantDefinition>().keyword;
      return fmt::format("the entry point should be a procedure, but constant {} is {}",
                         entry_.text(), quote(spellingOf(keyword.value_or(Operation::Procedure))));
    }
    const auto index = static_cast<uint32_t>(readInteger(entry_.text()).magnitude);
    return fmt::format("there is no constant {}; the module has {}, counted from 0", entry_.text(),
                       constantCount(names_, index));
  }

  std::string variable() {
    const bool global = entry_.isIn(Space::Global);
    const NameId owner =
        global ? names_.find(partKey(Operation::GlobalsCount)) : entry_.scope.owner();
    const Occurrence* count = countDeclaration(owner, names_);
    pointTo(count, "the count is declared here");
    return fmt::format("there is no {} {}; the {} declares {}, counted from 0",
                       global ? "global" : "local", entry_.text(), global ? "module" : "procedure",
                       count->payload.as<DeclaredCount>().value.value_or(0));
  }

  std::string part() {
    const std::string keyword = quote(entry_.text());
    if (occurrence_.code == Code::DuplicatePart) {
      pointTo(names_.definitionOf(occurrence_.name), "first given here");
      return fmt::format("a module has only one {}", keyword);
    }
    pointTo(names_.definitionOf(occurrence_.name), "that part starts here");
    const bool isCode = occurrence_.name == names_.find(partKey(Operation::Code));
    return fmt::format("{} belong under {}", isCode ? "labels and instructions" : "constants",
                       keyword);
  }

  const Occurrence& occurrence_;
  const Document& document_;
  const NameIndex& names_;
  const NameEntry& entry_;
  Diagnostic& diagnostic_;
};

}  // namespace

void explainName(const Occurrence& occurrence, const Document& document, Diagnostic& diagnostic) {
  diagnostic.message = Explainer(occurrence, document, diagnostic).message();
}

}  // namespace polyasm::nuvm
