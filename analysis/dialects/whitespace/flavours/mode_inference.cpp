#include "analysis/dialects/whitespace/flavours/mode_inference.h"

#include <string>

#include "analysis/dialects/whitespace/flavours/flavour_inference.h"
#include "analysis/dialects/whitespace/flavours/habit_inference.h"

namespace polyasm::whitespace {
namespace {

struct Seen {
  std::string_view name;
  int count;
};

/// The names of those that occur, separated by spaces.
std::string listSeen(std::initializer_list<Seen> candidates, std::string_view otherwise = "none") {
  std::string list;
  for (const auto& [name, count] : candidates) {
    if (count > 0) list.append(list.empty() ? "" : " ").append(name);
  }
  return list.empty() ? std::string(otherwise) : list;
}

}  // namespace

LexerSettings lexerSettingsFor(const Modes& modes) {
  Traits traits = modes.flavour->traits & LexerSettings::kHeeded;
  if (modes.semicolonDelimits) traits |= kSemicolonDelimiter;
  // This trait can only turn a closed comment into an error, which a mere guess must not do.
  if (!modes.declared) traits &= ~Traits{kCommentsHideClosers};
  return {traits};
}

Modes inferModes(const Evidence& evidence, const Flavour* declared, const Vocabulary& vocabulary,
                 const IncludeContext& includeContext) {
  Modes modes{.declared = declared != nullptr, .vocabulary = &vocabulary};
  if (declared != nullptr) modes.flavour = declared;
  if (modes.flavour->isGeneric())
    modes.habits = inferHabits(evidence, includeContext, modes.declared);
  // No named flavour has any of the habits.
  const bool isOpen = !modes.declared && modes.habits.empty();
  if (isOpen) modes.flavour = &inferFlavour(evidence);
  if (isOpen && modes.flavour->isGeneric() && !includeContext.includerFlavour.empty()) {
    const Flavour& theirs = flavourNamed(includeContext.includerFlavour);
    modes.inherited = couldBe(evidence, theirs);
    if (modes.inherited) modes.flavour = &theirs;
  }
  const bool generic = modes.flavour->isGeneric();
  modes.strict = modes.declared && !includeContext.lacksFile;
  modes.semicolonDelimits = generic ? semicolonDelimits(evidence) : modes.has(kSemicolonDelimiter);
  const bool bare = evidence.of(kBareLiterals) + evidence.of(Sign::Postfix) > 0;
  modes.pushesBare = modes.has(kOnlyBarePushes) || (generic && bare && evidence.of(Op::Push) == 0);
  modes.spellsPush = generic && evidence.of(Op::Push) > 0;
  modes.macrosMayShadow = modes.has(kMacrosShadowMnemonics) &&
                          (evidence.of(kDollarMacros) + evidence.of(Sign::MacroLikeMnemonic) > 0 ||
                           !includeContext.seen.empty());
  return modes;
}

Attributes describeModes(const Modes& modes, const Evidence& evidence) {
  const bool literal =
      modes.pushesBare ||
      (modes.has(kBareLiterals) && evidence.of(Op::Push) == 0 && evidence.of(kBareLiterals) > 0);
  std::string operands =
      evidence.of(Sign::SpacedOperand) > 0 && !modes.pushesBare ? "space" : "none";
  if (modes.has(kCommas) && evidence.of(kCommas) > 0) operands = "comma";
  return {
      {"flavour", std::string(modes.flavour->id)},
      {"semicolon", modes.semicolonDelimits ? "delimiter" : "comment"},
      {"push", literal ? "literal" : "postfix"},
      {"operands", operands},
      {"label-definition",
       listSeen({{"colon", evidence.of(kColonLabels)},
                 {"mnemonic", evidence.of(Op::Label)},
                 {"sigil", evidence.of(Sign::AtLabel) + evidence.of(Sign::OtherSigilLabel)}})},
      {"label-operand",
       listSeen({{"postfix", evidence.of(Sign::OtherTarget) + evidence.of(Sign::PercentTarget)},
                 {"prefix", evidence.of(Sign::PrefixTarget)}},
                "postfix")},
      {"macros", listSeen({{"whitelips", evidence.of(kDollarMacros)},
                           {"lime", evidence.of(kBracketMacros)}})},
  };
}

}  // namespace polyasm::whitespace
