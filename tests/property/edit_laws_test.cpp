#include "tests/support/edit_laws.h"

#include <doctest/doctest.h>

#include "server/configuration/configuration.h"
#include "server/workspace/walk.h"
#include "tests/support/files.h"
#include "tests/support/on_disk.h"

namespace polyasm::test {

TEST_CASE("rename, formatting and quick fixes keep their promises on the examples") {
  size_t renames = 0;
  size_t fixes = 0;
  Configuration configuration;
  for (FolderWalk walk(examplePath("").string(), configuration, {});
       const auto found = walk.next();) {
    INFO(found->path);
    const OnDisk file(found->path);
    REQUIRE(file.document() != nullptr);
    renames += checkRenames(*file.document());
    checkFormatting(*file.document());
    fixes += checkSpoiledCopies(*file.document(), 100);
  }
  CHECK(renames > 50);
  CHECK(fixes > 300);
}

}  // namespace polyasm::test
