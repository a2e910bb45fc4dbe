// A document's tokens under the names of the language's specification, as `polyasm tokens` prints
// them.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "analysis/syntax/attribute.h"
#include "lexer/text/position.h"

namespace polyasm {

class Document;

struct ListedToken {
  Position start;
  std::string_view kind;
  std::string text;
  /// What the text stands for, such as a number's exact decimal `value`.
  Attributes attributes;
};

/// Visits the tokens in order. A comment or string over several lines is one token.
void forEachToken(const Document& document, const std::function<void(const ListedToken&)>& visit);

}  // namespace polyasm
