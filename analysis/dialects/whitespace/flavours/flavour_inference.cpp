#include "analysis/dialects/whitespace/flavours/flavour_inference.h"

#include <algorithm>
#include <array>
#include <limits>
#include <optional>

#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

/// `;` is a delimiter only if the lines that suggest so outnumber the others by more than this
/// factor.
constexpr int kDelimiterMajority = 2;

int anyOf(const Evidence& evidence, std::string_view spellings) {
  int count = 0;
  forEachWord(spellings, [&](std::string_view spelling) { count += evidence.of(spelling); });
  return count;
}

/// Both counts together, if neither is 0.
int both(int first, int second) { return first > 0 && second > 0 ? first + second : 0; }

/// Something that only the programs of one flavour are likely to have.
struct Fingerprint {
  std::string_view flavour;
  /// How often the file shows it.
  int (*count)(const Evidence&);
};

// The first wins a tie, so the flavours whose macros may be named like other flavours' mnemonics
// come first.
constexpr std::array kFingerprints = {
    Fingerprint{"wsf",
                [](const Evidence& e) { return e.of(Op::Push) == 0 ? e.of(Sign::Postfix) : 0; }},
    Fingerprint{"respace",
                [](const Evidence& e) {
                  return anyOf(e, "@include @define @ifdef") +
                         both(semicolonDelimits(e) ? e.of(Sign::DelimiterLike) : 0,
                              e.of(kHashComments));
                }},
    Fingerprint{"whitelips",
                [](const Evidence& e) { return e.of(kDollarMacros) + e.of(Sign::QuotedInclude); }},
    Fingerprint{"lime",
                [](const Evidence& e) {
                  return e.of(kBracketMacros) +
                         both(anyOf(e, "dupe fetch"), e.of(Sign::DottedLabel));
                }},
    Fingerprint{"burghard", [](const Evidence& e) { return anyOf(e, "doub retrive pushs"); }},
    Fingerprint{"censoredusername", [](const Evidence& e) { return anyOf(e, "pchr pnum"); }},
    Fingerprint{"esotope",
                [](const Evidence& e) { return both(anyOf(e, "putint getint"), e.of("halt")); }},
    Fingerprint{"littlebughunter",
                [](const Evidence& e) {
                  return anyOf(e, "jpz jpn") + both(e.of("lbl"), e.of(Sign::DottedLabel));
                }},
    Fingerprint{"nossembly",
                [](const Evidence& e) {
                  return both(e.of("cast") + both(e.of("jumpzero"), e.of("writechar")) +
                                  both(e.of(Sign::HashDirective), anyOf(e, "writechar writeint")),
                              e.of(Sign::NotLowerCase));
                }},
    Fingerprint{"palaiologos",
                [](const Evidence& e) {
                  return anyOf(e, "psh rcl rep") +
                         both(e.of(Sign::AtLabel), e.of(Sign::PercentTarget)) +
                         both(e.of("/"), anyOf(e, "putc putn getc getn"));
                }},
    Fingerprint{"voliva",
                [](const Evidence& e) {
                  return e.of("storestr") + both(anyOf(e, "jumpz jumpn outc outn"),
                                                 both(e.of("dup"), e.of("include")));
                }},
    Fingerprint{"wconrad",
                [](const Evidence& e) {
                  return both(anyOf(e, "outchar outnum"), e.of(Sign::NumericLabel));
                }},
};

int foreignMnemonics(const Evidence& evidence, const Flavour& flavour) {
  int count = 0;
  for (const Mnemonic& mnemonic : mnemonics()) {
    const bool separates = mnemonic.spelling == "/" && flavour.has(kSlashDelimiter);
    if (mnemonic.isIn(flavour) || separates) continue;
    // A foreign directive that is used twice is no mistake, so it rules the flavour out.
    const int uses = evidence.of(mnemonic);
    count += isDirective(mnemonic.op) && uses > 1 ? evidence.of(Sign::Statement) : uses;
  }
  return count;
}

