// Runs a subcommand of the real program, and collects what it prints.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tests/harness/child_process.h"
#include "tests/harness/sample_texts.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {

using Strings = std::vector<std::string>;

struct Outcome {
  int status = 0;
  std::string output;
  std::string errors;

  Strings lines() const;
  bool complainsOf(std::string_view words) const { return errors.find(words) != std::string::npos; }
};

Outcome run(const Launch& launch, std::string_view input = {});
Outcome runIn(const ScratchFolder& folder, const Strings& arguments);
/// Runs a subcommand on Dauug|36 source from standard input.
Outcome runOn(std::string_view text, Strings arguments);

}  // namespace polyasm::test
