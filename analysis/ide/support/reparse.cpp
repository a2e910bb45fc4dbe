#include "analysis/ide/support/reparse.h"

#include "analysis/document.h"
#include "analysis/frontend.h"

namespace polyasm {
namespace {

/// Lets the parser run without changing the document.
class ReadOnlyHost final : public UnitHost {
 public:
  explicit ReadOnlyHost(const NameIndex& names) : names_(names) {}

  void lineTaken(uint32_t /*line*/) override {}
  NameId intern(const NameKey& key) override { return names_.find(key); }
  ScopeId newScope(NameSpace /*space*/) override { return 0; }
  const NameEntry* entryOf(NameId id) const override {
    return id == NameId::None ? nullptr : &names_[id];
  }

 private:
  const NameIndex& names_;
};

}  // namespace

void reparse(const Document& document, const std::function<void(Unit::Results&)>& visit,
             uint32_t first, uint32_t last) {
  const Frontend& frontend = document.frontend();
  ReadOnlyHost host(document.names());
  Unit unit(document.text(), frontend.tokenClasses(), host, true);
  for (uint32_t line = document.lines().unitStart(first);
       line <= last && line < document.text().lineCount(); line = unit.lines().back().number + 1) {
    unit.begin(line);
    frontend.parse(unit, document.lines().stateBefore(line));
    visit(unit.results());
  }
}

}  // namespace polyasm
