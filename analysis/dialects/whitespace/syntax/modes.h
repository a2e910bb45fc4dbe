// How one file is read. The parser only obeys the modes; flavours/ decides them from the evidence.
#pragma once

#include <bitset>
#include <cstdint>
#include <string_view>

#include "lexer/dialects/whitespace/flavours.h"
#include "lexer/dialects/whitespace/groups.h"

namespace polyasm::whitespace {

/// A form that no known flavour has. If a file uses it throughout, it is its assembler's syntax.
enum class Habit : uint8_t {
  /// `stack push 1`
  GroupWords,
  /// `push *` and `push \n`
  BareSymbols,
  /// `push H`
  BareLetters,
  /// `push counter`
  BareNames,
  /// `push Hello, world`
  BareText,
  /// `push 'h`
  OpenQuotes,
  /// `push char H`
  CharacterWord,
  /// `push number 5`
  NumberWord,
};

inline constexpr size_t kHabits = static_cast<size_t>(Habit::NumberWord) + 1;

class Habits {
 public:
  bool has(Habit habit) const { return members_[static_cast<size_t>(habit)]; }
  bool empty() const { return members_.none(); }
  Habits& add(Habit habit) {
    members_.set(static_cast<size_t>(habit));
    return *this;
  }

  friend bool operator==(const Habits&, const Habits&) = default;

 private:
  std::bitset<kHabits> members_;
};

struct Modes {
  const Flavour* flavour = flavours().data();
  /// The user named the flavour, so it is no guess.
  bool declared = false;
  /// The file shows no flavour of its own, and has that of a file which includes it.
  bool inherited = false;
  /// What only the flavour forbids is an error, not a warning.
  bool strict = false;
  /// A `;` separates instructions, and opens no comment.
  bool semicolonDelimits = false;
  /// The file never spells out a push, so a literal is an operand only if it touches its mnemonic.
  bool pushesBare = false;
  /// The file is generic and writes `push` somewhere, so a bare literal is out of style.
  bool spellsPush = false;
  /// A macro may be named like a mnemonic.
  bool macrosMayShadow = false;
  /// Only a generic file has any.
  Habits habits;
  const Vocabulary* vocabulary = &Vocabulary::plain();
  /// `LineReader` is reading one line without its file, and wants no diagnostics.
  bool lineAlone = false;
  /// The assembler is reading. It lets some warnings pass, so they must not hide what follows them.
  bool assembling = false;

  bool has(Traits any) const { return flavour->has(any); }
  /// Null if the word is no mnemonic, in this flavour or any other.
  const Mnemonic* mnemonicOf(std::string_view word) const {
    const Mnemonic* whole = vocabulary->find(word);
    return whole != nullptr || !flavour->isGeneric() ? whole
                                                     : findGroupedMnemonic(word, *vocabulary);
  }

  friend bool operator==(const Modes&, const Modes&) = default;
};

}  // namespace polyasm::whitespace
