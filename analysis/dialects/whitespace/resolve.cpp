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
Signature signatureIn(const NameIndex& names, SymbolId id) {
  Signature signature = Detail::of(names.definitionOf(id)->detail).signature;
  names.forEachMention(id, Role::Definition, [&](MentionId each) {
    if (Detail::of(names[each].detail).signature != signature) signature = {Signature::kOpen};
  });
  return signature;
}

bool isSurelyDefined(const NameIndex& names, SymbolId id) {
  bool sure = false;
  names.forEachMention(id, Role::Definition, [&](MentionId each) {
    sure = sure || !Detail::of(names[each].detail).has(kOptional);
  });
  return sure;
}

class Resolver {
 public:
  Resolver(SymbolId id, Lookup& lookup, const Modes& modes)
      : id_(id),
        lookup_(lookup),
        names_(lookup.names()),
        around_(lookup.surroundings()),
        modes_(modes),
        symbol_(names_[id]) {}

  Resolution label() {
    if (symbol_.isDefined()) {
      const Foreign twin = around_.find(symbol_.key(), Role::Definition, true);
      const bool repeated = twin && isSurelyDefined(twin.document->names(), twin.id);
      return found(id_, (around_.uses(symbol_.key()) ? kUsedElsewhere : 0) |
                            (repeated ? kDefinedElsewhere : 0));
    }
    const std::string_view name = symbol_.name;
    if (const SymbolId exact = lookup_.definedAnywhere({Space::Label, 0, name});
        exact != SymbolId::None)
      return found(exact);
    const std::string_view written =
        symbol_.isIn(Space::LocalUse) ? name.substr(symbol_.scope - 1) : name;
    SymbolId other = lookup_.definedAnywhere({Space::Label, 0, written});
    if (other == SymbolId::None) other = through(Space::Alias, written);
    if (other != SymbolId::None) return found(other, kOtherParent | whole());
    other = lookup_.definedAnywhere({Space::Macro, 0, name});
    if (other != SymbolId::None && firstDetail(other).signature.form == Signature::kValue)
      return found(other);

    const std::string loose = approximate(name);
    other = lookup_.definedAnywhere({Space::Label, 0, loose});
    if (other == SymbolId::None) other = through(Space::Approximation, loose);
    if (other == SymbolId::None) return found(other, symbol_.has(Role::Write) ? kExcused : whole());
    return found(other, (firstDetail(other).has(kAnyCase) ? 0 : kApproximate) | whole());
  }

  /// An operand is a variable before it is a macro.
  Resolution word() {
    const bool operand = !symbol_.isIn(Space::Macro);
    SymbolId target = lookup_.definedAnywhere(symbol_.key());
    if (target == SymbolId::None && operand)
      target = lookup_.definedAnywhere({Space::Macro, 0, symbol_.name});
    if (target == SymbolId::None && operand) target = variableOfOtherFlavour();
    if (target == SymbolId::None) {
      const bool stub = !operand && (symbol_.has(Role::Annotation) ||
                                     around_.find(symbol_.key(), Role::Annotation));
      return found(target, around_.lacksBuiltIn && operand ? kMaybeBuiltIn : 0,
                   stub ? Signature{Signature::kOpen} : Signature{});
    }
    const Foreign foreign = around_.find(names_[target].key(), Role::Definition);
    const Signature signature = names_[target].isDefined()
                                    ? signatureIn(names_, target)
                                    : signatureIn(foreign.document->names(), foreign.id);
    return found(target, foreign || names_[target].has(Role::Annotation) ? kDefinedElsewhere : 0,
                 signature);
  }

 private:
  Resolution found(SymbolId target, int flags = 0, Signature signature = {}) const {
    return {target,
            Detail{signature, static_cast<uint16_t>(flags | (modes_.strict ? kStrict : 0))}.pack()};
  }

  /// Of a watched symbol that is defined here or elsewhere.
  Detail firstDetail(SymbolId id) const {
    if (const Mention* here = names_.definitionOf(id)) return Detail::of(here->detail);
    const Foreign foreign = around_.find(names_[id].key(), Role::Definition);
    return foreign ? Detail::of(foreign.document->names().definitionOf(foreign.id)->detail)
                   : Detail{};
  }

