#include "analysis/dialects/whitespace/flavours/habit_inference.h"

namespace polyasm::whitespace {
namespace {

/// Whether an unknown word may be a macro or a constant that is defined somewhere.
bool mayHaveDefinitions(const Evidence& evidence, const IncludeContext& includeContext) {
  return evidence.definesMacros() || includeContext.isIncluded ||
         evidence.of(Op::ValueInteger) + evidence.of(Op::Include) + evidence.of(Op::Import) > 0;
}

}  // namespace

Habits inferHabits(const Evidence& evidence, const IncludeContext& includeContext, bool declared) {
  const int pushes = evidence.of(Op::Push);
  const auto isRepeated = [&](int uses) {
    return uses >= kUsesOfHabit || (uses == 2 && pushes <= 2 * uses);
  };
  const bool hasDefinitions = mayHaveDefinitions(evidence, includeContext);
  const bool quotesCharacters = evidence.of(Sign::ClosedCharacter) > 0;
  Habits habits;
  if (evidence.of(Habit::GroupWords) >= kUsesOfHabit && !hasDefinitions)
    habits.add(Habit::GroupWords);
  const int letters = hasDefinitions ? 0 : evidence.of(Habit::BareLetters);
  // These assemble, and two may well be two undefined constants, so no fewer uses will do.
  if (!quotesCharacters && evidence.of(Habit::BareSymbols) + letters >= kUsesOfHabit) {
    habits.add(Habit::BareSymbols);
    if (!hasDefinitions) habits.add(Habit::BareLetters);
  }
  if (declared) return habits;

  if (!quotesCharacters && isRepeated(evidence.of(Habit::OpenQuotes)))
    habits.add(Habit::OpenQuotes);
  if (hasDefinitions) return habits;
  if (isRepeated(evidence.of(Habit::CharacterWord) + evidence.of(Habit::NumberWord)))
    habits.add(Habit::CharacterWord).add(Habit::NumberWord);
  if (isRepeated(evidence.of(Habit::BareNames))) habits.add(Habit::BareNames);
  // Several words are no slip of one key, so it is enough that the file pushes nothing else.
  const int texts = evidence.of(Habit::BareText);
  const int words = texts + evidence.of(Habit::BareNames);
  if (texts > 0 && evidence.of(kStrings) == 0 && (isRepeated(texts) || words == pushes))
    habits.add(Habit::BareText);
  return habits;
}

}  // namespace polyasm::whitespace
