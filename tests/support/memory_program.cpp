#include "tests/support/memory_program.h"

#include "analysis/dialects/registry.h"

namespace polyasm::test {

MemoryProgram::MemoryProgram(std::string_view dialect, const Texts& texts,
                             std::string_view flavour) {
  for (const auto& [name, text] : texts)
    documents_[name] = std::make_unique<Document>(*findDialect(dialect), text, flavour, name);
}

Document& MemoryProgram::open(const std::string& name) {
  program_.addRoot((*this)[name]);
  program_.update(*this);
  return (*this)[name];
}

void MemoryProgram::edit(const std::string& name, Range range, std::string_view replacement) {
  (*this)[name].edit(range, replacement);
  noteEdit((*this)[name]);
}

void MemoryProgram::noteEdit(const Document& document) {
  program_.markEdited(document);
  program_.update(*this);
}

FileResolver::Found MemoryProgram::resolve(const Document& /*includer*/, const Include& /*include*/,
                                           const IncludeSearch& search) {
  for (const std::string& name : search.names) {
    if (const auto found = documents_.find(name); found != documents_.end())
      return {found->second.get()};
  }
  return {nullptr, "there is no such file"};
}

}  // namespace polyasm::test
