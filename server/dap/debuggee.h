// The program that is being debugged: its files, and the debugger that runs it.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "analysis/dialects/whitespace/debugger/debugger.h"
#include "analysis/document.h"
#include "protocol/dap/arguments.h"
#include "server/cli/whitespace/assembly_file.h"

namespace polyasm {

namespace debug = whitespace::debug;

class Debuggee {
 public:
  /// Reads the program as `polyasm run` does. Throws `std::runtime_error` if an argument is wrong
  /// or a file cannot be read, and with the first error of a source that has some.
  explicit Debuggee(const dap::LaunchArguments& arguments);

  const debug::SourceMap& map() const { return *map_; }
  debug::Debugger& debugger() { return *debugger_; }
  whitespace::MachineState& state() const { return debugger_->state(); }
  /// Whether the program has an instruction that reads.
  bool readsInput() const { return readsInput_; }

  /// The file that a path leads to, by whichever links. Null if it has no code in the program.
  const Document* findSource(const std::string& path) const;

 private:
  void loadAssembly(const std::string& path, const ForcedChoice& forced,
                    const SourceOptions& options);
  void loadWhitespace(const std::string& path);

  std::optional<AssemblyFile> assembly_;

  // A `.ws` file is taken for a program in which each instruction is a statement.

  std::optional<Document> wsText_;
  std::vector<std::string> wsLabelNames_;
  whitespace::LoweredProgram wsProgram_;

  std::optional<debug::SourceMap> map_;
  std::optional<debug::Debugger> debugger_;
  /// By `identityOf`.
  std::map<std::string, const Document*> sources_;
  bool readsInput_ = false;
};

}  // namespace polyasm
