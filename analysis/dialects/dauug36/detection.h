// Tells Dauug|36 from the archives and other assembly that also end in `.a`.
#pragma once

#include <string_view>

#include "analysis/dialect.h"

namespace polyasm::dauug36 {

/// The evidence is a declaration such as `unsigned x`, or a scope such as `main::` with statements.
ContentEvidence detect(std::string_view extension, CodeSample& sample);

}  // namespace polyasm::dauug36
