// What a file's name says about it, before its content is looked at.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace polyasm {

/// Why a file is in none of our dialects.
enum class Rejection : uint8_t {
  NoEvidence,
  /// Its extension is one that we share, and its content is another language's.
  OtherContent,
  Binary,
  /// A `.ws` file, whose blanks are its code.
  WhitespaceProgram,
  /// An editor's backup, or a file that a merge or patch left behind.
  Backup,
  /// Its name is that of another language's file, or of a document.
  OtherName,
};

/// In lower case, with the dot; empty if the name has none.
std::string extensionOf(std::string_view path);

/// The reason, if a file of this name must never be claimed for its content.
std::optional<Rejection> ruledOutByName(std::string_view path);

}  // namespace polyasm
