// What the editing features need to know about Dauug|36. Each feature has its own file here.
#pragma once

#include "analysis/ide/ide_support.h"

namespace polyasm::dauug36 {

const IdeSupport& ide();

}  // namespace polyasm::dauug36
