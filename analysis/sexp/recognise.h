#pragma once

#include <string_view>

namespace polyasm::sexp {

/// Whether the start of a text is this Lisp: it opens with a form, is next to nothing but forms,
/// and shows no habit of another language.
bool looksLikeAsm(std::string_view text);

}  // namespace polyasm::sexp
