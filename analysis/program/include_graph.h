// The files of a program and the includes between them, and what each file therefore sees.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/document.h"

namespace polyasm {

struct ProgramFile;

/// An include of one file, and where it leads.
struct IncludeEdge {
  Include include;
  /// The other members mean nothing until the include has been followed.
  bool followed = false;
  IncludeSearch search;
  /// Null if there is no such file, and then `failure` says why.
  ProgramFile* target = nullptr;
  std::string failure;
  /// See `IncludeOutcome`.
  std::string suggestion;
};

/// Why a file is in a program.
enum class Standing : uint8_t {
  /// Another file includes it, or is included by it.
  Linked,
  /// It is wanted for its own sake, as an open file is.
  Root,
  /// It is a root that is no part of any real program, such as an old revision of a file. It sees
  /// what it includes, and no file sees it.
  Detached,
};

struct ProgramFile {
  Document* document = nullptr;
  Standing standing = Standing::Linked;
  /// The implicit includes, and then the written ones in textual order. A repeat is left out.
  std::vector<IncludeEdge> includes;
  /// The flavour in which the includes were followed, and the one that the file lends to them.
  std::string_view flavour;
  std::string_view lentFlavour;

  bool isRoot() const { return standing != Standing::Linked; }
};

/// One context for each file. All includes must have been followed, and lead only to these files.
std::vector<IncludeContext> includeContextsOf(std::span<ProgramFile* const> files);

/// The text that a related place lies in. `document` is the one that has the diagnostic.
const SourceText& textOf(const RelatedPlace& place, const Document& document);

}  // namespace polyasm
