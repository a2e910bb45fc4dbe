#include "analysis/dialects/monogram/detection.h"

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>

#include "analysis/dialects/common/syntax/code_sample.h"
#include "lexer/dialects/monogram/lexer.h"
#include "lexer/support/ascii.h"
#include "lexer/support/word_table.h"

namespace polyasm::monogram {
namespace {

constexpr int kLinesJudged = 60;

/// Words that start a statement in other languages, as in `import os`. Monogram needs `import!`.
constexpr WordTable kStatementWords(std::to_array<std::string_view>(
    {"import", "from", "use",  "using", "package", "include", "require", "load", "mod", "export",
     "return", "echo", "puts", "call",  "const",   "var",     "local",   "dim",  "int", "void"}));

bool startsWithAny(std::string_view text, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(starts, [&](std::string_view each) { return text.starts_with(each); });
}

/// A line of code, with the questions that detection asks of its tokens.
class Line {
 public:
  explicit Line(const LexedLine& line) : line_(line) {}

  size_t size() const { return line_.tokens.size(); }
  /// These two are empty and false past the end of the line.
  std::string_view text(size_t at) const {
    return at < size() ? line_.textOf(line_.tokens[at]) : "";
  }
  bool is(size_t at, Kind kind) const { return at < size() && line_.tokens[at].is(kind); }
  std::string_view last() const { return text(size() - 1); }
  /// The text from the first token on.
  std::string_view code() const { return line_.text.substr(line_.tokens[0].begin()); }
  bool isIndented() const { return line_.tokens[0].begin() > 0; }

  ptrdiff_t count(Kind kind) const {
    return std::ranges::count_if(line_.tokens, [&](Token each) { return each.is(kind); });
  }
  bool has(std::string_view token) const {
    return std::ranges::any_of(line_.tokens,
                               [&](Token each) { return line_.textOf(each) == token; });
  }

  /// Whether the token is a name that is not a label, a closer or the start of a prefix form.
  bool isPlainWord(size_t at) const {
    return is(at, Kind::Identifier) && !isCloser(at) && text(at + 1) != ":" && text(at + 1) != "!";
  }
  bool isCloser(size_t at) const {
    return is(at, Kind::Identifier) && text(at).size() > 3 && text(at).starts_with("end");
  }
  bool isOperand(size_t at) const {
    return isPlainWord(at) || is(at, Kind::String) ||
           (is(at, Kind::Number) && kDigits.contains(text(at)[0]));
  }

 private:
  const LexedLine& line_;
};

/// Whether a file that starts with this line is in another language, whatever follows.
bool opensOtherLanguage(const Line& line) {
  const std::string_view word = line.text(0);
  if (startsWithAny(line.code(), {"(*", "/*", "<*", "<?", "<!"})) return true;
  if (!line.is(1, Kind::Identifier)) return false;
  return (word == "GENERIC" && line.is(2, Kind::Identifier)) ||
         (word == "Package" && line.text(2) == "!") || (word == "Decl" && line.text(2) == "(");
}

/// Whether the line is a whole rule of Datalog, or a fact about one of Mangle's `/names`.
bool isClause(const Line& line) {
  return line.last() == "." && line.text(1) == "(" && line.text(line.size() - 2) == ")" &&
         (line.has(":-") || line.text(2) == "/");
}

/// `x := 1;` is an error outside a form, but a likely one in a file that is meant as Monogram.
bool isAssignmentWithSemicolon(const Line& line) {
  return !line.isIndented() && line.text(1) == ":=" && line.last() == ";";
}

class HabitCounter {
 public:
  /// Returns whether further lines could still change the evidence.
  bool add(const LexedLine& lexed) {
    const Line line(lexed);
    const bool inString = std::exchange(inString_, lexed.endState != 0);
    if (inString) return true;
    isDecided_ = (lines_ == 0 && opensOtherLanguage(line)) || (lines_ < 3 && isClause(line));
    // A line that ends in a dot goes on in the next one only if that is indented.
    if (std::exchange(afterDot_, false) && !line.isIndented()) ++foreignLines_;
    const bool leavesBlock = endsIndentedBlock(line);
    noteForms(line);
    // The last line may be half typed.
    if (!lexed.terminator.empty()) {
      const bool foreign = leavesBlock || hasForeignToken(line) ||
                           (!isAssignmentWithSemicolon(line) && hasForeignShape(line));
      foreignLines_ += foreign ? 1 : 0;
      afterDot_ = !foreign && line.last() == ".";
    }
    for (size_t at = 0; at < line.size(); ++at) {
      if (line.is(at, Kind::Open)) ++depth_;
      if (line.is(at, Kind::Close) && depth_ > 0) --depth_;
    }
    return ++lines_ < kLinesJudged && !isDecided_;
  }

  /// One line may be a slip. A file with a whole Monogram form may have many.
  bool isOtherLanguage() const {
    const int foreign = foreignLines_ + (afterDot_ && foreignLines_ > 0 ? 1 : 0);
    return isDecided_ || (foreign >= 2 && foreign * (hasWholeForm_ ? 2 : 12) > lines_);
  }

