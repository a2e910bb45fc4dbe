#include "lexer/dialects/whitespace/mnemonics.h"

#include <array>
#include <vector>

#include "lexer/support/ascii.h"

namespace polyasm::whitespace {
namespace {

Op meaningWithNumber(std::string_view spelling, Op usual) {
  if (spelling == "dup" || spelling == "dupe" || spelling == "duplicate" || spelling == "^")
    return Op::Copy;
  return spelling == "discard" || spelling == "away" ? Op::Slide : usual;
}

/// A hash table of the mnemonics that ignores letter case without copying the word.
class Table {
 public:
  Table() {
    for (size_t number = 0; number < kOps; ++number) {
      const auto op = static_cast<Op>(number);
      forEachWord(operationOf(op).spellings, [&](std::string_view spelling) {
        const auto index = static_cast<uint16_t>(all_.size());
        all_.push_back(
            {spelling, op, meaningWithNumber(spelling, op), operationOf(op).takes, index});
        slots_[slotOf(spelling)] = static_cast<uint16_t>(all_.size());
      });
    }
    for (const Flavour& flavour : flavours()) {
      forEachWord(flavour.words, [&](std::string_view word) {
        all_.at(slots_[slotOf(word)] - 1).namedFlavours.set(flavour.index());
      });
    }
    for (size_t number = 0; number < kOps; ++number) {
      const auto op = static_cast<Op>(number);
      all_.push_back({"", op, op, operationOf(op).takes, static_cast<uint16_t>(all_.size())});
      all_.back().namedFlavours.set();
    }
  }

  /// The last are the taught ones, one for each operation.
  std::span<const Mnemonic> all() const { return all_; }

  const Mnemonic* find(std::string_view word) const {
    const uint16_t held = slots_[slotOf(word)];
    return held == 0 ? nullptr : &all_[held - 1];
  }

 private:
  static constexpr size_t kSlots = 4096;

  /// The word's slot, or the free one where it would go.
  size_t slotOf(std::string_view word) const {
    size_t slot = 0;
    for (const char byte : word) slot = slot * 31 + (static_cast<unsigned char>(byte) | 0x20U);
    for (slot %= kSlots; slots_[slot] != 0; slot = (slot + 1) % kSlots) {
      if (equalsIgnoringCase(word, all_[slots_[slot] - 1].spelling)) break;
    }
    return slot;
  }

  std::vector<Mnemonic> all_;
  /// Each slot holds an index into `all_` plus 1, or 0 if it is free.
  std::array<uint16_t, kSlots> slots_{};
};

const Table& table() {
  static const Table kTable;
  return kTable;
}

}  // namespace

std::span<const Mnemonic> mnemonics() { return table().all().first(table().all().size() - kOps); }

const Mnemonic& mnemonicAt(uint16_t index) { return table().all()[index]; }

const Mnemonic& taughtMnemonicFor(Op op) {
  return table().all().last(kOps)[static_cast<size_t>(op)];
}

const Mnemonic* findMnemonic(std::string_view word) { return table().find(word); }

std::string_view spellingIn(const Flavour& flavour, const Mnemonic& mnemonic) {
  std::string_view found = mnemonic.spelling;
  if (!flavour.has(kCapitalisedMnemonics)) return found;
  forEachWord(flavour.words, [&](std::string_view word) {
    if (equalsIgnoringCase(word, mnemonic.spelling)) found = word;
  });
  return found;
}

bool isInAllowedCase(const Flavour& flavour, const Mnemonic& mnemonic, std::string_view word) {
  if (flavour.casing == Casing::Any || mnemonic.isTaught()) return true;
  const std::string_view right = spellingIn(flavour, mnemonic);
  return word == right || (flavour.casing == Casing::LowerOrUpper && word == toUpper(right));
}

std::string_view usualSpelling(const Flavour& flavour, Op op) {
  std::string_view found;
  forEachWord(flavour.isGeneric() ? operationOf(op).spellings : flavour.words,
              [&](std::string_view word) {
                if (found.empty() && findMnemonic(word)->op == op) found = word;
              });
  return found;
}

}  // namespace polyasm::whitespace
