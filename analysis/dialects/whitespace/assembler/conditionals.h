// Decides which branches of a file's conditionals are assembled.
#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/dialects/whitespace/assembler/definitions.h"

namespace polyasm::whitespace {

/// What `option`, `#define` and the command line have set.
class Settings {
 public:
  /// `given` are the `AssemblyOptions::settings`.
  explicit Settings(const std::vector<std::string>& given);

  /// Options ignore letter case, as all names do in the flavour that they come from.
  void setOption(std::string_view name) { options_.insert(foldCase(name)); }
  bool hasOption(std::string_view name) const { return options_.contains(foldCase(name)); }

  void setKey(std::string_view key, std::string_view value) { keys_[std::string(key)] = value; }
  bool hasKey(std::string_view key) const { return keys_.contains(key); }
  bool keyIs(std::string_view key, std::string_view value) const;

 private:
  std::set<std::string> options_;
  std::map<std::string, std::string, std::less<>> keys_;
};

/// The conditionals that are open in one file. The functions throw a `Finding` for a keyword that
/// is out of place.
class Conditionals {
 public:
  /// Whether the text here is assembled.
  bool isActive() const { return open_.empty() || open_.back().active; }

  /// Follows the `Conditional` that was just parsed, whether or not it is in active text.
  void follow(StatementReader& reader, const SyntaxNode& statement, const Settings& settings,
              const Definitions& definitions);
  void requireClosed() const;

 private:
  struct Open {
    SourcePlace keyword;
    bool active = false;
    /// No later branch can be taken.
    bool settled = false;
    bool hadElse = false;
  };

  std::vector<Open> open_;
};

}  // namespace polyasm::whitespace
