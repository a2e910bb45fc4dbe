// A file's diagnostics, with what is needed to trace them back to a slip.
#pragma once

#include <map>
#include <vector>

#include "analysis/dialects/common/syntax/code_lines.h"
#include "analysis/document.h"

namespace polyasm {

/// A withdrawn diagnostic has `Code::None`, and is removed when this is destroyed.
class Findings {
 public:
  Findings(const Document& in, std::vector<Diagnostic>& found, CodeLines::IsCode isCode);
  Findings(const Findings&) = delete;
  Findings& operator=(const Findings&) = delete;
  ~Findings();

  /// Withdraws a diagnostic that only follows from the one on line `cause`. If it is an error, that
  /// one becomes an error, so that a broken file does not pass for one with a warning.
  void withdraw(Diagnostic& consequence, uint32_t cause);
  /// Whether an error was withdrawn for a diagnostic on that line.
  bool causesError(uint32_t line) const { return causesOfErrors_.contains(line); }

  /// The entry of the name that an error or a warning is about. Null if it is about something else.
  const NameEntry* entryOf(const Diagnostic& diagnostic) const;
  /// Whether the name has an occurrence in that role.
  bool has(const NameKey& key, Role role) const;

  const Document& document;
  const NameIndex& names;
  std::vector<Diagnostic>& all;
  CodeLines code;

 private:
  /// By the start of the token that has a diagnostic.
  std::map<Position, const Occurrence*> faulted_;
  /// The code of the first error that was withdrawn for each line.
  std::map<uint32_t, Code> causesOfErrors_;
};

}  // namespace polyasm
