#include "lexer/dialects/whitespace/vocabulary.h"

#include "lexer/support/ascii.h"

namespace polyasm::whitespace {

const Vocabulary& Vocabulary::plain() {
  static const Vocabulary kPlain;
  return kPlain;
}

void Vocabulary::teach(std::string_view word, std::string_view instruction) {
  for (const Op op : teachableOps()) {
    if (operationOf(op).name == instruction) taught_.emplace(word, op);
  }
}

const Mnemonic* Vocabulary::find(std::string_view word) const {
  const auto own = taught_.empty() ? taught_.end() : taught_.find(toLower(word));
  return own != taught_.end() ? &taughtMnemonicFor(own->second) : findMnemonic(word);
}

std::vector<Op> teachableOps() {
  std::vector<Op> ops;
  for (size_t number = 0; number < kOps; ++number) {
    const Operation& operation = operationOf(static_cast<Op>(number));
    if (!operation.isDirective() && operation.spellingsAre == Spellings::Synonyms &&
        operation.op != Op::Repeat && operation.op != Op::PrintString)
      ops.push_back(operation.op);
  }
  return ops;
}

}  // namespace polyasm::whitespace
