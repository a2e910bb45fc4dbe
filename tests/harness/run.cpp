#include "tests/harness/run.h"

#include <sstream>

#include "tests/harness/port.h"

namespace polyasm::test {

Strings Outcome::lines() const {
  Strings all;
  std::istringstream stream(output);
  for (std::string line; std::getline(stream, line);) all.push_back(line);
  return all;
}

Outcome run(const Launch& launch, std::string_view input) {
  ChildProcess process(launch);
  process.write(input);
  process.closeInput();
  const int status = process.finish();
  return {status, withoutDrive(process.output), withoutDrive(process.errors)};
}

Outcome runIn(const ScratchFolder& folder, const Strings& arguments) {
  return run({.arguments = arguments, .folder = folder.path()});
}

Outcome runOn(std::string_view text, Strings arguments) {
  arguments.insert(arguments.end(), {"--dialect", "dauug36", "-"});
  return run({arguments}, text);
}

}  // namespace polyasm::test
