#include <algorithm>

#include "analysis/dialects/whitespace/labels.h"
#include "analysis/dialects/whitespace/name_rules.h"
#include "analysis/dialects/whitespace/symbols.h"
#include "analysis/document.h"
#include "analysis/ide/definition.h"
#include "lexer/support/unicode.h"

namespace polyasm::whitespace {
namespace {

/// If the definitions differ, which one holds depends on the place, so any arguments are let pass.
Signature signatureIn(const NameIndex& names, NameId id) {
  Signature signature = Detail::of(names.definitionOf(id)->detail).signature;
  names.forEachOccurrence(id, Role::Definition, [&](OccurrenceId each) {
    if (Detail::of(names[each].detail).signature != signature) signature = {Signature::kOpen};
  });
  return signature;
}

bool isSurelyDefined(const NameIndex& names, NameId id) {
  bool sure = false;
  names.forEachOccurrence(id, Role::Definition, [&](OccurrenceId each) {
    sure = sure || !Detail::of(names[each].detail).has(kOptional);
  });
  return sure;
}

class Resolver {
 public:
  Resolver(NameId id, Lookup& lookup, const Modes& modes)
      : id_(id),
        lookup_(lookup),
        names_(lookup.names()),
        around_(lookup.includeContext()),
        modes_(modes),
        entry_(names_[id]) {}

  Resolution label() {
    if (entry_.isDefined()) {
      const ExternalName twin = around_.find(entry_.key(), Role::Definition, true);
      const bool repeated = twin && isSurelyDefined(twin.document->names(), twin.id);
      return found(id_, (around_.uses(entry_.key()) ? kUsedElsewhere : 0) |
                            (repeated ? kDefinedElsewhere : 0));
    }
    const std::string_view name = entry_.text;
    if (const NameId exact = lookup_.definedAnywhere({Space::Label, 0, name});
        exact != NameId::None)
      return found(exact);
    const std::string_view written =
        entry_.isIn(Space::LocalUse) ? name.substr(entry_.scope - 1) : name;
    NameId other = lookup_.definedAnywhere({Space::Label, 0, written});
    if (other == NameId::None) other = through(Space::Alias, written);
    if (other != NameId::None) return found(other, kOtherParent | whole());
    other = lookup_.definedAnywhere({Space::Macro, 0, name});
    if (other != NameId::None && firstDetail(other).signature.form == Signature::kValue)
      return found(other);

    const std::string loose = approximate(name);
    other = lookup_.definedAnywhere({Space::Label, 0, loose});
    if (other == NameId::None) other = through(Space::Approximation, loose);
    if (other == NameId::None) return found(other, entry_.has(Role::Write) ? kExcused : whole());
    return found(other, (firstDetail(other).has(kAnyCase) ? 0 : kApproximate) | whole());
  }

  /// An operand is a variable before it is a macro.
  Resolution word() {
    const bool operand = !entry_.isIn(Space::Macro);
    NameId target = lookup_.definedAnywhere(entry_.key());
    if (target == NameId::None && operand)
      target = lookup_.definedAnywhere({Space::Macro, 0, entry_.text});
    if (target == NameId::None && operand) target = variableOfOtherFlavour();
    if (target == NameId::None) {
      const bool stub = !operand && (entry_.has(Role::Annotation) ||
                                     around_.find(entry_.key(), Role::Annotation));
      return found(target, around_.lacksBuiltIn && operand ? kMaybeBuiltIn : 0,
                   stub ? Signature{Signature::kOpen} : Signature{});
    }
    const ExternalName external = around_.find(names_[target].key(), Role::Definition);
    const Signature signature = names_[target].isDefined()
                                    ? signatureIn(names_, target)
                                    : signatureIn(external.document->names(), external.id);
    return found(target, external || names_[target].has(Role::Annotation) ? kDefinedElsewhere : 0,
                 signature);
  }

 private:
  Resolution found(NameId target, int flags = 0, Signature signature = {}) const {
    return {target,
            Detail{signature, static_cast<uint16_t>(flags | (modes_.strict ? kStrict : 0))}.pack()};
  }

  /// Of a watched symbol that is defined here or elsewhere.
  Detail firstDetail(NameId id) const {
    if (const Occurrence* here = names_.definitionOf(id)) return Detail::of(here->detail);
    const ExternalName external = around_.find(names_[id].key(), Role::Definition);
    return external ? Detail::of(external.document->names().definitionOf(external.id)->detail)
                    : Detail{};
  }

