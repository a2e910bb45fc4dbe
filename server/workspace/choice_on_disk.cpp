#include "server/workspace/choice_on_disk.h"

#include <algorithm>
#include <utility>

#include "lexer/token.h"
#include "server/platform/disk.h"
#include "server/platform/read_file.h"

namespace polyasm {

ChoiceOnDisk chooseOnDisk(const std::string& path, const DialectClues& clues) {
  TextStart start;
  DialectChoice choice = chooseDialect(clues, [&](size_t wanted) {
    std::string bytes = readRegularFile(path, std::min(wanted, kMaxTextBytes + 1));
    start.isWhole = bytes.size() < wanted;
    start.text = decodeWhole(std::move(bytes));
    return start;
  });
  return {std::move(choice), std::move(start)};
}

}  // namespace polyasm
