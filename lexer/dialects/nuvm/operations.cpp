#include "lexer/dialects/nuvm/operations.h"

#include <algorithm>

#include "lexer/support/word_table.h"

namespace polyasm::nuvm {

static_assert(std::ranges::all_of(kOperations,
                                  [](const OperationEntry& entry) {
                                    return spellingOf(entry.operation) == entry.spelling;
                                  }),
              "the table must be in the order of the enumeration");

std::optional<Operation> findOperation(std::string_view word) {
  static constexpr WordTable kTable(kSpellings);
  const auto index = kTable.find(word);
  return index ? std::optional(kOperations[*index].operation) : std::nullopt;
}

}  // namespace polyasm::nuvm
