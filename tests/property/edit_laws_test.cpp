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
  walkFolder(examplePath("").string(), configuration, {},
             [&](const std::string& path, const std::string& /*failure*/) {
               INFO(path);
               const OnDisk file(path);
               REQUIRE(file.document() != nullptr);
               renames += checkRenames(*file.document());
               checkFormatting(*file.document());
               fixes += checkSpoiledCopies(*file.document(), 100);
               return true;
             });
  CHECK(renames > 50);
  CHECK(fixes > 300);
}

}  // namespace polyasm::test
