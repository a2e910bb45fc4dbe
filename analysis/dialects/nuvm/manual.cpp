#include "analysis/dialects/nuvm/manual.h"

#include <array>

namespace polyasm::nuvm {
namespace {

/// In the order of `Word`.
constexpr auto kEntries = std::to_array<ManualEntry>({
    {"major minor revision", "The version of the machine that the module is for."},
    {"constant", "The index of the constant that the module starts with."},
    {"count", "How many globals there are."},
    {"", "Starts the constants, which are numbered from 0."},
    {"", "Starts the labels and instructions."},
    {"value", "A constant: a signed integer of 32 bits."},
    {"value", "A constant: a floating-point number."},
    {"text", "A constant: a string."},
    {"character", "A constant: one character."},
    {"label locals",
     "A constant: the procedure that starts at the label, with its number of locals."},
    {"to from", "Copies a local or a constant into a local."},
    {"to from", "Copies from any local into one of the first 256."},
    {"to from", "Copies from one of the first 256 locals into any."},
    {"to constant", "Loads a constant."},
    {"to global", "Loads a global."},
    {"global from", "Stores into a global."},
    {"to left right", "Adds two integers."},
    {"to left right", "Subtracts the right integer from the left."},
    {"to left right", "Multiplies two integers."},
    {"to left right", "Divides the left integer by the right."},
    {"to left right", "Whether two numbers are equal."},
    {"to left right", "Whether the left number is less than the right."},
    {"to left right", "Whether the left number is at most the right."},
    {"to left right", "Whether the left number is greater than the right."},
    {"to left right", "Whether the left number is at least the right."},
    {"to left right", "Whether both booleans are true."},
    {"to left right", "Whether either boolean is true."},
    {"to from", "The opposite of a boolean."},
    {"to value", "Loads false for 0, and true for 1."},
    {"target", "Continues at the target."},
    {"condition target", "Continues at the target if the local is true."},
    {"result", "Leaves the procedure with a result."},
});
static_assert(kEntries.size() == kSpellings.size());

}  // namespace

const ManualEntry& manualEntryOf(Word word) { return kEntries[static_cast<size_t>(word)]; }

}  // namespace polyasm::nuvm