/// The uses of syntax that the flavour lacks.
int foreignSyntax(const Evidence& evidence, const Flavour& flavour) {
  int count = 0;
  const auto unless = [&](Traits allowing, int uses) { count += flavour.has(allowing) ? 0 : uses; };
  const auto when = [&](Traits forbidding, int uses) {
    count += flavour.has(forbidding) ? uses : 0;
  };
  for (const Trait trait :
       {kHashComments, kSlashComments, kDashComments, kStarComments, kNestedComments, kBareLiterals,
        kColonLabels, kCharacters, kStrings, kDollarMacros, kBracketMacros}) {
    unless(trait, evidence.of(trait));
  }
  when(kHashHexadecimal, -evidence.of(Sign::GluedHash));
  unless(kManyPerLine | kSlashDelimiter, evidence.of(kManyPerLine));
  unless(kSemicolonComments | kSemicolonDelimiter,
         evidence.of(Sign::CommentLike) + evidence.of(Sign::OtherSemicolon));
  when(kSemicolonDelimiter,
       std::max(evidence.of(Sign::CommentLike), evidence.of(Sign::FaultIfDelimiter)));
  // An operand on the line below looks like a literal or a label on its own.
  when(kOperandsBelow, -std::min(evidence.of(Sign::Dangling),
                                 evidence.of(kBareLiterals) + evidence.of(Sign::OtherSigilLabel)));
  unless(kSemicolonDelimiter, evidence.of(Sign::DelimiterLike));
  if (evidence.of(Sign::FaultIfComment) > 0 && semicolonDelimits(evidence))
    unless(kSemicolonDelimiter, evidence.of(Sign::Statement));
  unless(kSigilLabels, evidence.of(Sign::AtLabel));
  when(kPercentTargets, evidence.of(Sign::OtherTarget));
  when(kDottedLabels | kNumericLabels, evidence.of(Sign::PlainLabel));
  when(kDottedLabels, evidence.of(Sign::NumericLabel));
  if (flavour.optionalOperands == OptionalOperands())
    unless(kOnlyBarePushes, evidence.of(Sign::SpacedOperand));
  if (flavour.casing == Casing::Exact)
    unless(kCapitalisedMnemonics, evidence.of(Sign::NotLowerCase));
  // What looks like a group word may be the name of a macro.
  if (!evidence.definesMacros() && evidence.of(Op::Include) == 0)
    count += evidence.of(Habit::GroupWords);
  return count + evidence.of(Sign::OtherSigilLabel) + evidence.of(Sign::PrefixTarget);
}

/// How often the file contradicts the flavour, or nothing if that is too often to be by mistake.
std::optional<int> contradictionsIfFew(const Evidence& evidence, const Flavour& flavour,
                                       int fingerprints) {
  const int statements = evidence.of(Sign::Statement);
  const int tolerated =
      std::max((statements >= 4 ? 1 : 0) + (statements >= 20 ? 1 : 0), fingerprints / 8);
  const int syntax = foreignSyntax(evidence, flavour);
  const int all = syntax + foreignMnemonics(evidence, flavour);
  // Where libraries define aliases, a foreign mnemonic may be one of those.
  return (flavour.has(kLibraryAliases) ? syntax : all) <= tolerated ? std::optional(all)
                                                                    : std::nullopt;
}

}  // namespace

const Flavour& inferFlavour(const Evidence& evidence) {
  const Flavour* best = flavours().data();
  int fewest = std::numeric_limits<int>::max();
  for (const auto& [id, count] : kFingerprints) {
    const int fingerprints = count(evidence);
    const auto contradictions = fingerprints == 0
                                    ? std::nullopt
                                    : contradictionsIfFew(evidence, flavourNamed(id), fingerprints);
    if (!contradictions || *contradictions >= fewest) continue;
    best = &flavourNamed(id);
    fewest = *contradictions;
  }
  return *best;
}

bool couldBe(const Evidence& evidence, const Flavour& flavour) {
  return contradictionsIfFew(evidence, flavour, 0).has_value();
}

std::vector<const Flavour*> flavoursThatFit(const Evidence& evidence) {
  std::vector<const Flavour*> fitting;
  for (const Flavour& flavour : flavours().subspan(1)) {
    if (contradictionsIfFew(evidence, flavour, 0).value_or(1) <= 0) fitting.push_back(&flavour);
  }
  return fitting;
}

bool semicolonDelimits(const Evidence& evidence) {
  const int delimiters = evidence.of(Sign::DelimiterLike);
  const int comments = evidence.of(Sign::CommentLike) + evidence.of(kManyPerLine);
  if (comments > 0 && kDelimiterMajority * comments >= delimiters) return false;
  if (delimiters > kDelimiterMajority * (comments + evidence.of(Sign::OtherSemicolon))) return true;
  return evidence.of(Sign::FaultIfDelimiter) < evidence.of(Sign::FaultIfComment);
}

}  // namespace polyasm::whitespace
