// Settings as they were written, in TOML or JSON, before anything is known of their keys.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lexer/text/position.h"

namespace polyasm {

/// No setting lies deeper, so the items of a value at this depth are left out.
inline constexpr int kMaxValueDepth = 3;

struct Value {
  enum class Kind : uint8_t { Other, Boolean, Integer, String, List, Table };

  Kind kind = Kind::Other;
  /// 0 or 1 for a boolean.
  int64_t number = 0;
  std::string text;
  /// The members of a list or a table.
  std::vector<Value> items;
  /// The key under which a table holds this value.
  std::string key;
  /// Empty in JSON.
  Range keyRange;
  Range range;
};

}  // namespace polyasm
