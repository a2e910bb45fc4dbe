// Tells Whitespace assembly from other assembly, other stack machines and Windows scripts.
#pragma once

#include <string_view>

#include "analysis/dialect.h"

namespace polyasm::whitespace {

/// The evidence is instructions that few other languages have, among lines that nearly all read as
/// Whitespace assembly. A `.wsf` file is only checked for being in another language.
ContentEvidence detect(std::string_view extension, CodeSample& sample);

}  // namespace polyasm::whitespace
