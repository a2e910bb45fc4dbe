// Which file of this machine a URI names.
#pragma once

#include <string>

#include "protocol/uri.h"

namespace polyasm {

/// A `file:` URI with a host names a share, which only Windows can open.
bool namesFile(const Uri& uri);

/// Absolute if the URI names a file. Otherwise it is only a name, such as `Untitled-1`.
std::string pathOf(const Uri& uri);

}  // namespace polyasm
