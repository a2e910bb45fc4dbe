#include "analysis/dialects/whitespace/flavour_inference.h"

#include <algorithm>
#include <array>
#include <limits>
#include <optional>

#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

/// How many lines on one side of the question of `;` a line on the other side is worth.
constexpr int kDissentWeight = 2;

int anyOf(const Evidence& evidence, std::string_view spellings) {
  int count = 0;
  forEachWord(spellings, [&](std::string_view spelling) { count += evidence.of(spelling); });
  return count;
}

/// Both counts together, if neither is 0.
int both(int first, int second) { return first > 0 && second > 0 ? first + second : 0; }

struct Signature {
  std::string_view flavour;
  /// How often the file shows it.
  int (*count)(const Evidence&);
};

// Of equals the first wins, so those whose macros may name other flavours' mnemonics come first.
constexpr std::array kSignatures = {
    Signature{"wsf",
              [](const Evidence& e) { return e.of(Op::Push) == 0 ? e.of(Sign::Postfix) : 0; }},
    Signature{"respace",
              [](const Evidence& e) {
                return anyOf(e, "@include @define @ifdef") +
                       both(semicolonDelimits(e) ? e.of(Sign::DelimiterLike) : 0,
                            e.of(kHashComments));
              }},
    Signature{"whitelips",
              [](const Evidence& e) { return e.of(kDollarMacros) + e.of(Sign::QuotedInclude); }},
    Signature{"lime",
              [](const Evidence& e) {
                return e.of(kBracketMacros) + both(anyOf(e, "dupe fetch"), e.of(Sign::DottedLabel));
              }},
    Signature{"burghard", [](const Evidence& e) { return anyOf(e, "doub retrive pushs"); }},
    Signature{"censoredusername", [](const Evidence& e) { return anyOf(e, "pchr pnum"); }},
    Signature{"esotope",
              [](const Evidence& e) { return both(anyOf(e, "putint getint"), e.of("halt")); }},
    Signature{"littlebughunter",
              [](const Evidence& e) {
                return anyOf(e, "jpz jpn") + both(e.of("lbl"), e.of(Sign::DottedLabel));
              }},
    Signature{"nossembly",
              [](const Evidence& e) {
                return both(e.of("cast") + both(e.of("jumpzero"), e.of("writechar")) +
                                both(e.of(Sign::HashDirective), anyOf(e, "writechar writeint")),
                            e.of(Sign::NotLowerCase));
              }},
    Signature{"palaiologos",
              [](const Evidence& e) {
                return anyOf(e, "psh rcl rep") +
                       both(e.of(Sign::AtLabel), e.of(Sign::PercentTarget)) +
                       both(e.of("/"), anyOf(e, "putc putn getc getn"));
              }},
    Signature{"voliva",
              [](const Evidence& e) {
                return e.of("storestr") +
                       both(anyOf(e, "jumpz jumpn outc outn"), both(e.of("dup"), e.of("include")));
              }},
    Signature{"wconrad",
              [](const Evidence& e) {
                return both(anyOf(e, "outchar outnum"), e.of(Sign::NumericLabel));
              }},
};

int foreignMnemonics(const Evidence& evidence, const Flavour& flavour) {
  int count = 0;
  for (const Mnemonic& mnemonic : mnemonics()) {
    const bool separates = mnemonic.spelling == "/" && flavour.has(kSlashDelimiter);
    if (mnemonic.isIn(flavour) || separates) continue;
    // A directive that keeps coming back is no slip.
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
  when(kSigilLabels, evidence.of(Sign::OtherTarget));
  when(kDottedLabels | kNumericLabels, evidence.of(Sign::PlainLabel));
  when(kDottedLabels, evidence.of(Sign::NumericLabel));
  if (std::ranges::max(flavour.optionalOperands) == 0)
    unless(kModules, evidence.of(Sign::SpacedOperand));
  if (flavour.casing == Casing::Exact) unless(kHashDirectives, evidence.of(Sign::NotLowerCase));
  return count + evidence.of(Sign::OtherSigilLabel) + evidence.of(Sign::PrefixTarget);
}

std::optional<int> slipsIfTolerable(const Evidence& evidence, const Flavour& flavour,
                                    int signatures) {
  const int statements = evidence.of(Sign::Statement);
  const int tolerated =
      std::max((statements >= 4 ? 1 : 0) + (statements >= 20 ? 1 : 0), signatures / 8);
  const int syntax = foreignSyntax(evidence, flavour);
  const int all = syntax + foreignMnemonics(evidence, flavour);
  // Where macros can be aliases, any mnemonic may be one.
  return (flavour.has(kDollarMacros) ? syntax : all) <= tolerated ? std::optional(all)
                                                                  : std::nullopt;
}

}  // namespace

const Flavour& inferFlavour(const Evidence& evidence) {
  const Flavour* best = flavours().data();
  int fewest = std::numeric_limits<int>::max();
  for (const auto& [id, count] : kSignatures) {
    const int signatures = count(evidence);
    const auto slips =
        signatures == 0 ? std::nullopt : slipsIfTolerable(evidence, flavourNamed(id), signatures);
    if (!slips || *slips >= fewest) continue;
    best = &flavourNamed(id);
    fewest = *slips;
  }
  return *best;
}

bool couldBe(const Evidence& evidence, const Flavour& flavour) {
  return slipsIfTolerable(evidence, flavour, 0).has_value();
}

bool semicolonDelimits(const Evidence& evidence) {
  const int delimiters = evidence.of(Sign::DelimiterLike);
  const int comments = evidence.of(Sign::CommentLike) + evidence.of(kManyPerLine);
  if (comments > 0 && kDissentWeight * comments >= delimiters) return false;
  if (delimiters > kDissentWeight * (comments + evidence.of(Sign::OtherSemicolon))) return true;
  return evidence.of(Sign::FaultIfDelimiter) < evidence.of(Sign::FaultIfComment);
}

}  // namespace polyasm::whitespace
