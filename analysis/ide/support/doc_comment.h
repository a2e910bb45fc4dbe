// Finds the comment that documents a definition.
#pragma once

#include <string>

#include "analysis/document.h"

namespace polyasm {

/// The words of the comments on a line, without the marks that open and close them.
std::string commentOn(const Document& document, uint32_t line);

/// The comment after the token that starts at `definition` on its line or, failing that, the run of
/// comments above it. The marks that open and close the comments are left out.
std::string commentBeside(const Document& owner, Position definition);
std::string commentBeside(const FileOccurrence& definition);

/// The text, or else its first `mostBytes` and three dots.
std::string shortened(std::string text, size_t mostBytes);

}  // namespace polyasm
