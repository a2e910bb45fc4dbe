// What the fuzz targets share. libFuzzer calls each with bytes, and an abort is a finding.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace polyasm::fuzz {

/// Each target defines it.
void tryInput(std::string_view input);

void require(bool holds, std::string_view what);

}  // namespace polyasm::fuzz
