// A folder of source files, and an editor that works on it. Files go by their relative paths.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "tests/harness/client.h"
#include "tests/support/scratch_folder.h"

namespace polyasm::test {

using Texts = std::map<std::string, std::string>;

/// The capabilities of a client that pulls diagnostics, and takes related places and code actions.
Json pullingClient();

/// The text after the protocol's edits, whose columns must count bytes.
std::string withEdits(std::string text, const Json& edits);

class Project {
 public:
  /// Writes the files. The server is not initialized yet.
  explicit Project(const Texts& files);

  /// With the project's folder as the root.
  void start(const Json& capabilities = pullingClient());
  /// With these parameters of `initialize`, and no others.
  void startWith(const Json& params);

  std::string uri(const std::string& name) const;
  std::string nameOf(const std::string& uri) const;
  Json workspaceFolder(const std::string& name) const;
  Json at(const std::string& name, int line, int character) const;

  /// Opens a file with the text that it has on disk.
  void open(const std::string& name);
  /// Replaces the whole text of an open file.
  void change(const std::string& name, const std::string& text);
  void close(const std::string& name);
  void announceChange(const std::string& name) const;
  bool isOpen(const std::string& name) const { return buffers_.contains(name); }
  /// As the editor has it, or else as it is on disk.
  std::string text(const std::string& name) const;

  Json diagnostics(const std::string& name);
  Strings codes(const std::string& name) { return codesOf(diagnostics(name)); }
  /// The name of the file that the definition is in; empty if there is none.
  std::string fileOfDefinition(const std::string& name, int line, int character);
  /// The whole reply, which may be an error.
  Json tryRename(const std::string& name, int line, int character, const std::string& newName);
  /// The new texts of the files that a rename changes.
  Texts renamed(const std::string& name, int line, int character, const std::string& newName);
  /// The same for any workspace edit, which may be null.
  Texts textsAfter(const Json& workspaceEdit) const;

  ScratchFolder folder;
  Client client{Launch()};

 private:
  Texts buffers_;
  int version_ = 0;
};

}  // namespace polyasm::test
