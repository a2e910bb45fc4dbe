// Recognises nuvm assembly in a file that is not named `.nuvm`.
#pragma once

#include <string_view>

#include "analysis/dialect.h"

namespace polyasm::nuvm {

/// The evidence is `.version` and three numbers at the start. The GNU assembler has a string there,
/// and assemblers for the JVM have two numbers.
ContentEvidence detect(std::string_view extension, CodeSample& sample);

}  // namespace polyasm::nuvm
