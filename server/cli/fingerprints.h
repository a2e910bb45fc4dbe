// Fingerprints let a code scanning service recognise a finding again in a later version of its
// file.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "analysis/diagnostics/diagnostic.h"
#include "lexer/text/source_text.h"

namespace polyasm {

/// A fingerprint covers the file's name, the diagnostic's code, and the text of its line without
/// blanks. It therefore survives when the line is moved or formatted. Services store fingerprints,
/// so a change to how they are made needs a new version in `kFingerprintName`.
class Fingerprints {
 public:
  Fingerprints(std::string_view fileName, const SourceText& text);

  /// Such as "9f3c51d07a2be846:1". The number tells equal findings apart, in the order of the
  /// calls.
  std::string next(const Diagnostic& diagnostic);

 private:
  const SourceText& text_;
  uint64_t fileHash_;
  /// By line number, as one long line may have many diagnostics.
  std::map<uint32_t, uint64_t> lineHashes_;
  std::map<uint64_t, uint32_t> occurrences_;
};

inline constexpr const char* kFingerprintName = "lineContentHash/v1";

}  // namespace polyasm
