// Keeps a document's outline items and folds, which editors ask for after every keystroke. Parsing
// a line marks its unit as stale, and the next request reads only the stale units again. A document
// that is never asked, as in `polyasm check`, pays nothing.
#pragma once

#include <vector>

#include "analysis/frontend.h"
#include "analysis/incremental/parsed_lines.h"
#include "analysis/incremental/work_counts.h"

namespace polyasm {

WorkCounts updateStructure(const SourceText& text, const Frontend& frontend, ParsedLines& lines,
                           const NameIndex& names);

/// Both are in order of start, and need `updateStructure` first.
std::vector<OutlineItem> storedOutlineItems(const ParsedLines& lines);
std::vector<LineSpan> storedFolds(const ParsedLines& lines);

}  // namespace polyasm
