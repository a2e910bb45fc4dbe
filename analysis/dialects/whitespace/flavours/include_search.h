// Where each flavour looks for an included file.
#pragma once

#include <cstdint>
#include <string_view>

#include "analysis/names/include.h"
#include "lexer/dialects/whitespace/flavours.h"

namespace polyasm::whitespace {

/// The ways to include a file.
enum class Inclusion : IncludeKind {
  Plain,
  /// An `import` where there are no modules. Files may import each other.
  Mutual,
  /// The labels of the module get its name as a prefix.
  Import,
  /// The `module.wsf` beside a file, which the file includes without saying so.
  OwnModule,
};

/// `op` is that of the directive.
Inclusion inclusionOf(Op op, const Flavour& flavour);

/// `extension` is that of the including file.
IncludeSearch searchForInclude(const Include& include, std::string_view extension,
                               const Flavour& flavour);

}  // namespace polyasm::whitespace