  /// Another file of the program may be read in a flavour that keeps its variables otherwise.
  SymbolId variableOfOtherFlavour() {
    for (const Space space : {Space::Variable, Space::StringVariable}) {
      for (const std::string& name : {symbol_.name, foldCase(symbol_.name)}) {
        const SymbolId id = lookup_.definedAnywhere({space, 0, name});
        if (id == SymbolId::None || names_[id].isDefined()) continue;
        if (firstDetail(id).has(kAnyCase) != modes_.has(kNamesIgnoreCase)) return id;
      }
    }
    return SymbolId::None;
  }

  /// The label that an alias or approximation stands for, here or elsewhere.
  SymbolId through(Space space, std::string_view name) {
    const SymbolId here = lookup_.watch({space, 0, name});
    if (const Mention* first = names_.earliest(here, Role::Annotation))
      return lookup_.watch(static_cast<SymbolId>(first->detail));
    const Foreign foreign = around_.find({space, 0, name}, Role::Annotation);
    if (!foreign) return SymbolId::None;
    const NameIndex& theirs = foreign.document->names();
    const auto label = static_cast<SymbolId>(theirs.earliest(foreign.id, Role::Annotation)->detail);
    return lookup_.definedAnywhere(theirs[label].key());
  }

  int whole() {
    if (around_.lacksBuiltIn) return kMaybeBuiltIn;
    if (around_.lacksFile || around_.isIncluded || modes_.has(kUncheckedLabels)) return 0;
    const bool ends = modes_.declared || names_[lookup_.watch({Space::End, 0})].has(Role::Read);
    return ends ? kWholeProgram : 0;
  }

  SymbolId id_;
  Lookup& lookup_;
  const NameIndex& names_;
  const Surroundings& around_;
  const Modes& modes_;
  const Symbol& symbol_;
};

std::string_view withoutSigil(std::string_view text, std::string_view sigils) {
  return text.size() > 1 && sigils.find(text[0]) != std::string_view::npos ? text.substr(1) : text;
}

std::string_view definedName(std::string_view token, const Mention& definition,
                             const Flavour& flavour) {
  if (Detail::of(definition.detail).has(kWordSigil)) return token.substr(token.find('_') + 1);
  return withoutSigil(labelText(token, flavour), ".");
}

}  // namespace

Resolution resolveName(SymbolId id, Lookup& lookup, const Modes& modes) {
  switch (static_cast<Space>(lookup.names()[id].space)) {
    case Space::Label:
    case Space::LocalUse: return Resolver(id, lookup, modes).label();
    case Space::Macro:
    case Space::Variable:
    case Space::StringVariable: return Resolver(id, lookup, modes).word();
    default: return {};
  }
}

const Mention* definitionInForce(const Mention& use, const NameIndex& names) {
  const SymbolId target = names[use.symbol].resolution.target;
  if (target == SymbolId::None) return nullptr;
  const bool firstHolds = names[target].isIn(Space::Label) || Detail::of(use.detail).has(kImplicit);
  return firstHolds ? names.definitionOf(target) : names.definitionInForce(target, use);
}

std::string_view nameWithin(std::string_view token, const Mention& mention,
                            const Document& document, const Flavour& flavour) {
  const NameIndex& names = document.names();
  const Symbol& symbol = names[mention.symbol];
  const SymbolId target = symbol.resolution.target;
  if (!symbol.isIn(Space::Label) && !symbol.isIn(Space::LocalUse)) {
    const bool variable =
        !names[target == SymbolId::None ? mention.symbol : target].isIn(Space::Macro);
    return variable ? withoutSigil(token, flavour.has(kSigilVariables) ? "*&" : "_") : token;
  }
  if (mention.role == Role::Definition) return definedName(token, mention, flavour);
  const std::string_view text = withoutSigil(labelText(token, flavour), ".");
  if (Detail::of(mention.detail).has(kQualifier)) {
    const Site whole = definitionOf(document, names[mention.nextInLine]);
    const bool local = whole && Detail::of(whole.mention->detail).has(kLocal);
    return local ? text.substr(0, text.rfind('.')) : std::string_view();
  }
  const Site site = definitionOf(document, mention);
  if (!site) return text;
  // What stands before the definition's own name is a parent, a module or a sigil.
  const std::string defined =
      site.document->text().slice(site.document->nameRangeOf(*site.mention));
  const size_t before = text.size() - std::min(defined.size(), text.size());
  const bool qualified =
      before > 0 && text.ends_with(defined) && (text[before - 1] == '.' || text[before - 1] == '_');
  return qualified ? text.substr(before) : text;
}

}  // namespace polyasm::whitespace
