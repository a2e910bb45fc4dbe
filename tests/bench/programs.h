// Generates valid programs, of ten lines to a label or form.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include "lexer/text/position.h"

namespace polyasm::bench {

/// In a pattern, `§` is the number of the block, and `¶` that of the one before.
struct Recipe {
  std::string_view dialect;
  std::string_view extension;
  std::string_view head;
  /// Defines `step§` and uses `step¶`.
  std::string_view block;
  /// For a file that is one scope; empty where `block` makes one anyway.
  std::string_view scopeHead;
  std::string_view scopeBlock;
  std::string_view scopeTail;
  /// A line with one error.
  std::string_view error;
  /// Typed at the top, it opens a comment or string that runs to the end; empty if nothing can.
  std::string_view opener;
  /// Typed at the top, it changes how all of the file is read; empty if nothing can.
  std::string_view flip;
  /// For a program that `flip` changes, where `block` makes none.
  std::string_view flipBlock;
  /// A line that can be repeated without a line break.
  std::string_view piece;
  /// Short nested lines, which take the most memory for their size; empty where nothing nests.
  std::string_view denseBlock;
  /// For a program in which every block is reached, where the dialect has flow analysis. An empty
  /// head or block means the usual one. No path leads past the tail.
  std::string_view reachedHead;
  std::string_view reachedBlock;
  std::string_view reachedTail;
};

extern const std::array<Recipe, 5> kRecipes;
extern const Recipe kMotorola;

enum class Shape : uint8_t { Plain, OneScope, ThousandErrors, Flippable, Dense, Reached };

struct Program {
  std::string text;
  /// Just after the name in a definition in the middle.
  Position definition;
  /// Within a use of another name nearby.
  Position use;
};

Program generate(const Recipe& recipe, uint32_t lines, Shape shape = Shape::Plain);

}  // namespace polyasm::bench
