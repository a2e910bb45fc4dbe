// The checks that the tests of the assembler share.
#pragma once

#include <doctest/doctest.h>

#include <string>
#include <string_view>

#include "analysis/dialects/whitespace/assembler/lowering.h"
#include "tests/support/assembling.h"
#include "tests/support/listing.h"
#include "tests/support/memory_program.h"
#include "tests/unit/whitespace/flavours.h"

namespace polyasm::test::wsa {

/// Assembles texts as the file `main.wsa`: `Assembling{"lime"}.expect("dupe", "dup")`.
struct Assembling {
  /// Empty if none is declared.
  std::string_view flavour;
  MemoryProgram::Texts otherFiles;
  polyasm::whitespace::AssemblyOptions options;

  /// The listing, or else a line for each error: `file:line: message`.
  std::string outcomeOf(std::string_view text) const {
    MemoryProgram::Texts texts = otherFiles;
    texts["main.wsa"] = text;
    MemoryProgram files("whitespace", texts, flavour);
    const auto lowered = polyasm::whitespace::lower(files.open("main.wsa"), options);
    if (!lowered.hasErrors) return listingOf(lowered.bytecode);
    std::string errors;
    for (const auto& finding : lowered.findings) {
      errors.append(finding.place.document->path()).append(":");
      errors.append(std::to_string(finding.place.range.start.line + 1)).append(": ");
      errors.append(finding.message).append("\n");
    }
    return errors;
  }

  /// `listing` is as `bytecodeOf` reads it. The names of its labels play no part.
  void expect(std::string_view text, std::string_view listing) const {
    INFO(std::string(text));
    CHECK(outcomeOf(text) == listingOf(bytecodeOf(listing)));
  }

  /// There is just one error, and its line holds `words`.
  void expectError(std::string_view text, std::string_view words) const {
    const std::string outcome = outcomeOf(text);
    INFO(std::string(text), "\ngives ", outcome);
    CHECK(outcome.find(words) != std::string::npos);
    CHECK(std::ranges::count(outcome, '\n') == 1);
  }
};

}  // namespace polyasm::test::wsa
