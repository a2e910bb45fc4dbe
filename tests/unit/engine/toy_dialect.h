// A tiny dialect for testing the engine by itself. Each line is a word and perhaps a name:
//
//   def NAME      defines a name in the present section
//   use NAME      is an error unless the present section defines the name
//   section       starts a section, which is a scope
//   ask NAME      its *parser* warns if the name is defined above the first section
//   begin … end   one unit of several lines, with a checkpoint after each
#pragma once

#include "analysis/dialect.h"

namespace polyasm::test {

const Dialect& toyDialect();

}  // namespace polyasm::test
