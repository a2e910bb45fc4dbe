// The forms in which `check` gives its findings on standard output.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/diagnostics/diagnostic.h"
#include "lexer/text/source_text.h"

namespace polyasm {

class Document;

struct CheckedFile {
  const std::string& path;
  const SourceText& text;
  /// Null if the file is none of ours.
  const Document* document;
  const std::vector<Diagnostic>& diagnostics;
};

/// Gives the pieces of the output, from any thread.
class Report {
 public:
  virtual ~Report() = default;
  virtual std::string opening() const { return {}; }
  virtual std::string entryFor(const CheckedFile& file) const = 0;
  /// Goes between the entries that are not empty.
  virtual std::string_view separator() const { return {}; }
  /// `failures` say what could not be read.
  virtual std::string closing(const std::vector<std::string>& /*failures*/) const { return {}; }
};

/// Coloured if standard output is a terminal, unless `NO_COLOR` is set.
std::unique_ptr<Report> makeTextReport();
std::unique_ptr<Report> makeJsonReport();
std::unique_ptr<Report> makeSarifReport();

}  // namespace polyasm