  /// Another file of the program may be read in a flavour that keeps its variables otherwise.
  NameId variableOfOtherFlavour() {
    for (const Space space : {Space::Variable, Space::StringVariable}) {
      for (const std::string& name : {entry_.text, foldCase(entry_.text)}) {
        const NameId id = lookup_.definedAnywhere({space, 0, name});
        if (id == NameId::None || names_[id].isDefined()) continue;
        if (firstDetail(id).has(kAnyCase) != modes_.has(kNamesIgnoreCase)) return id;
      }
    }
    return NameId::None;
  }

  /// The label that an alias or approximation stands for, here or elsewhere.
  NameId through(Space space, std::string_view name) {
    const NameId here = lookup_.watch({space, 0, name});
    if (const Occurrence* first = names_.earliest(here, Role::Annotation))
      return lookup_.watch(static_cast<NameId>(first->detail));
    const ExternalName external = around_.find({space, 0, name}, Role::Annotation);
    if (!external) return NameId::None;
    const NameIndex& theirs = external.document->names();
    const auto label = static_cast<NameId>(theirs.earliest(external.id, Role::Annotation)->detail);
    return lookup_.definedAnywhere(theirs[label].key());
  }

  int whole() {
    if (around_.lacksBuiltIn) return kMaybeBuiltIn;
    if (around_.lacksFile || around_.isIncluded || modes_.has(kUncheckedLabels)) return 0;
    const bool ends = modes_.declared || names_[lookup_.watch({Space::End, 0})].has(Role::Read);
    return ends ? kWholeProgram : 0;
  }

  NameId id_;
  Lookup& lookup_;
  const NameIndex& names_;
  const IncludeContext& around_;
  const Modes& modes_;
  const NameEntry& entry_;
};

std::string_view withoutSigil(std::string_view text, std::string_view sigils) {
  return text.size() > 1 && sigils.find(text[0]) != std::string_view::npos ? text.substr(1) : text;
}

std::string_view definedName(std::string_view token, const Occurrence& definition,
                             const Flavour& flavour) {
  if (Detail::of(definition.detail).has(kWordSigil)) return token.substr(token.find('_') + 1);
  return withoutSigil(labelText(token, flavour), ".");
}

}  // namespace

Resolution resolveName(NameId id, Lookup& lookup, const Modes& modes) {
  switch (static_cast<Space>(lookup.names()[id].space)) {
    case Space::Label:
    case Space::LocalUse: return Resolver(id, lookup, modes).label();
    case Space::Macro:
    case Space::Variable:
    case Space::StringVariable: return Resolver(id, lookup, modes).word();
    default: return {};
  }
}

const Occurrence* definitionInForce(const Occurrence& use, const NameIndex& names) {
  const NameId target = names[use.name].resolution.target;
  if (target == NameId::None) return nullptr;
  const bool firstHolds = names[target].isIn(Space::Label) || Detail::of(use.detail).has(kImplicit);
  return firstHolds ? names.definitionOf(target) : names.definitionInForce(target, use);
}

std::string_view nameWithin(std::string_view token, const Occurrence& occurrence,
                            const Document& document, const Flavour& flavour) {
  const NameIndex& names = document.names();
  const NameEntry& entry = names[occurrence.name];
  const NameId target = entry.resolution.target;
  if (!entry.isIn(Space::Label) && !entry.isIn(Space::LocalUse)) {
    const bool variable =
        !names[target == NameId::None ? occurrence.name : target].isIn(Space::Macro);
    return variable ? withoutSigil(token, flavour.has(kSigilVariables) ? "*&" : "_") : token;
  }
  if (occurrence.role == Role::Definition) return definedName(token, occurrence, flavour);
  const std::string_view text = withoutSigil(labelText(token, flavour), ".");
  if (Detail::of(occurrence.detail).has(kQualifier)) {
    const FileOccurrence whole = definitionOf(document, names[occurrence.nextInLine]);
    const bool local = whole && Detail::of(whole.occurrence->detail).has(kLocal);
    return local ? text.substr(0, text.rfind('.')) : std::string_view();
  }
  const FileOccurrence site = definitionOf(document, occurrence);
  if (!site) return text;
  // What stands before the definition's own name is a parent, a module or a sigil.
  const std::string defined =
      site.document->text().slice(site.document->nameRangeOf(*site.occurrence));
  const size_t before = text.size() - std::min(defined.size(), text.size());
  const bool qualified =
      before > 0 && text.ends_with(defined) && (text[before - 1] == '.' || text[before - 1] == '_');
  return qualified ? text.substr(before) : text;
}

}  // namespace polyasm::whitespace
