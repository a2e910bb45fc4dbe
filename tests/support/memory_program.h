// A `Program` whose files are texts in memory, in one folder.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "analysis/program/program.h"

namespace polyasm::test {

/// The program is up to date after each call.
class MemoryProgram final : private FileResolver {
 public:
  /// The texts by their file names.
  using Texts = std::map<std::string, std::string>;

  MemoryProgram(std::string_view dialect, const Texts& texts, std::string_view flavour = {});

  Program& program() { return program_; }
  Document& operator[](const std::string& name) { return *documents_.at(name); }
  /// Makes the file a root of the program.
  Document& open(const std::string& name);
  /// The file must be in the program.
  void edit(const std::string& name, Range range, std::string_view replacement);
  /// For a caller that has edited the document itself.
  void noteEdit(const Document& document);

 private:
  Found resolve(const Document& includer, const Include& include,
                const IncludeSearch& search) override;

  std::map<std::string, std::unique_ptr<Document>> documents_;
  Program program_;
};

}  // namespace polyasm::test
