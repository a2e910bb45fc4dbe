// Decides a file's modes from its evidence, its declared flavour and the files around it.
#pragma once

#include "analysis/dialects/whitespace/flavours/evidence.h"
#include "analysis/dialects/whitespace/syntax/modes.h"
#include "analysis/names/include_context.h"
#include "analysis/syntax/attribute.h"

namespace polyasm::whitespace {

/// `declared` is null if no flavour was declared.
Modes inferModes(const Evidence& evidence, const Flavour* declared, const Vocabulary& vocabulary,
                 const IncludeContext& includeContext);

LexerSettings lexerSettingsFor(const Modes& modes);

/// The modes under the names that the specification gives them. Some of these only describe the
/// file, and do not change how it is read.
Attributes describeModes(const Modes& modes, const Evidence& evidence);

}  // namespace polyasm::whitespace