 private:
  enum class Block : uint8_t { None, Header, Body };

  /// Whether the line ends the body of a `def f():` by its indentation alone, as in Python.
  bool endsIndentedBlock(const Line& line) {
    if (depth_ > 0) return false;
    if (line.isIndented()) {
      if (block_ == Block::Header) block_ = Block::Body;
      return false;
    }
    const bool isLabel = line.text(1) == ":" || line.text(1) == "-";
    const bool ends = block_ == Block::Body && line.isPlainWord(0) && !isLabel;
    block_ = line.last() == ":" ? Block::Header : Block::None;
    return ends;
  }

  void noteForms(const Line& line) {
    for (size_t at = 0; at < line.size(); ++at) {
      if (line.isCloser(at)) {
        hasWholeForm_ |= openers_.contains(line.text(at).substr(3));
        block_ = Block::None;
      }
      if (line.is(at, Kind::Identifier) && line.text(at + 1) == "!")
        prefixWords_.insert(line.text(at));
    }
    if (depth_ == 0 && line.isPlainWord(0) && (line.size() == 1 || line.has(":")))
      openers_.insert(line.text(0));
    sawOuterWord_ |= !line.isIndented() && line.isPlainWord(0);
  }

  /// Finds other languages' comments, and characters that start no token.
  static bool hasForeignToken(const Line& line) {
    // Vim script and BASIC open a comment with a quote, and old assemblers with a star.
    if (line.is(0, Kind::StringStart) && line.count(Kind::StringEnd) == 0) return true;
    if (!line.isIndented() && startsWithAny(line.code(), {"* ", ": "})) return true;
    if (startsWithAny(line.code(), {"//", "/*", "(*", "--", ";", "%", "<!", "<?"})) return true;
    for (size_t at = 0; at < line.size(); ++at) {
      const bool isSigil = line.is(at, Kind::Sign) && line.text(at).ends_with('$');
      if (line.is(at, Kind::BadCharacter) || isSigil) return true;
    }
    return false;
  }

  /// Finds tokens that follow each other as they do not in a Monogram form.
  bool hasForeignShape(const Line& line) const {
    size_t words = 0;
    int depth = depth_;
    bool hasPair = false;
    bool hasBracketedPair = false;
    bool hasOuterSeparator = false;
    for (size_t at = 0; at < line.size(); ++at) {
      if (line.isCloser(at) || prefixWords_.contains(line.text(at))) return false;
      // Three words in a row are prose, or a declaration such as `public static void`.
      words = line.isPlainWord(at) ? words + 1 : 0;
      if (words == 3) return true;
      depth += line.is(at, Kind::Open) ? 1 : line.is(at, Kind::Close) ? -1 : 0;
      const bool isPair = line.isPlainWord(at) && line.isOperand(at + 1);
      hasPair |= isPair;
      hasBracketedPair |= isPair && depth > 0;
      hasOuterSeparator |= depth == 0 && (line.is(at, Kind::Semicolon) || line.is(at, Kind::Comma));
    }
    if (line.last() == "{" && line.size() > 2 && line.isPlainWord(0) && hasPair) return true;
    // A colon may divide a form whose closer comes later, and an element has attributes.
    if (line.has(":") || line.has("<") || line.text(0) == "let") return false;
    const bool startsWithPair = line.isPlainWord(0) && line.isOperand(1);
    if (hasBracketedPair) return true;
    // An indented instruction such as `jmp loop`, with no line above that could open a form.
    if (hasPair && line.isIndented() && !sawOuterWord_ && openers_.empty()) return true;
    if (startsWithPair && (kStatementWords.find(toLower(line.text(0))) || line.text(2) == ","))
      return true;
    if (line.size() == 1 && equalsIgnoringCase(line.text(0), "end")) return true;
    // Semicolons and commas separate the statements of a form, and are errors outside one.
    const bool mayBeInForm = line.isIndented() || !openers_.empty();
    return (hasOuterSeparator && !mayBeInForm) || (line.last() == ";" && startsWithPair);
  }

  /// Words that start a line as `if x:` and `block` do, and those seen as in `print!`.
  std::unordered_set<std::string_view> openers_;
  std::unordered_set<std::string_view> prefixWords_;
  int lines_ = 0;
  int foreignLines_ = 0;
  int depth_ = 0;
  Block block_ = Block::None;
  bool inString_ = false;
  bool afterDot_ = false;
  bool sawOuterWord_ = false;
  bool hasWholeForm_ = false;
  bool isDecided_ = false;
};

}  // namespace

ContentEvidence detect(std::string_view extension, CodeSample& sample) {
  if (extension != ".mg") return ContentEvidence::None;
  HabitCounter counter;
  sample.forEachLine(
      Lexer(), [](Token token) { return token.is(Kind::Comment); },
      [&](const LexedLine& line) { return counter.add(line); });
  return counter.isOtherLanguage() ? ContentEvidence::Against : ContentEvidence::None;
}

}  // namespace polyasm::monogram
