// A file while it is being assembled.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "analysis/dialects/whitespace/assembler/conditionals.h"
#include "analysis/dialects/whitespace/assembler/emitter.h"
#include "analysis/dialects/whitespace/assembler/flavour_rules.h"
#include "analysis/dialects/whitespace/assembler/label_table.h"

namespace polyasm::whitespace {

struct InputFile {
  InputFile(const Document& document, Definitions& definitions)
      : reader(document, definitions), rules(rulesOf(reader.flavour())) {}

  const Modes& modes() const { return reader.modes(); }

  /// The rules for a statement. In the generic flavour, a mnemonic that just one assembler has
  /// keeps the rules of that assembler.
  const FlavourRules& rulesFor(const SyntaxNode& statement) const;

  StatementReader reader;
  const FlavourRules& rules;
  Conditionals conditionals;
  SectionId section = SectionId::Main;
  /// A file that is included in place shares its includer's.
  std::shared_ptr<LabelScope> labelScope = std::make_shared<LabelScope>();

  /// The flavours that the file may be in, besides the one that it is read in. Nothing until they
  /// are needed.
  std::optional<std::vector<const Flavour*>> rivalFlavours;
  /// The operand of the last instruction, if that is a string which was taken for a character.
  std::optional<SourcePlace> stringAsCharacter;
  /// The line and the operation of the last instruction.
  std::optional<uint32_t> lastLine;
  Op lastOp = Op::End;
};

}  // namespace polyasm::whitespace
