// What the fuzz targets share. libFuzzer calls each with bytes, and an abort is a finding.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "lexer/text/source_text.h"

namespace polyasm::fuzz {

/// Each target defines it.
void tryInput(std::string_view input);

void require(bool holds, std::string_view what);

inline void requireInText(const SourceText& text, Range range) {
  require(range.start <= range.end && text.clamp(range.start) == range.start &&
              text.clamp(range.end) == range.end,
          "a range is in order and within the text");
}

}  // namespace polyasm::fuzz
