#include "analysis/whitespace/recognise.h"

#include <utility>

#include "analysis/whitespace/skim.h"
#include "lexer/ascii.h"
#include "lexer/source_text.h"

namespace polyasm::whitespace {
namespace {

/// For each line that is not ours, this many must be.
constexpr int kLinesPerStray = 6;

class Tally final : public LineObserver {
 public:
  void lineLexed(const LexedLine& line) override {
    Skimmer skimmer(line.text, line.tokens);
    bool any = false;
    bool stray = false;
    bool pushedWord = false;
    for (Glimpse glimpse; skimmer.next(glimpse);) {
      // As in `push constant 7` or `push word 1`.
      const bool qualified =
          std::exchange(pushedWord, false) && glimpse.shape == Glimpse::Shape::Literal;
      stray = stray || qualified || glimpse.shape == Glimpse::Shape::Unknown;
      if (glimpse.shape != Glimpse::Shape::Instruction) continue;
      any = true;
      const Op op = glimpse.mnemonic->op;
      pushedWord = op == Op::Push && !glimpse.rest.empty() && glimpse.rest[0].is(Kind::Word);
      const bool onStack = op >= Op::Dup && op <= Op::Retrieve && glimpse.rest.empty();
      // One-word instructions such as these are common to many machines.
      const bool common =
          glimpse.mnemonic->spelling.size() < 3 || glimpse.mnemonic->spelling == "pop";
      const bool transfers = op >= Op::Printc && op <= Op::Readi &&
                             (glimpse.rest.empty() || glimpse.mnemonic->isNamed()) &&
                             glimpse.mnemonic->spelling != "inc";
      if (((onStack || transfers) && !common) || op == Op::Repeat) ++telling_;
    }
    if (stray || any) ++(stray ? strays_ : ours_);
  }

  void lineDropped(const LexedLine& /*line*/) override {}

  bool convinces() const {
    return telling_ > strays_ / 2 && ours_ + telling_ > 2 && ours_ >= kLinesPerStray * strays_;
  }

 private:
  int ours_ = 0;
  int strays_ = 0;
  int telling_ = 0;
};

}  // namespace

bool looksLikeWhitespace(std::string_view text) {
  if (text.find('\0') != std::string_view::npos) return false;
  Tally tally;
  SourceText(text).relex(Lexer(), tally);
  return tally.convinces();
}

}  // namespace polyasm::whitespace
