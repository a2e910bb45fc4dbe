#pragma once

#include <cstdint>

#include "analysis/names/names.h"

namespace polyasm::monogram {

enum class Space : NameSpace {
  /// Decoded. See `LexicalScopes`.
  Name,
  /// One in a scope of its own for each form and element, defined by its opener.
  Construct,
  /// Written by every simple label.
  LabelWord,
};

/// In the detail of a name: it is escaped or interpolated, and so may also be a label.
inline constexpr uint32_t kMayBeLabel = 1U << 8U;
/// The detail of a closer.
inline constexpr uint32_t kCloser = 1;

}  // namespace polyasm::monogram
