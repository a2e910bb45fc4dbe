#include "analysis/dialects/whitespace/ide/mnemonic_guesses.h"

#include <algorithm>
#include <array>
#include <functional>
#include <string>
#include <utility>

#include "analysis/dialects/whitespace/flavours/flavoured_frontend.h"

namespace polyasm::whitespace {
namespace {

constexpr size_t kMostGuesses = 4;
constexpr size_t kLongestWordCompared = 40;

// Likeness to a spelling counts from 0 to 1. These are added to it.
constexpr double kWeightOfLack = 0.4;
constexpr double kWeightOfCue = 0.4;

/// Parts of words that suggest an instruction, though no known spelling may have them.
constexpr auto kCues = std::to_array<std::pair<Op, std::string_view>>({
    {Op::Printc, "emit show say disp echo out wr pr put ch asc"},
    {Op::Printi, "show disp echo out wr pr put num int dec"},
    {Op::Readc, "key scan ask accept read get ch asc"},
    {Op::Readi, "scan ask accept read get num int dec"},
    {Op::Store, "poke"},
    {Op::Retrieve, "peek"},
    {Op::Push, "lit const"},
    {Op::Jz, "z eq nil null"},
    {Op::Jn, "neg lt mi"},
});

/// The share of the letters of both words that they have in common, in the same order.
double likeness(std::string_view word, std::string_view spelling) {
  std::vector<size_t> common(spelling.size() + 1);
  for (const char letter : word) {
    size_t diagonal = 0;
    for (size_t at = 1; at <= spelling.size(); ++at) {
      const size_t best =
          letter == spelling[at - 1] ? diagonal + 1 : std::max(common[at], common[at - 1]);
      diagonal = std::exchange(common[at], best);
    }
  }
  return 2.0 * static_cast<double>(common.back()) /
         static_cast<double>(word.size() + spelling.size());
}

double scoreOf(Op op, std::string_view word, const Evidence& evidence) {
  double score = 0;
  forEachWord(operationOf(op).spellings, [&](std::string_view spelling) {
    score = std::max(score, likeness(word, spelling));
  });
  for (const auto& [suggested, cues] : kCues) {
    if (suggested != op) continue;
    forEachWord(cues, [&](std::string_view cue) {
      score += word.find(cue) != std::string_view::npos ? kWeightOfCue : 0;
    });
  }
  // Many programs do without these two.
  const bool isLacking = evidence.of(op) == 0 && op != Op::Copy && op != Op::Slide;
  return score + (isLacking ? kWeightOfLack : 0);
}

/// `operand` is null if nothing follows the word on its line.
bool suits(Op op, const ClassifiedToken* operand, const Document& document) {
  const Takes takes = operationOf(op).takes;
  if (operand == nullptr || operand->meaning == Meaning::Instruction ||
      operand->is(Kind::Delimiter))
    return takes != Takes::Label && takes != Takes::Number;
  const NameId label = document.names().find({Space::Label, operand->text});
  const bool isDefined = label != NameId::None && document.names()[label].isDefined();
  if (takes == Takes::Label)
    return op == Op::Label ? !isDefined : isDefined || operand->is(Kind::Word);
  return takes == Takes::Number && !operand->is(Kind::Word);
}

}  // namespace

std::vector<MnemonicGuess> likelyInstructions(const Document& document,
                                              const Diagnostic& diagnostic) {
  if (diagnostic.code != Code::UnknownMnemonic && diagnostic.code != Code::UnfamiliarSyntax)
    return {};
  const ClassifiedTokens code = codeOn(document, diagnostic.range.start.line);
  const auto token = std::ranges::find(code, diagnostic.range.start, &ClassifiedToken::start);
  if (token == code.end() || !isTeachable(token->text) ||
      token->text.size() > kLongestWordCompared ||
      (token->meaning != Meaning::Macro && diagnostic.code != Code::UnknownMnemonic))
    return {};
  const std::string word = toLower(token->text);
  const ClassifiedToken* operand = token + 1 == code.end() ? nullptr : &token[1];
  std::vector<std::pair<double, Op>> ranked;
  for (const Op op : teachableOps()) {
    if (operationOf(op).category == Category::Core && suits(op, operand, document))
      ranked.emplace_back(scoreOf(op, word, frontendOf(document).evidence()), op);
  }
  std::ranges::stable_sort(ranked, std::greater(), &std::pair<double, Op>::first);
  ranked.resize(std::min(ranked.size(), kMostGuesses));
  std::vector<MnemonicGuess> guesses;
  guesses.reserve(ranked.size());
  for (const auto& [score, op] : ranked) guesses.push_back({word, operationOf(op).name});
  return guesses;
}

}  // namespace polyasm::whitespace
