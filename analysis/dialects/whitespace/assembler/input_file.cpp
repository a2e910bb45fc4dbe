#include "analysis/dialects/whitespace/assembler/input_file.h"

#include <bit>

namespace polyasm::whitespace {

const FlavourRules& InputFile::rulesFor(const SyntaxNode& statement) const {
  const Mnemonic* mnemonic = statement.payload.as<StatementSyntax>().mnemonic();
  if (!reader.flavour().isGeneric() || mnemonic == nullptr || mnemonic->namedFlavours.count() != 1)
    return rules;
  const Flavour& owner = flavours()[std::countr_zero(mnemonic->namedFlavours.to_ulong())];
  // Where there are no modules, an import is a plain include.
  return owner.has(kModules) ? rules : rulesOf(owner);
}

}  // namespace polyasm::whitespace
