#include "analysis/names/name_index.h"

#include <doctest/doctest.h>

namespace polyasm::test {
namespace {

/// Pages with higher ids come first, so that no test passes by comparing ids.
class ReversedPages final : public PageOrder {
  bool precedes(PageId left, PageId right) const override { return left > right; }
};

struct IndexFixture {
  ReversedPages pages;
  NameIndex names{pages};

  OccurrenceId add(NameId id, Role role, LinePlace place) {
    const OccurrenceId added = names.addOccurrence(id, role);
    names[added].setPlace(place);
    return added;
  }
};

}  // namespace

TEST_CASE_FIXTURE(IndexFixture, "name index: space, scope and text all tell names apart") {
  const NameId plain = names.intern({0, "x"});
  CHECK(names.intern({0, "x"}) == plain);
  CHECK(names.intern({1, "x"}) != plain);
  CHECK(names.intern({0, "X"}) != plain);
  const NameId opened = names.intern({0, ScopeId::opened(static_cast<uint32_t>(plain)), "x"});
  CHECK(opened != plain);
  CHECK(names.intern({0, ScopeId::membersOf(plain), "x"}) != opened);
  CHECK(names.find({0, "y"}) == NameId::None);
}

TEST_CASE_FIXTURE(IndexFixture, "name index: names of any length are found as the table grows") {
  const auto nameOf = [](size_t number) {
    return std::string(number % 40, 'n') + std::to_string(number);
  };
  std::vector<NameId> ids;
  for (size_t number = 0; number < 2000; ++number) ids.push_back(names.intern({0, nameOf(number)}));
  for (size_t number = 0; number < ids.size(); ++number) {
    REQUIRE(names.find({0, nameOf(number)}) == ids[number]);
    REQUIRE(names[ids[number]].text() == nameOf(number));
  }
}

TEST_CASE_FIXTURE(IndexFixture, "name index: definitions are taken in the order of the text") {
  const NameId id = names.intern({0, "x"});
  const OccurrenceId last = add(id, Role::Definition, {0, 0});
  const OccurrenceId first = add(id, Role::Definition, {1, 2});
  const OccurrenceId second = add(id, Role::Definition, {1, 7});
  CHECK(names.definitionOf(id) == &names[first]);

  names.sortDeclarations(id);
  const auto inForceAt = [&](LinePlace place) {
    return names.definitionInForce(id, names[add(id, Role::Read, place)]);
  };
  CHECK(inForceAt({1, 0}) == &names[first]);
  CHECK(inForceAt({1, 9}) == &names[second]);
  CHECK(inForceAt({0, 1}) == &names[last]);
}

TEST_CASE_FIXTURE(IndexFixture, "name index: an entry lives while it occurs or is watched") {
  const NameId watcher = names.intern({0, "watcher"});
  const OccurrenceId use = add(watcher, Role::Read, {});
  names.watch(watcher, names.intern({0, "watched"}));
  names.intern({0, "neither"});
  names.sweep();
  CHECK(names.find({0, "watched"}) != NameId::None);
  CHECK(names.find({0, "neither"}) == NameId::None);

  names.stopWatching(watcher);
  names.sweep();
  CHECK(names.entryCount() == 1);

  names.removeOccurrence(use);
  names.sweep();
  CHECK(names.entryCount() == 0);
}

}  // namespace polyasm::test
